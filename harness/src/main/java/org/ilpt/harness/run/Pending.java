package org.ilpt.harness.run;

/**
 * An unfinished run, for a {@link Shard} to do.
 *
 * @param number its place among the experiment's runs
 * @param stage 0 if it can start now. A later stage needs the winners of the earlier ones, which a new {@link Runner} writes
 * @param seconds about how long it takes
 * @param timed whether it has a time limit
 */
public record Pending(int number, int stage, double seconds, boolean timed) {}
