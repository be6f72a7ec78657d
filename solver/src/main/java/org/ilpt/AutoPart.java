package org.ilpt;

/** A part of {@link Method#AUTO} that can be turned off, to measure what it earns. */
public enum AutoPart {
    /** Simplifying the model before the search. */
    PRESOLVE,
    /** Ending early with a proof of optimality or infeasibility. Presolve's own proofs remain. */
    PROOFS,
    /** The special searches for packing, covering and partitioning models. */
    STRUCTURE,
    /** Annealing a covering model at a low λ before completing the cover. */
    SOFT_COVER,
    /** The LP's dual values as the rows' base weights in annealing and covering. Without them there are no cores either. */
    PRICES,
    /** Running those searches on only the variables of low reduced cost. */
    CORES,
    /** Adapting each row's weight during annealing. */
    STEERING,
    /** Compound moves, which go on to repair the rows that their first step breaks. */
    REPAIRS,
    /** Joining two solutions, by partition crossover and by a search of where they differ. */
    CROSSOVER,
    /** Simulated annealing on a general model. */
    ANNEALING,
    /** Local search that raises the weights of violated rows at each local minimum. On a packing, the edge weights and the vertex penalties. */
    WEIGHTING,
    /** Accepted for compatibility. It turns nothing off, since {@link Method#AUTO} has no parallel tempering. */
    TEMPERING,
    /** Building a solution row by row. */
    CONSTRUCTION,
    /** Conflict-driven search of the whole model. */
    CONFLICT_SEARCH,
    /** Diving and branch and bound on the LP relaxation of the whole model, by the simplex method or PDHG. */
    DIVING,
    /** Large neighbourhood search. */
    LNS,
    /** Giving more time to the heuristics that have lately improved the solution. */
    BANDIT
}
