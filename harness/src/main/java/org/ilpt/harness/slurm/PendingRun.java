package org.ilpt.harness.slurm;

/**
 * An unfinished run, for a task to do.
 *
 * @param number its index among the experiment's runs
 * @param stage 0 if it can start now. A run of a later stage needs the winners of the grids of all earlier ones
 * @param seconds how long it takes
 * @param timed whether a time limit bounds the seconds, which otherwise are a rough estimate
 */
public record PendingRun(int number, int stage, double seconds, boolean timed) {}
