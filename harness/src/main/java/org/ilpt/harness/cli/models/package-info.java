/** The commands that check, describe, convert and generate models, and the file arguments that others share with them. */
@NullMarked
package org.ilpt.harness.cli.models;

import org.jspecify.annotations.NullMarked;
