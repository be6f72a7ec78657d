package org.ilpt.internal.heuristic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ilpt.internal.lp.Relaxation;
import org.ilpt.internal.search.Work;

/** A few milliseconds of one heuristic: what it is given, and what it finds. Others see the findings once the turn has ended. */
public final class Turn {
    public final SharedState shared;
    public final Work work;

    /** The share of the budget that was spent when the turn began. */
    public final double progress;

    /** Whether incremental state is to be held against a recomputation. */
    public final boolean audits;

    private final List<double[]> solutions = new ArrayList<>();
    private final List<double[]> originalSolutions = new ArrayList<>();
    private Optional<Relaxation> relaxation = Optional.empty();
    private Optional<double[]> nodeLp = Optional.empty();
    private Optional<InfeasiblePoint> leastViolated = Optional.empty();
    private double bound = Double.NEGATIVE_INFINITY;
    private boolean exhausted;
    private boolean simplexSlow;
    private final Map<String, Double> secondsByName = new LinkedHashMap<>();
    private String source = "";

    public Turn(SharedState shared, long work, double progress, boolean audits) {
        this.shared = shared;
        this.work = new Work(work);
        this.progress = progress;
        this.audits = audits;
    }

    /** Takes a point that the heuristic holds to be feasible, and will not change. */
    public void submit(double[] values) {
        solutions.add(values);
    }

    /** Takes such a point of the problem before presolve. */
    public void submitOriginal(double[] values) {
        originalSolutions.add(values);
    }

    /** Takes a point that is not a solution. It is shared if no other violates as few rows. */
    public void submitInfeasible(InfeasiblePoint point) {
        leastViolated = Optional.of(point);
    }

    public void publish(Relaxation solved) {
        relaxation = Optional.of(solved);
    }

    /** Takes the values of an LP that has cutting planes or a node's bounds. */
    public void publishNodeLp(double[] values) {
        nodeLp = Optional.of(values);
    }

    public Optional<double[]> nodeLp() {
        return nodeLp;
    }

    /** Takes a cost that no solution is below. */
    public void raiseBound(double proved) {
        bound = proved > bound ? proved : bound;
    }

    /** Notes that a search of the whole problem has nothing left to try. */
    public void noteExhausted() {
        exhausted = true;
    }

    /** Notes that a named heuristic has run in this turn. The findings are credited to the last one. */
    public void noteRun(String name, double seconds) {
        source = name;
        secondsByName.merge(name, seconds, Double::sum);
    }

    public String source() {
        return source;
    }

    public Map<String, Double> secondsByName() {
        return secondsByName;
    }

    /** Notes that the simplex method is too slow for quick dives on this problem. */
    public void noteSimplexSlow() {
        simplexSlow = true;
    }

    public boolean isSimplexSlow() {
        return simplexSlow;
    }

    public boolean isExhausted() {
        return exhausted;
    }

    public List<double[]> solutions() {
        return solutions;
    }

    public List<double[]> originalSolutions() {
        return originalSolutions;
    }

    public Optional<Relaxation> relaxation() {
        return relaxation;
    }

    public Optional<InfeasiblePoint> leastViolated() {
        return leastViolated;
    }

    public double bound() {
        return bound;
    }
}
