/** The commands that run, report, pack and train, on this machine or through Slurm. */
@NullMarked
package org.ilpt.harness.cli.experiments;

import org.jspecify.annotations.NullMarked;
