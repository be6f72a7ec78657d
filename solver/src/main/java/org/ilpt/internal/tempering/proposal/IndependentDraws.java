package org.ilpt.internal.tempering.proposal;

import java.util.Arrays;
import java.util.Objects;
import org.ilpt.internal.tempering.energy.Landscape;
import org.ilpt.spi.IndependentFlips;

/**
 * Independent flips with the odds w_j. No bit from i to k is chosen with the probability 1 / Π (1 + w_j), so one uniform u finds the next
 * chosen bit: the first at which u Π (1 + w_j) passes 1. A draw therefore takes one random number for each chosen bit, and not for each bit.
 *
 * <p>It keeps the odds of two states, so that a Metropolis–Hastings step computes new ones only once, whether it is accepted or not.
 */
final class IndependentDraws implements IndependentFlips {
    private static final long NEVER = -1;

    /** The product of this many factors of at most 1 + 2¹²⁰, and of one up to {@link #SAFE_PRODUCT}, is still a double. */
    private static final int BLOCK = 8;

    private static final double SAFE_PRODUCT = 0x1p60;

    /** The odds at one state. */
    private static final class Odds {
        /** w_j, and then zeros up to a whole block. */
        final double[] ofBit;

        /** Π (1 + w_j) over each block. */
        final double[] ofBlock;

        /** The {@link MarkovChain#version} and the shift for which they hold. */
        long version = NEVER;

        double shift;

        Odds(int bits) {
            ofBlock = new double[(bits + BLOCK - 1) / BLOCK];
            ofBit = new double[BLOCK * ofBlock.length];
        }

        void multiplyBlocks() {
            double[] w = ofBit;
            for (int b = 0, j = 0; b < ofBlock.length; b++, j += BLOCK) {
                double low = (1 + w[j]) * (1 + w[j + 1]) * ((1 + w[j + 2]) * (1 + w[j + 3]));
                double high = (1 + w[j + 4]) * (1 + w[j + 5]) * ((1 + w[j + 6]) * (1 + w[j + 7]));
                ofBlock[b] = low * high;
            }
        }

        /** Returns the log of the probability of choosing just the first {@code count} bits: Π w_j over them, divided by Π (1 + w_j) over all. */
        double logProbability(int[] bits, int count) {
            double log = 0;
            double product = 1;
            for (double factor : ofBlock) {
                product *= factor;
                if (product > SAFE_PRODUCT) {
                    log -= Math.log(product);
                    product = 1;
                }
            }
            for (int k = 0; k < count; k++) {
                log += Math.log(ofBit[bits[k]]);
            }
            return log - Math.log(product);
        }
    }

    private final MarkovChain chain;
    private final float[] delta;
    private final float[] ones;
    private final int[] chosen;
    private int count;

    /** The odds of the last draw, and those of the state that it led to. */
    private Odds forth;

    private Odds back;

    IndependentDraws(MarkovChain chain) {
        this.chain = chain;
        delta = new float[chain.size()];
        ones = new float[delta.length];
        Arrays.fill(ones, 1);
        chosen = new int[delta.length];
        forth = new Odds(delta.length);
        back = new Odds(delta.length);
    }

    /** Hears that the target or the energy has changed between steps. */
    void forget() {
        rewindTo(NEVER);
    }

    /** Hears that the flips since {@code version} are about to be taken back, so that later versions will name other states. */
    void rewindTo(long version) {
        forth.version = forth.version > version ? NEVER : forth.version;
        back.version = back.version > version ? NEVER : back.version;
    }

    @Override
    public int draw(double shift) {
        if (Double.isNaN(shift)) {
            throw new IllegalArgumentException("draw(NaN); give the shift as a number");
        }
        if (holds(back, shift)) {
            Odds present = back;
            back = forth;
            forth = present;
        }
        bringUpToDate(forth, shift);
        count = 0;
        double product = 1 - chain.rng.nextDouble();
        for (int b = 0; b < forth.ofBlock.length; b++) {
            double past = product * forth.ofBlock[b];
            product = past <= 1 ? past : chooseInBlock(b, product);
        }
        return count;
    }

    /** Takes the running product through a block bit by bit, with a new uniform number after each chosen bit. */
    private double chooseInBlock(int block, double before) {
        double product = before;
        for (int j = BLOCK * block; j < BLOCK * (block + 1); j++) {
            product *= 1 + forth.ofBit[j];
            if (product > 1) {
                chosen[count++] = j;
                product = 1 - chain.rng.nextDouble();
            }
        }
        return product;
    }

    @Override
    public int drawn(int k) {
        return chosen[Objects.checkIndex(k, count)];
    }

    @Override
    public double logProposalRatio() {
        if (forth.version == NEVER) {
            throw new IllegalStateException("the proposal's ratio needs a draw; call draw() first, in the same step");
        }
        if (forth.version == chain.version) {
            return 0;
        }
        bringUpToDate(back, forth.shift);
        return back.logProbability(chosen, count) - forth.logProbability(chosen, count);
    }

    private boolean holds(Odds odds, double shift) {
        return odds.version == chain.version && odds.shift == shift;
    }

    private void bringUpToDate(Odds odds, double shift) {
        if (holds(odds, shift)) {
            return;
        }
        chain.energy.energyDeltas(delta, chain.lambda());
        // The shift goes through the same arithmetic as a Δ, so that one equal to it has the odds 1 at any τ.
        float scale = (float) Math.min(Balancing.HALF_LOG2_E / chain.tau(), Landscape.LARGEST_FACTOR);
        FastestSweep.INSTANCE.fill(delta, ones, ones, -scale, (float) shift * scale, odds.ofBit, delta.length);
        odds.multiplyBlocks();
        odds.version = chain.version;
        odds.shift = shift;
    }
}
