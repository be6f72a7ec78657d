package org.ilpt.spi;

import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/**
 * A Markov chain, as its {@link Kernel} sees it. Its state x is a vector of bits, in which general integers are encoded. Its target is π(x) ∝
 * exp(−E(x)/τ), with the energy E(x) = objective + λ · violation. The objective is always minimised, and lacks the model's constant.
 *
 * <p>Every answer is for the present state, with the flips of the step under way. Only ilpt implements this, so a later release may add methods.
 */
public interface Chain {
    /** Returns the number n of bits, which is at least 1. */
    int size();

    /** Returns bit j, which is 0 or 1. */
    int bit(int j);

    /** Returns what bit j adds to the objective while it is 1. */
    double cost(int j);

    /** Returns the temperature τ. It has no meaning before the first call of {@link Kernel#targetChanged}. */
    double tau();

    /** Returns the penalty weight λ. It has no meaning before the first call of {@link Kernel#targetChanged}. */
    double lambda();

    double objective();

    /** Returns the sum over the rows of their distance from their ranges, or of its square under a squared penalty. */
    double violation();

    /** Returns E(x). */
    double energy();

    /** Returns Δ_j, the exact change in energy that flipping j would make. It is a look-up, and no pass over the rows. */
    double delta(int j);

    /** Writes every Δ_j, in single precision, to an array with room for n. For packing and covering rows, it runs in SIMD lanes. */
    void deltas(float[] into);

    /**
     * Returns the first-order estimate of Δ_j, which is (1 − 2 x_j) ∂E/∂x_j. A chain keeps one kind up to date, as {@link
     * KernelFactory#usesGradient} says. Once it is asked for the other it keeps both, and flips are slower.
     */
    double estimate(int j);

    /** Flips bit j, and returns the exact change in energy. Call it only within {@link Kernel#step}. */
    double flip(int j);

    /** Takes back all flips of the step under way, so that the kernel can try others. */
    void undo();

    /**
     * Makes the present state a candidate for the best solution, also if the step goes on or is taken back. That is for a repair or a
     * local search beside the chain. The state after each step is a candidate anyway.
     */
    void offer();

    /**
     * Lists, once each, the bits whose Δ the flips of the step under way may have changed. That is for a kernel that keeps tables of its own.
     *
     * @param bits where to write them, with room for n
     * @return how many there are
     */
    int changed(int[] bits);

    /** Returns this chain's random stream. A step budget repeats from its seed only if the kernel uses no other. */
    RandomGenerator random();

    /** Returns new weights exp(−Δ_j / 2τ), which are those of the balancing function g(t) = √t. Call it once, when you make the kernel. */
    FlipWeights weights();

    /** Returns new weights g(t_j) for t_j = exp(−Δ_j / τ). Call it once, when you make the kernel. g must depend on t alone. */
    FlipWeights weights(DoubleUnaryOperator g);

    /** Returns this chain's draws in which every bit flips independently of the others. */
    IndependentFlips independentFlips();
}
