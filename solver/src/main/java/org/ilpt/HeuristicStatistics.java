package org.ilpt;

/**
 * What one of {@link Method#AUTO}'s heuristics did, over all chains.
 *
 * @param improvements how many of its turns improved the best solution
 */
public record HeuristicStatistics(String name, double seconds, long improvements) {}
