package org.ilpt.spi;

/**
 * Draws in which each bit j of a {@link Chain} is chosen independently, with the probability σ((shift − Δ_j) / 2τ) for the
 * logistic function σ. That is the discrete Langevin proposal (Zhang, Liu and Liu, 2022). A draw takes O(n), mostly in SIMD lanes.
 *
 * <p>The odds are computed to within 1%, and clamped to [2⁻¹²⁰, 2¹²⁰]. The ratio below is of the odds that were drawn from, so neither
 * changes the sampled distribution. Only ilpt implements this, so a later release may add methods.
 */
public interface IndependentFlips {
    /**
     * Chooses bits at the present state, and returns how many. It flips none.
     *
     * @param shift the Δ at which a bit is chosen half of the time
     */
    int draw(double shift);

    /** Returns the k-th bit of the last draw. They are in rising order. */
    int drawn(int k);

    /** Returns log q(back) − log q(forth). q(forth) was the probability of choosing just those bits, and q(back) is that at the present state. */
    double logProposalRatio();
}
