package org.ilpt.internal.heuristic.subsolver;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Solution;
import org.ilpt.Subsolver;
import org.ilpt.internal.heuristic.lns.SubproblemSolver;
import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Work;

/** A {@link Subsolver}'s session in the terms of the heuristics: problems, costs and work. */
public final class SubsolverSearch implements SubproblemSolver {
    /** A solver with cutting planes is slow to start, and so gets larger subproblems than a tree search, and this many times the work. */
    private static final double WORK_FACTOR = 16;

    private static final int FIRST_SIZE = 500;
    private static final double SHORTEST_TURN_SECONDS = 0.02;
    private static final double BOUND_TOLERANCE = 1e-6;

    private final Subsolver.Session session;
    private Optional<Problem> problem = Optional.empty();
    private Model model = Model.builder().build();

    /** The model's objective is this many times the cost. */
    private double scale = 1;

    private boolean refused;
    private boolean ended = true;
    private double bestCost;

    /** The least cost of the points that it has reported, feasible or not. */
    private double leastReported;

    private double reportedBound;
    private double workLimit;
    private double workDone;

    public SubsolverSearch(Subsolver.Session session) {
        this.session = session;
    }

    @Override
    public int firstSize() {
        return FIRST_SIZE;
    }

    /** The limit may be infinity. */
    @Override
    public void begin(Problem part, double limit) {
        problem = Optional.of(part);
        // A solver takes costs far below 1 for equal.
        double largestCost = Arrays.stream(part.cost).map(Math::abs).max().orElse(0);
        scale = largestCost > 0 && largestCost < 1 ? Math.scalb(1.0, -Math.getExponent(largestCost)) : 1;
        model = toModel(part, scale);
        bestCost = Double.POSITIVE_INFINITY;
        leastReported = Double.POSITIVE_INFINITY;
        reportedBound = Double.NEGATIVE_INFINITY;
        workLimit = limit;
        workDone = 0;
        refused = refused
                || !session.begin(
                        model,
                        Double.isFinite(limit)
                                ? OptionalDouble.of(seconds(WORK_FACTOR * limit))
                                : OptionalDouble.empty());
        ended = refused;
    }

    @Override
    public void setIncumbent(double[] point, double cost) {
        if (!ended && cost < bestCost) {
            bestCost = cost;
            session.setIncumbent(Solution.of(model, point), scale * cost);
        }
    }

    /** It uses up the work however soon it returns, so that a turn holds one subproblem at most. */
    @Override
    public Optional<double[]> run(Work work) {
        return run(work, 0);
    }

    /** Runs for at least {@code leastSeconds}, and counts no more than the work that was left. */
    Optional<double[]> run(Work work, double leastSeconds) {
        double seconds = Math.max(Math.max(SHORTEST_TURN_SECONDS, leastSeconds), seconds((double) work.left()));
        work.add(Math.max(0, work.left()));
        if (ended) {
            return Optional.empty();
        }
        long began = System.nanoTime();
        Subsolver.Report report = session.run(seconds);
        workDone += (double) (System.nanoTime() - began) / (Work.NANOS_PER_UNIT * WORK_FACTOR);
        ended = report.ended();
        reportedBound = report.bound() > scale * reportedBound ? report.bound() / scale : reportedBound;
        Problem part = problem.orElseThrow();
        Optional<double[]> found = Optional.empty();
        for (Solution solution : report.solutions()) {
            double[] point =
                    part.nearestPoint(Solution.of(model, solution.values()).values());
            boolean feasible = part.isFeasible(point);
            double cost = part.costOf(point);
            double claimed = part.costOf(solution.values());
            leastReported = Math.min(leastReported, feasible && cost - margin(cost) <= claimed ? cost : claimed);
            if (feasible && cost < bestCost) {
                bestCost = cost;
                found = Optional.of(point);
            }
        }
        return found;
    }

    /** Returns the values of the last turn's {@link Subsolver.Session#relaxation}, unless they are no point of the problem. */
    Optional<double[]> nodeLp() {
        return session.relaxation()
                .map(Solution::values)
                .filter(values -> values.length == model.variableCount()
                        && Arrays.stream(values).allMatch(Double::isFinite));
    }

    /** Returns a cost that no solution is below. It is the best one's once that is proved optimal, and infinity if there is none. */
    double bound() {
        double rest = Double.isFinite(reportedBound) ? reportedBound - margin(reportedBound) : reportedBound;
        return Math.min(rest, Math.min(bestCost, leastReported));
    }

    private double margin(double cost) {
        return BOUND_TOLERANCE * Math.max(1 / scale, Math.abs(cost));
    }

    @Override
    public boolean hasRefused() {
        return refused;
    }

    @Override
    public boolean hasEnded() {
        return ended;
    }

    @Override
    public boolean isExhausted() {
        return reportedBound == Double.POSITIVE_INFINITY;
    }

    /** The time in which a solver loads says nothing of the subproblem, so this never passes the limit. */
    @Override
    public double workDone() {
        return Math.min(workDone, workLimit);
    }

    private static double seconds(double work) {
        return 1e-9 * Work.NANOS_PER_UNIT * work;
    }

    private static Model toModel(Problem part, double scale) {
        ModelBuilder builder = Model.builder();
        for (int j = 0; j < part.variableCount(); j++) {
            if (part.isInteger(j)) {
                builder.addInteger("x" + j, scale * part.cost[j], part.lower[j], part.upper[j]);
            } else {
                builder.addContinuous("x" + j, scale * part.cost[j], part.lower[j], part.upper[j]);
            }
        }
        Matrix rows = part.rows;
        for (int i = 0; i < part.rowCount(); i++) {
            // Sides may cross within the tolerance, which another solver would take for a contradiction.
            builder.addRow(
                    "", Math.min(part.rowLower[i], part.rowUpper[i]), Math.max(part.rowLower[i], part.rowUpper[i]));
            for (int p = rows.start[i]; p < rows.start[i + 1]; p++) {
                builder.addTerm(i, rows.index[p], rows.value[p]);
            }
        }
        return builder.build();
    }
}
