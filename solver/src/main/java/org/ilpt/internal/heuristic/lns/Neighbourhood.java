package org.ilpt.internal.heuristic.lns;

import java.util.List;
import org.ilpt.internal.heuristic.Candidate;
import org.ilpt.internal.heuristic.SharedState;
import org.ilpt.internal.lp.Relaxation;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.VariableType;

/** A rule that ranks the variables by how much each should be free around a point. A {@link Fixer} fixes the last ones there, except continuous ones. */
public enum Neighbourhood {
    /** Those in which the point and the LP relaxation differ, and then those of least reduced cost (Danna, Rothberg and Le Pape, 2005). */
    RINS("RINS") {
        @Override
        void choose(Ranking free, double[] centre, SharedState shared) {
            Relaxation relaxation = shared.relaxation().orElseThrow();
            double[] reduced = free.problem.reducedCosts(relaxation.duals());
            double least = 1e-3 * free.problem.meanCost();
            free.addByRank(j -> Math.abs(centre[j] - relaxation.values()[j]) > 0.01
                    ? -free.rng.nextDouble()
                    : (Math.abs(reduced[j]) + least) * free.rng.nextDouble());
        }
    },

    /** Those in which the point and other solutions of the pool differ, and then their neighbours (Rothberg, 2007). */
    CROSSOVER("crossover") {
        @Override
        void choose(Ranking free, double[] centre, SharedState shared) {
            List<Candidate> pool = shared.pool().solutions();
            int first = free.rng.nextInt(pool.size());
            for (int k = 0; k < pool.size() && free.count() < free.size; k++) {
                double[] other = pool.get((first + k) % pool.size()).values();
                int from = free.rng.nextInt(centre.length);
                for (int place = 0; place < centre.length; place++) {
                    int j = (from + place) % centre.length;
                    if (other[j] != centre[j]) {
                        free.add(j);
                    }
                }
            }
            free.addNeighbours(j -> true);
        }
    },

    /** Random ones of those that are off their lower bound. Those on it are not fixed, so a freed choice can go anywhere (Rothberg, 2007). */
    MUTATION("mutation") {
        @Override
        boolean canFix(Problem problem, int j, double value) {
            return super.canFix(problem, j, value) && value > problem.lower[j];
        }

        @Override
        void choose(Ranking free, double[] centre, SharedState shared) {
            if (free.rng.nextInt(2) == 0) {
                free.addByRank(j -> free.rng.nextDouble());
            } else {
                free.addNeighbours(j -> true);
            }
        }
    },

    /** Those of random rows. */
    ROWS("random rows") {
        @Override
        void choose(Ranking free, double[] centre, SharedState shared) {
            for (int tries = 0; tries < free.problem.rowCount() && !free.isFull(); tries++) {
                free.addRow(free.rng.nextInt(free.problem.rowCount()));
            }
        }
    },

    /** Those near a random one in the constraint graph. Half the time the search follows only variables that are off their lower bound. */
    GRAPH("constraint graph") {
        @Override
        void choose(Ranking free, double[] centre, SharedState shared) {
            boolean all = free.rng.nextInt(2) == 0;
            free.addNeighbours(j -> all || centre[j] > free.problem.lower[j]);
        }
    },

    /** The same, with the continuous variables outside it fixed too, so that the LP is small. */
    GRAPH_OF_ALL("constraint graph, all variables") {
        @Override
        boolean canFix(Problem problem, int j, double value) {
            return true;
        }

        @Override
        void choose(Ranking free, double[] centre, SharedState shared) {
            GRAPH.choose(free, centre, shared);
        }
    };

    public final String label;

    Neighbourhood(String label) {
        this.label = label;
    }

    /** Tells whether all that it needs is known. */
    public boolean applies(SharedState shared) {
        return switch (this) {
            case RINS -> shared.hasSolution() && shared.relaxation().isPresent();
            case CROSSOVER -> shared.pool().solutions().size() > 1;
            default -> shared.hasSolution();
        };
    }

    boolean canFix(Problem problem, int j, double value) {
        return problem.type[j] == VariableType.INTEGER;
    }

    abstract void choose(Ranking free, double[] centre, SharedState shared);
}
