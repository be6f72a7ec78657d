package org.ilpt.internal.heuristic.lns;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.ilpt.internal.problem.Argsort;
import org.ilpt.internal.problem.Integral;
import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.SparseSet;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.search.Work;

/** The order in which a neighbourhood would free the variables, which it builds from the front. */
final class Ranking {
    final Problem problem;
    final Rng rng;

    private final SparseSet members;
    private final Work work;

    /** The number of variables that should end up free. */
    final int size;

    Ranking(Problem problem, int size, Rng rng, Work work) {
        this.problem = problem;
        this.size = size;
        this.rng = rng;
        this.work = work;
        members = new SparseSet(problem.variableCount());
    }

    /** Returns all the variables, the missing ones last. */
    int[] order() {
        int n = problem.variableCount();
        for (int k = 0, first = rng.nextInt(n); k < n; k++) {
            add(first + k < n ? first + k : first + k - n);
        }
        work.add(4L * n);
        return members.items;
    }

    boolean isFull() {
        return members.size == members.items.length;
    }

    int count() {
        return members.size;
    }

    void add(int j) {
        members.set(j, true);
    }

    /** Adds a row's variables from a random place on. */
    void addRow(int row) {
        Matrix rows = problem.rows;
        int length = rows.length(row);
        int first = length == 0 ? 0 : rng.nextInt(length);
        for (int k = 0; k < length; k++) {
            add(rows.index[rows.start[row] + (first + k < length ? first + k : first + k - length)]);
        }
        work.add(8 + 2L * length);
    }

    /** Adds all variables, in rising order of rank. */
    void addByRank(IntToDoubleFunction rank) {
        double[] ranks = new double[problem.variableCount()];
        Arrays.setAll(ranks, rank);
        for (int j : Argsort.rising(ranks)) {
            add(j);
        }
        work.add(20L * ranks.length);
    }

    /**
     * Searches the constraint graph breadth first from the members, or from a random variable. From each variable that the test picks it
     * follows its rows, but a long one only by chance, since that says little about which belong together.
     */
    void addNeighbours(IntPredicate follows) {
        Matrix columns = problem.columns();
        int n = problem.variableCount();
        boolean[] visited = new boolean[problem.rowCount()];
        double shortRow = Math.max(3, size / 4.0);
        int seed = rng.nextInt(n);
        int stride = coprimeStride(n);
        for (int next = 0, seeds = 0; !isFull(); next++) {
            for (; next == members.size && seeds < n; seeds++) {
                seed = (int) (((long) seed + stride) % n);
                if (follows.test(seed)) {
                    add(seed);
                }
                work.add(5);
            }
            if (next == members.size) {
                return;
            }
            int j = members.items[next];
            int length = follows.test(j) ? columns.length(j) : 0;
            int first = length == 0 ? 0 : rng.nextInt(length);
            for (int k = 0; k < length; k++) {
                int i = columns.index[columns.start[j] + (first + k < length ? first + k : first + k - length)];
                if (!visited[i] && rng.nextDouble() * problem.rows.length(i) < shortRow) {
                    addRow(i);
                }
                visited[i] = true;
            }
            work.add(8 + 2L * length);
        }
    }

    /** Steps of this length, modulo n, reach every number below n once. */
    private int coprimeStride(int n) {
        int stride = 1 + rng.nextInt(n);
        while (Integral.gcd(stride, n) != 1) {
            stride++;
        }
        return stride;
    }
}
