package org.ilpt.spi;

/** A proposal: it makes the {@link Kernel} of each chain. Several threads call it at once, so keep all that changes in the kernel. */
@FunctionalInterface
public interface KernelFactory {
    /** Returns a new kernel that moves {@code chain}, and no other. */
    Kernel kernel(Chain chain);

    /** Tells whether every step leaves the chain's target invariant. If not, ilpt warns whoever asks for samples. */
    default boolean isExact() {
        return true;
    }

    /** Tells whether the chain's {@link FlipWeights}, {@link IndependentFlips} and {@link Chain#changed} go by {@link Chain#estimate}, and not by {@link Chain#delta}. */
    default boolean usesGradient() {
        return false;
    }
}
