/** Submits the unfinished runs of experiments to a Slurm cluster that shares their results folders. */
@NullMarked
package org.ilpt.harness.slurm;

import org.jspecify.annotations.NullMarked;
