package org.ilpt.internal.heuristic.structured;

import java.util.Arrays;
import org.ilpt.internal.heuristic.local.Point;
import org.ilpt.internal.problem.SetRows;
import org.ilpt.internal.search.Audits;
import org.ilpt.internal.search.Rng;

/**
 * An independent set of a {@link DenseGraph}, with each vertex's tightness: the number of its neighbours in the set (Andrade, Resende
 * and Werneck, 2008). The tightnesses are bit-sliced, with an array of bits for each binary digit, so a few word operations update 64
 * of them. A candidate is a vertex outside the set that the last insertion did not push out.
 */
final class IndependentSet {
    static final int NONE = -1;

    final Point point;

    /** The members, and the candidates whose tightness is 0 or 1, as bits. */
    final long[] members;

    final long[] loose;

    /** About the work of one insertion. */
    final int workPerMove;

    private final DenseGraph graph;
    private final Rng rng;
    private final long[] ones;
    private final long[] twos;
    private final long[] fours;
    private final long[] eights;

    /** The rest of each tightness, divided by 16, and as bits whether that is above 0. It seldom changes. */
    private final int[] sixteens;

    private final long[] crowded;
    private final long[] candidates;
    private final long[] scratch;

    /** The number of loose candidates in each word and those before it. */
    private final int[] looseUpTo;

    private final int[] pushedOut;
    private int pushedOutCount;
    private int size;
    private boolean hasFree;

    /** Starts from the variables that have their cheap value in {@code from}. Of two that conflict, the later one stays. */
    IndependentSet(DenseGraph graph, double[] from, Rng rng) {
        this.graph = graph;
        this.rng = rng;
        int words = graph.words;
        point = new Point(graph.problem.cost, SetRows.uniformPoint(graph.problem, false));
        members = new long[words];
        loose = new long[words];
        ones = new long[words];
        twos = new long[words];
        fours = new long[words];
        eights = new long[words];
        crowded = new long[words];
        candidates = new long[words];
        scratch = new long[words];
        looseUpTo = new int[words];
        sixteens = new int[graph.size];
        pushedOut = new int[graph.size];
        workPerMove = 15 + 2 * words;
        clear();
        point.markFeasible();
        for (int v = 0; v < graph.size; v++) {
            if (from[v] == SetRows.cheapValue(graph.problem, v)) {
                insert(v);
            }
        }
    }

    int size() {
        return size;
    }

    /** Tells whether some candidate has no neighbour in the set. */
    boolean hasFree() {
        return hasFree;
    }

    int looseCount() {
        return looseUpTo[looseUpTo.length - 1];
    }

    /** Returns a word of the candidates that have no neighbour in the set. */
    long free(int word) {
        return loose[word] & ~ones[word];
    }

    /** Returns a random free candidate, or {@link #NONE}. */
    int anyFree() {
        for (int w = 0; w < scratch.length; w++) {
            scratch[w] = free(w);
        }
        return anyOfScratch();
    }

    /** Returns a random loose candidate, of which there must be one. */
    int anyLoose() {
        int rank = rng.nextInt(looseCount());
        int word = 0;
        for (int upTo : looseUpTo) {
            word += (upTo - rank - 1) >>> 31;
        }
        return vertex(word, loose[word], looseUpTo[word] - 1 - rank);
    }

    /** Returns a random candidate of tightness 2, or {@link #NONE}. */
    int anyTwoTight() {
        for (int w = 0; w < scratch.length; w++) {
            scratch[w] = candidates[w] & twos[w] & ~(ones[w] | fours[w] | eights[w] | crowded[w]);
        }
        return anyOfScratch();
    }

    /** Returns a random vertex outside the set. The graph has an edge, so there is one. */
    int anyOutside() {
        int v;
        do {
            v = rng.nextInt(graph.size);
        } while (has(members, v));
        return v;
    }

    /** Adds a vertex from outside the set, and pushes its neighbours out. */
    void insert(int v) {
        for (int k = 0; k < pushedOutCount; k++) {
            candidates[pushedOut[k] >> 6] |= 1L << pushedOut[k];
        }
        pushedOutCount = 0;
        long[] rows = graph.rows;
        for (int w = 0, row = v * graph.words; w < members.length; w++) {
            for (long bits = rows[row + w] & members[w]; bits != 0; bits &= bits - 1) {
                int other = vertex(w, bits, 0);
                pushedOut[pushedOutCount++] = other;
                members[w] ^= 1L << other;
                point.flip(other);
            }
        }
        members[v >> 6] |= 1L << v;
        candidates[v >> 6] &= ~(1L << v);
        point.flip(v);
        size += 1 - pushedOutCount;
        exchange(v, pushedOutCount == 0 ? graph.size : pushedOut[0]);
        for (int k = 1; k < pushedOutCount; k++) {
            exchange(graph.size, pushedOut[k]);
        }
        point.markFeasible();
    }

