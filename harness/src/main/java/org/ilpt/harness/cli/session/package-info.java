/** What every command sees of its process: its streams, signals and exit status. */
@NullMarked
package org.ilpt.harness.cli.session;

import org.jspecify.annotations.NullMarked;
