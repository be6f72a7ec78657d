package org.ilpt.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Work;

/**
 * Extends each row that allows at most one of some literals by further literals that conflict with all of them, and drops the
 * rows that it then contains (Achterberg et al., 2020). Literal 2j is x_j, and literal 2j + 1 is 1 − x_j.
 */
final class CliqueMerging {
    private static final long WORK_PER_SIZE = 100;
    private static final long MOST_WORK = 30_000_000;

    private final Problem problem;

    /** Each row's literals if it is a clique, and each literal's cliques. */
    private final Matrix cliques;

    private final Matrix cliquesOf;
    private final Work work;
    private final boolean[] dropped;
    private final int[] seenAt;
    private final int[] hits;
    private final int[] candidates;
    private final List<int[]> merged = new ArrayList<>();
    private int stamp;

    private CliqueMerging(Problem problem) {
        this.problem = problem;
        Matrix rows = problem.rows;
        Matrix.Builder literals = new Matrix.Builder(problem.rowCount(), problem.nonzeroCount());
        for (int i = 0; i < problem.rowCount(); i++) {
            int sign = isClique(i, 1, problem.rowUpper[i]) ? 1 : isClique(i, -1, -problem.rowLower[i]) ? -1 : 0;
            for (int p = rows.start[i]; sign != 0 && p < rows.start[i + 1]; p++) {
                literals.add(2 * rows.index[p] + (sign * rows.value[p] > 0 ? 0 : 1), 1);
            }
            literals.endLine();
        }
        cliques = literals.build();
        cliquesOf = cliques.transpose(2 * problem.variableCount());
        work = new Work(Math.min(MOST_WORK, WORK_PER_SIZE * (problem.size() + 10_000)));
        dropped = new boolean[problem.rowCount()];
        seenAt = new int[cliquesOf.lines()];
        candidates = new int[seenAt.length];
        hits = new int[problem.rowCount()];
    }

    static Problem apply(Problem problem) {
        CliqueMerging merging = new CliqueMerging(problem);
        for (int i = 0; i < problem.rowCount() && !merging.work.isSpent(); i++) {
            if (merging.cliques.length(i) > 1 && !merging.dropped[i]) {
                merging.merge(i);
            }
        }
        return merging.result();
    }

    private boolean isClique(int row, int sign, double side) {
        Matrix rows = problem.rows;
        double room = side;
        for (int p = rows.start[row]; p < rows.start[row + 1] && room <= 1; p++) {
            if (Math.abs(rows.value[p]) != 1 || !problem.isBinary(rows.index[p])) {
                return false;
            }
            room += sign * rows.value[p] < 0 ? 1 : 0;
        }
        return room == 1;
    }

    private boolean isOneSided(int row) {
        return Double.isInfinite(problem.rowLower[row]) || Double.isInfinite(problem.rowUpper[row]);
    }

    private void merge(int row) {
        int[] members = isOneSided(row)
                ? extended(row)
                : Arrays.copyOfRange(cliques.index, cliques.start[row], cliques.start[row + 1]);
        boolean contains = false;
        for (int literal : members) {
            for (int p = cliquesOf.start[literal]; p < cliquesOf.start[literal + 1]; p++) {
                int other = cliquesOf.index[p];
                if (++hits[other] == cliques.length(other) && other != row && !dropped[other] && isOneSided(other)) {
                    dropped[other] = true;
                    contains = true;
                }
            }
        }
        for (int literal : members) {
            for (int p = cliquesOf.start[literal]; p < cliquesOf.start[literal + 1]; p++) {
                hits[cliquesOf.index[p]] = 0;
            }
            work.add(2L * cliquesOf.length(literal));
        }
        if (contains && members.length > cliques.length(row)) {
            dropped[row] = true;
            merged.add(members);
        }
    }

    /** Returns a row's literals and those that a greedy search can add, in rising order. */
    private int[] extended(int row) {
        IntStream.Builder members = IntStream.builder();
        int count = -1;
        for (int p = cliques.start[row]; p < cliques.start[row + 1]; p++) {
            members.add(cliques.index[p]);
            count = keepNeighbours(cliques.index[p], count);
        }
        while (count > 0 && !work.isSpent()) {
            members.add(candidates[0]);
            count = keepNeighbours(candidates[0], count);
        }
        return members.build().sorted().toArray();
    }

    /** Keeps those of the first {@code count} candidates that conflict with {@code literal}. A negative count starts with all that do. */
    private int keepNeighbours(int literal, int count) {
        stamp++;
        int kept = 0;
        for (int p = cliquesOf.start[literal]; count != 0 && p < cliquesOf.start[literal + 1]; p++) {
            int clique = cliquesOf.index[p];
            for (int q = cliques.start[clique]; q < cliques.start[clique + 1]; q++) {
                int other = cliques.index[q];
                if (seenAt[other] != stamp && other >> 1 != literal >> 1) {
                    seenAt[other] = stamp;
                    if (count < 0) {
                        candidates[kept++] = other;
                    }
                }
            }
            work.add(2L + cliques.length(clique));
        }
        for (int k = 0; k < count; k++) {
            if (seenAt[candidates[k]] == stamp) {
                candidates[kept++] = candidates[k];
            }
        }
        return kept;
    }

    private Problem result() {
        RowList rows = new RowList(
                problem,
                merged.size(),
                merged.stream().mapToInt(members -> members.length).sum());
        for (int i = 0; i < problem.rowCount(); i++) {
            if (!dropped[i]) {
                rows.copy(i);
            }
        }
        for (int[] members : merged) {
            int side = 1;
            for (int literal : members) {
                rows.add(literal >> 1, 1 - 2 * (literal & 1));
                side -= literal & 1;
            }
            rows.end(Double.NEGATIVE_INFINITY, side);
        }
        return rows.problem();
    }
}