    void clear() {
        for (int w = 0; w < members.length; w++) {
            for (long bits = members[w]; bits != 0; bits &= bits - 1) {
                point.flip(vertex(w, bits, 0));
            }
            for (long bits = crowded[w]; bits != 0; bits &= bits - 1) {
                sixteens[vertex(w, bits, 0)] = 0;
            }
            members[w] = ones[w] = twos[w] = fours[w] = eights[w] = crowded[w] = 0;
        }
        Arrays.fill(candidates, -1L);
        candidates[candidates.length - 1] >>>= -graph.size;
        size = 0;
        pushedOutCount = 0;
        exchange(graph.size, graph.size);
    }

    /** Adds one row to the tightnesses and subtracts another, by a ripple of carries and borrows. */
    private void exchange(int added, int removed) {
        long[] rows = graph.rows;
        int up = added * graph.words;
        int down = removed * graph.words;
        int count = 0;
        long free = 0;
        for (int w = 0; w < loose.length; w++) {
            long falls = rows[down + w];
            long carry = rows[up + w] ^ falls;
            long one = ones[w] ^ carry;
            carry &= ~(one ^ falls);
            long two = twos[w] ^ carry;
            carry &= ~(two ^ falls);
            long four = fours[w] ^ carry;
            carry &= ~(four ^ falls);
            long eight = eights[w] ^ carry;
            carry &= ~(eight ^ falls);
            ones[w] = one;
            twos[w] = two;
            fours[w] = four;
            eights[w] = eight;
            if (carry != 0) {
                carryOver(w, carry, falls);
            }
            long bits = candidates[w] & ~(two | four | eight | crowded[w]);
            loose[w] = bits;
            free |= bits & ~one;
            count += Long.bitCount(bits);
            looseUpTo[w] = count;
        }
        hasFree = free != 0;
    }

    private void carryOver(int word, long carries, long falls) {
        for (long bits = carries; bits != 0; bits &= bits - 1) {
            int v = vertex(word, bits, 0);
            sixteens[v] += (falls >>> v & 1) == 0 ? 1 : -1;
            crowded[word] = sixteens[v] > 0 ? crowded[word] | 1L << v : crowded[word] & ~(1L << v);
        }
    }

    private int anyOfScratch() {
        int count = 0;
        for (long bits : scratch) {
            count += Long.bitCount(bits);
        }
        int rank = rng.nextInt(count);
        for (int w = 0; w < scratch.length; w++) {
            if (rank < Long.bitCount(scratch[w])) {
                return vertex(w, scratch[w], rank);
            }
            rank -= Long.bitCount(scratch[w]);
        }
        return NONE;
    }

    /** Returns the vertex of the set bit that has {@code rank} others below it. */
    static int vertex(int word, long bits, int rank) {
        long rest = bits;
        for (int k = 0; k < rank; k++) {
            rest &= rest - 1;
        }
        return word * Long.SIZE + Long.numberOfTrailingZeros(rest);
    }

    private static boolean has(long[] bits, int v) {
        return digit(bits, v) == 1;
    }

    private static int digit(long[] bits, int v) {
        return (int) (bits[v >> 6] >>> v) & 1;
    }

    void audit() {
        for (int v = 0; v < graph.size; v++) {
            int tightness = 0;
            for (int w = 0; w < members.length; w++) {
                tightness += Long.bitCount(graph.rows[v * graph.words + w] & members[w]);
            }
            int kept = digit(ones, v) + 2 * digit(twos, v) + 4 * digit(fours, v) + 8 * digit(eights, v);
            Audits.require("a tightness", kept + 16 * sixteens[v], tightness, 0);
            Audits.require("a member's tightness", digit(members, v) * tightness, 0, 0);
            Audits.require("being loose", digit(loose, v), has(candidates, v) && tightness <= 1 ? 1 : 0, 0);
        }
    }
}
