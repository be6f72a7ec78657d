package org.ilpt.internal.heuristic.tree;

import java.util.Arrays;
import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.SparseSet;
import org.ilpt.internal.propagation.Trail;
import org.ilpt.internal.search.Work;

/**
 * The point within a trail's bounds that is nearest to zero, with the rows that it violates. It follows the trail when asked. Rows with a
 * continuous variable are left out, as an LP will see to them.
 */
final class NearestPoint {
    final double[] values;
    final SparseSet violated;
    /** Whether each variable lay away from zero when it was last decided or implied. */
    final boolean[] wasMoved;

    private final Problem problem;
    private final Trail trail;
    private final Matrix columns;
    private final double[] first;
    private final double[] activity;
    private final boolean[] mixed;
    /** The trail's entries whose variable lay away from its first value, in order, and those variables. */
    private int[] movedEntry = new int[64];

    private int[] movedVariable = new int[64];
    private int moved;
    private int followed;

    NearestPoint(Problem problem, Trail trail) {
        this.problem = problem;
        this.trail = trail;
        columns = problem.columns();
        first = problem.nearestToZero();
        values = first.clone();
        wasMoved = new boolean[values.length];
        activity = new double[problem.rowCount()];
        mixed = new boolean[activity.length];
        violated = new SparseSet(activity.length);
        for (int i = 0; i < activity.length; i++) {
            for (int p = problem.rows.start[i]; p < problem.rows.start[i + 1]; p++) {
                mixed[i] |= !problem.isInteger(problem.rows.index[p]);
            }
            activity[i] = problem.activity(i, values);
            violated.set(i, shortfall(i, 0) != 0);
        }
    }

    /** Hears that the trail has gone back, and may have one new entry since. */
    void backtracked() {
        followed = Math.max(0, Math.min(followed, trail.size() - 1));
    }

    void follow(Work work) {
        while (moved > 0 && movedEntry[moved - 1] >= followed) {
            update(movedVariable[--moved], work);
        }
        work.add(4L * (trail.size() - followed));
        for (; followed < trail.size(); followed++) {
            int j = trail.literal(followed) >> 1;
            if (problem.isInteger(j)) {
                update(j, work);
                wasMoved[j] = values[j] != first[j];
                if (wasMoved[j]) {
                    noteMoved(j);
                }
            }
        }
    }

    private void noteMoved(int j) {
        if (moved == movedEntry.length) {
            movedEntry = Arrays.copyOf(movedEntry, 2 * moved);
            movedVariable = Arrays.copyOf(movedVariable, 2 * moved);
        }
        movedEntry[moved] = followed;
        movedVariable[moved++] = j;
    }

    private void update(int j, Work work) {
        double step =
                (first[j] < trail.lower(j) ? trail.lower(j) : first[j] > trail.upper(j) ? trail.upper(j) : first[j])
                        - values[j];
        if (step != 0) {
            values[j] += step;
            for (int p = columns.start[j]; p < columns.start[j + 1]; p++) {
                int i = columns.index[p];
                activity[i] += step * columns.value[p];
                violated.set(i, shortfall(i, 0) != 0);
            }
            work.add(5L * columns.length(j));
        }
    }

    /** Returns the change in activity that would satisfy the row after it has changed by {@code change}, or 0 if it would be satisfied. */
    double shortfall(int row, double change) {
        return mixed[row] ? 0 : Problem.shortfall(activity[row] + change, problem.rowLower[row], problem.rowUpper[row]);
    }

    /** Returns the change in violation if a variable moved by a step. Each row counts in units of that variable's coefficient. */
    double damage(int j, double step) {
        double damage = 0;
        for (int p = columns.start[j]; p < columns.start[j + 1]; p++) {
            int i = columns.index[p];
            double change = step * columns.value[p];
            damage += (Math.abs(shortfall(i, change)) - Math.abs(shortfall(i, 0))) / Math.abs(change);
        }
        return damage;
    }
}
