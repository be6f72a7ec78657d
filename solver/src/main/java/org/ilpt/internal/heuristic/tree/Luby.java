package org.ilpt.internal.heuristic.tree;

/** The sequence 1, 1, 2, 1, 1, 2, 4, 1, … of Luby, Sinclair and Zuckerman (1993), for the lengths of restarts. */
final class Luby {
    private long round = 1;
    private long length = 1;

    long next() {
        long current = length;
        if (Long.lowestOneBit(round) == length) {
            round++;
            length = 1;
        } else {
            length *= 2;
        }
        return current;
    }
}
