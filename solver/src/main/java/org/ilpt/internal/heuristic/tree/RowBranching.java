package org.ilpt.internal.heuristic.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ilpt.internal.heuristic.Candidate;
import org.ilpt.internal.heuristic.InfeasiblePoint;
import org.ilpt.internal.heuristic.SharedState;
import org.ilpt.internal.lp.Relaxation;
import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.SparseSet;
import org.ilpt.internal.propagation.Trail;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.search.Work;
import org.jspecify.annotations.Nullable;

/**
 * Builds a solution row by row, as shift-and-propagate does (Berthold and Hendel, 2015). Of the rows that the {@link NearestPoint} violates it takes
 * the one with the fewest ways to be satisfied for each conflict that it was in (dom/wdeg; Boussemart et al., 2004), and moves one of its variables. So it follows
 * a path through a network, and fills a set partitioning as a search for an exact cover does.
 */
public final class RowBranching implements Branching {
    private static final int CONFLICTS_PER_RESTART = 25;
    private static final int MOST_ROWS_COMPARED = 2000;

    private static final double UNBOUNDED_WAYS = 1e6;

    private final Problem problem;
    private final Luby luby = new Luby();
    private final double[] conflicts;
    /** How much a variable is preferred for a step up. A step down has the negative. */
    private final double[] preference;

    private @Nullable NearestPoint completion;
    private List<double[]> guides = List.of();
    private double[] guide;
    private Optional<Relaxation> relaxation = Optional.empty();
    private double damageWeight;
    private double noise;
    private int rephasings;
    private int descentsLeft;
    private int lastRow;
    /** Whether no row was violated, so that the variable order decides until the next conflict. */
    private boolean completing;

    public RowBranching(Problem problem) {
        this.problem = problem;
        conflicts = new double[problem.rowCount() + 1];
        preference = new double[problem.variableCount()];
        guide = new double[preference.length];
    }

    @Override
    public void guideBy(SharedState shared) {
        relaxation = shared.relaxation();
        guides = Stream.of(
                        relaxation.map(Relaxation::values),
                        shared.best()
                                .map(Candidate::values)
                                .or(() -> shared.leastViolated().map(InfeasiblePoint::values)))
                .flatMap(Optional::stream)
                .toList();
    }

    @Override
    public long restart(TreeSearch search, Work work) {
        if (descentsLeft-- == 0 || search.incumbent().isPresent()) {
            descentsLeft = rephasings++ / 2;
            rephase(search, work);
        }
        return CONFLICTS_PER_RESTART * luby.next();
    }

    /** Forgets the last values, and draws what the choice of a variable goes by. */
    private void rephase(TreeSearch search, Work work) {
        Rng rng = search.rng;
        Arrays.fill(completion(search).wasMoved, false);
        double[] costs =
                relaxation.map(known -> problem.reducedCosts(known.duals())).orElse(problem.cost);
        double unit = problem.meanCost();
        double costWeight = rng.nextInt(2) * rng.nextDouble();
        Arrays.setAll(preference, j -> -costWeight * costs[j] / (Math.abs(costs[j]) + unit));
        int choice = rng.nextInt(guides.size() + 1);
        guide = choice < guides.size() ? guides.get(choice) : new double[preference.length];
        damageWeight = 0.5 * rng.nextInt(2) * rng.nextDouble();
        noise = 0.3 * Math.pow(rng.nextDouble(), 3);
        work.add(2 * problem.size());
    }

    @Override
    public void conflictIn(int row) {
        conflicts[row < 0 ? lastRow : row]++;
    }

    @Override
    public void backtracked() {
        completing = false;
        if (completion != null) {
            completion.backtracked();
        }
    }

    @Override
    public void branch(TreeSearch search, Work work) {
        NearestPoint point = completion(search);
        if (!completing) {
            point.follow(work);
            if (point.violated.size > 0 && repair(search, tightestRow(search, work), work)) {
                return;
            }
            completing = true;
            search.order.aimAt(point.values);
            work.add(problem.variableCount());
        }
        search.decideByOrder(work);
    }

    private int tightestRow(TreeSearch search, Work work) {
        NearestPoint point = completion(search);
        SparseSet violated = point.violated;
        double least = Double.POSITIVE_INFINITY;
        // The rows that were violated last stand at the end.
        for (int k = violated.size - 1; k >= 0 && k >= violated.size - MOST_ROWS_COMPARED; k--) {
            int i = violated.items[k];
            double shortfall = point.shortfall(i, 0);
            double slack = search.propagator.slack(i, shortfall > 0);
            double ways = (slack >= 0 ? 1 + slack / Math.abs(shortfall) : UNBOUNDED_WAYS) / (1 + conflicts[i]);
            if (ways < least) {
                least = ways;
                lastRow = i;
            }
        }
        work.add(4L * Math.min(violated.size, MOST_ROWS_COMPARED));
        return lastRow;
    }

    /** Moves the best variable of a row towards satisfying it, and tells whether one could move. */
    private boolean repair(TreeSearch search, int row, Work work) {
        NearestPoint point = completion(search);
        Trail trail = search.trail;
        Matrix rows = problem.rows;
        double shortfall = point.shortfall(row, 0);
        double best = Double.NEGATIVE_INFINITY;
        int literal = Trail.NONE;
        double value = 0;

        for (int p = rows.start[row]; p < rows.start[row + 1]; p++) {
            int j = rows.index[p];
            double needed = shortfall / rows.value[p];
            int sign = needed > 0 ? 1 : -1;
            double room = needed > 0 ? trail.upper(j) - point.values[j] : point.values[j] - trail.lower(j);
            if (room > 0) {
                double guided = Math.max(0, sign * (guide[j] - point.values[j]));
                double size = Math.min(
                        room,
                        Math.max(
                                1,
                                guided > 0
                                        ? Math.rint(Math.min(guided, Math.abs(needed)))
                                        : Math.floor(Math.abs(needed))));
                double score = (point.wasMoved[j] ? 2 : 0)
                        + Math.min(1, guided)
                        + sign * preference[j]
                        + noise * search.rng.nextDouble();
                if (score > best) {
                    double damage = point.damage(j, sign * size);
                    score -= damageWeight * (1 + damage / (3 + Math.abs(damage)));
                    work.add(4L * problem.columns().length(j));
                }
                if (score > best) {
                    best = score;
                    literal = sign > 0 ? 2 * j : 2 * j + 1;
                    value = sign * point.values[j] + size;
                }
            }
        }
        work.add(6L * rows.length(row));
        if (literal != Trail.NONE) {
            search.propagator.decide(literal, value);
        }
        return literal != Trail.NONE;
    }

    private NearestPoint completion(TreeSearch search) {
        if (completion == null) {
            completion = new NearestPoint(problem, search.trail);
        }
        return completion;
    }
}
