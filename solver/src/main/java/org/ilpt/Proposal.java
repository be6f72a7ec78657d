package org.ilpt;

/** How a chain chooses the variables to flip. */
public enum Proposal {
    /** The multi-step locally balanced proposal, weighted by exact energy differences. With one flip it is LBP. */
    MLBP,
    /** Random-walk Metropolis: one variable, chosen uniformly. */
    RWM,
    /** Gibbs with gradients: one variable, weighted by the energy's gradient. */
    GWG,
    /** The path auxiliary fast sampler: several variables, weighted by the energy's gradient. */
    PAFS,
    /** Random-walk Metropolis as the paper's authors ran it: each of the n variables, with probability 1/n. */
    RWM_BINOMIAL
}
