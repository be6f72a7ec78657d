package org.ilpt.internal.tempering.proposal;

import org.ilpt.Proposal;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.tempering.energy.Energy;

/**
 * A proposal with its Metropolis-Hastings test, bound to one chain's {@link Energy}. Each step leaves the distribution
 * {@code exp(-(objective + λ violation) / τ)} invariant, and allocates nothing.
 */
public interface Kernel {
    /** With an even L, one step in this many flips L - 1, or the parity of x could never change. */
    int ODD_STEP_EVERY = 8;

    /** A factor of a weight's exponent up to this, times any int, still fits a float. Beyond it every weight is clamped anyway. */
    double LARGEST_FACTOR = 1e28;

    /** Returns the kernel of a proposal that flips up to {@code flips} variables. There must be a variable. */
    static Kernel of(Proposal proposal, int flips, Energy energy, Rng rng) {
        return switch (proposal) {
            case RWM -> new RandomWalk(energy, rng);
            case RWM_BINOMIAL -> new BinomialWalk(energy, rng);
            case GWG -> new InformedKernel(energy, rng, 1);
            case MLBP, PAFS -> new InformedKernel(energy, rng, flips);
        };
    }

    /** Tells whether a proposal needs a gradient landscape. */
    static boolean usesGradient(Proposal proposal) {
        return proposal == Proposal.GWG || proposal == Proposal.PAFS;
    }

    /** Sets the target. Call it before the first step, and whenever something else has changed the energy. */
    void setTarget(double tau, double lambda);

    /** Makes one proposal. Returns how many variables it flipped, or 0 if it was rejected or empty. */
    int step();

    /** Returns the k-th variable that the last step flipped. */
    int flipped(int k);

    /** Throws {@link IllegalStateException} if what the kernel keeps differs from a recomputation. */
    void audit();
}
