package org.ilpt.baselines.lns;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ilpt.Model;
import org.ilpt.Solution;
import org.ilpt.baselines.process.Engine;
import org.ilpt.baselines.process.IncumbentValidator;
import org.ilpt.baselines.process.Job;
import org.ilpt.baselines.process.Outcome;
import org.ilpt.baselines.process.ParentChannel;
import org.ilpt.baselines.scip.OrTools;
import org.ilpt.baselines.scip.ScipEngine;
import org.ilpt.baselines.scip.ScipEvents;

/**
 * Large neighbourhood search (Shaw, 1998), under the protocol of Huang, Ferber, Tian, Dilkina and Steiner, "Searching
 * Large Neighborhoods for Integer Linear Programs with Contrastive Learning", ICML 2023.
 *
 * <p>SCIP finds a first solution. Each step then frees k variables, fixes the others at the current solution, and adds
 * the row "objective no worse". SCIP solves that subproblem without a start, and its answer becomes the current solution,
 * so the search can cross a plateau. After a step without improvement, k grows by 2%, up to half of the integer variables.
 */
public final class LnsEngine implements Engine {
    private static final double GROWTH = 1.02;
    private static final int DEFAULT_SHARE = 10;

    /** An objective must fall by this share of its size to count as better. */
    private static final double LEAST_GAIN = 1e-12;

    /** The seconds that SCIP has for a first solution, if it finds one by then, and for each subproblem. */
    record Times(double first, double subproblem) {
        /** Returns the protocol's 10 s and 120 s, which shrink in proportion for a limit below its 200 s. */
        static Times forLimit(double timeLimit) {
            double share = Math.min(1, timeLimit / 200);
            return new Times(10 * share, 120 * share);
        }
    }

    private final OrTools loaded;
    private final Function<Job, DestroyPolicy> policyFor;

    public LnsEngine(OrTools loaded, Function<Job, DestroyPolicy> policyFor) {
        this.loaded = loaded;
        this.policyFor = policyFor;
    }

    @Override
    public Outcome solve(Job job, ParentChannel progress) {
        return solve(job, progress, Times.forLimit(job.timeLimit()));
    }

    Outcome solve(Job job, ParentChannel progress, Times times) {
        Model model = job.model();
        Search search = new Search(job, progress);
        Outcome first = search.solve(model, job.feasibleStart(), UnaryOperator.identity(), times.first());
        if ((first != Outcome.OPEN && first != Outcome.MEMORY_LIMIT) || search.current.isEmpty()) {
            return first;
        }
        DestroyPolicy policy = policyFor.apply(job);
        Random random = new Random(job.seed());
        int integers = DestroyPolicy.integerVariables(model).length;
        int size = Math.min(integers, job.neighbourhoodSize().orElse(Math.max(1, integers / DEFAULT_SHARE)));
        while (progress.seconds() < job.timeLimit()) {
            Solution before = search.current.orElseThrow();
            boolean whole = size == integers;
            Subproblem subproblem = Subproblem.noWorse(
                    model, before, whole ? DestroyPolicy.integerVariables(model) : policy.choose(before, size, random));
            Outcome outcome = search.solve(
                    subproblem.model(),
                    Optional.empty(),
                    subproblem::lift,
                    whole ? job.timeLimit() : times.subproblem());
            if (outcome == Outcome.UNBOUNDED || (whole && outcome == Outcome.OPTIMAL)) {
                return outcome;
            }
            if (!improves(model, search.current.orElseThrow(), before)) {
                size = grown(size, integers);
            }
        }
        return Outcome.OPEN;
    }

    /** Adds at least one variable, as 2% of fewer than 25 would round to none. A size that began above half stays. */
    static int grown(int size, int integers) {
        return Math.max(size, Math.min(integers / 2, Math.max(size + 1, (int) Math.round(GROWTH * size))));
    }

    static boolean improves(Model model, Solution solution, Solution best) {
        return model.sense().sign() * (best.objective() - solution.objective())
                > LEAST_GAIN * Math.abs(best.objective());
    }

    /** One run's solutions and clock, which all its SCIP searches share. */
    private final class Search {
        private final Job job;
        private final ParentChannel progress;
        private Optional<Solution> incumbent = Optional.empty();

        /** SCIP's last solution that passed the checker. The next neighbourhood lies around it. */
        private Optional<Solution> current = Optional.empty();

        Search(Job job, ParentChannel progress) {
            this.job = job;
            this.progress = progress;
        }

        /** Searches for this many seconds, and for longer while the run has no incumbent. */
        Outcome solve(Model part, Optional<double[]> start, UnaryOperator<double[]> lift, double seconds) {
            double end = Math.min(job.timeLimit(), progress.seconds() + seconds);
            boolean first = incumbent.isEmpty();
            if (first) {
                incumbent = start.map(values -> Solution.of(part, values));
                current = incumbent;
            }
            OrTools solver = loaded.another();
            try {
                return new ScipEngine(solver, "").search(part, start, job.smallSeed(), new ScipEvents.Observer() {
                    @Override
                    public void start() {
                        if (first) {
                            progress.start();
                        }
                    }

                    @Override
                    public void bounded(double bound) {
                        if (first) {
                            progress.bounded(bound);
                        }
                    }

                    @Override
                    public void found(double[] values) {
                        offer(lift.apply(values));
                    }

                    @Override
                    public double secondsLeft() {
                        return (incumbent.isPresent() ? end : job.timeLimit()) - progress.seconds();
                    }
                });
            } finally {
                solver.delete();
            }
        }

        /** The parent must hear of a better solution even if it fails the checker, so that it voids a proof. */
        private void offer(double[] values) {
            if (current.isPresent() && Arrays.equals(values, current.get().values())) {
                return;
            }
            Optional<Solution> checked = IncumbentValidator.check(job.model(), values);
            current = checked.or(() -> current);
            Solution found = checked.orElseGet(() -> Solution.of(job.model(), values));
            if (incumbent.map(best -> improves(job.model(), found, best)).orElse(true)) {
                progress.found(values);
                incumbent = checked.or(() -> incumbent);
            }
        }
    }
}
