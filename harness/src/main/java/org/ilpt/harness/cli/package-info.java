/** The entry points, which launchers and Slurm scripts name, and the list of commands. The commands are in the subpackages. */
@NullMarked
package org.ilpt.harness.cli;

import org.jspecify.annotations.NullMarked;
