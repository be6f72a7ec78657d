/**
 * Shell completion scripts, written from the command line's own description. The script of picocli's {@code AutoComplete}
 * loses its place after a ladder such as {@code --tau 1:2}, offers files where a folder is wanted, and gives zsh no descriptions.
 */
@NullMarked
package org.ilpt.harness.completion;

import org.jspecify.annotations.NullMarked;
