package org.ilpt.internal.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.ilpt.AutoPart;
import org.ilpt.internal.heuristic.SharedState;
import org.ilpt.internal.heuristic.lns.Fixer;
import org.ilpt.internal.heuristic.lns.Neighbourhood;
import org.ilpt.internal.heuristic.lns.NeighbourhoodSearch;
import org.ilpt.internal.heuristic.lns.SubproblemSolver;
import org.ilpt.internal.heuristic.lns.TreeSubproblems;
import org.ilpt.internal.search.Rng;

/** The members of one large neighbourhood search, which share a {@link Fixer}. */
final class NeighbourhoodArms {
    private static final double PRIOR = 0.6;

    private final Heuristics heuristics;
    private final Supplier<Fixer> fixer;
    private final Rng rng;
    private final boolean mixed;

    NeighbourhoodArms(Heuristics heuristics, Rng rng) {
        this.heuristics = heuristics;
        this.rng = rng;
        mixed = heuristics.problem.hasContinuous();
        fixer = new Lazy<>(() -> new Fixer(heuristics.rows.get()));
    }

    /** Returns every neighbourhood with branch and bound, and two of them also with a search that solves no LP. */
    Group withTrees() {
        List<Arm> members = members(
                neighbourhood -> neighbourhood.label,
                shared -> Math.sqrt(heuristics.lpFactor(shared)),
                () -> new TreeSubproblems(true, rng));
        for (Neighbourhood neighbourhood : List.of(Neighbourhood.GRAPH, Neighbourhood.MUTATION)) {
            members.add(member(
                    neighbourhood.label + " without LP",
                    neighbourhood,
                    shared -> 1,
                    () -> new TreeSubproblems(false, rng)));
        }
        return heuristics.group(members);
    }

    /** Returns every neighbourhood under one name. They share the solver, which holds one subproblem at a time. */
    Group with(String name, Supplier<SubproblemSolver> solver, double priorFactor) {
        return heuristics.group(members(neighbourhood -> name, shared -> priorFactor, new Lazy<>(solver)));
    }

    private List<Arm> members(
            Function<Neighbourhood, String> naming,
            ToDoubleFunction<SharedState> factor,
            Supplier<SubproblemSolver> solver) {
        List<Arm> members = new ArrayList<>();
        for (Neighbourhood neighbourhood : Neighbourhood.values()) {
            members.add(member(naming.apply(neighbourhood), neighbourhood, factor, solver));
        }
        return members;
    }

    private Arm member(
            String name,
            Neighbourhood neighbourhood,
            ToDoubleFunction<SharedState> factor,
            Supplier<SubproblemSolver> solver) {
        double share = switch (neighbourhood) {
            case RINS -> 3;
            case CROSSOVER -> heuristics.uses(AutoPart.CROSSOVER) ? 1 : 0;
            case GRAPH_OF_ALL -> mixed ? 1 : 0;
            default -> 1;
        };
        return new Arm(
                name,
                0,
                shared -> neighbourhood.applies(shared)
                        ? heuristics.general * PRIOR * share * factor.applyAsDouble(shared)
                        : 0,
                () -> new NeighbourhoodSearch(fixer.get(), neighbourhood, solver.get(), rng));
    }
}
