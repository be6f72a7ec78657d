package org.ilpt;

/**
 * How many proposals were accepted over one stretch of a search, which began where the stretch before it ended.
 *
 * @param seconds the time at its end
 * @param step the steps done at its end
 * @param rate the share of its proposals that were accepted, over all chains
 */
public record Acceptance(double seconds, long step, double rate) {}
