package org.ilpt.internal.heuristic;

/** A solution of the presolved problem. Nobody writes to its values. */
@SuppressWarnings("ArrayRecordComponent")
public record Candidate(double[] values, double cost) {}
