package org.ilpt.internal.tempering.schedule;

import org.ilpt.Method;
import org.ilpt.Options;
import org.ilpt.Penalty;
import org.ilpt.Proposal;
import org.ilpt.internal.problem.BinaryEncoding;
import org.ilpt.internal.tempering.energy.Landscape;
import org.ilpt.internal.tempering.proposal.Kernel;
import org.jspecify.annotations.Nullable;

/** What the options ask of the chains, with the paper's value for each that is not given. */
final class Setup {
    private static final int PAPER_CHAINS = 15;
    private static final int PAPER_SWAP_INTERVAL = 200;
    private static final int PAPER_FLIPS = 3;

    final Options options;
    final BinaryEncoding encoding;
    final FirstPoints firstPoints;
    final Proposal proposal;
    final Landscape landscape;
    final int rungs;
    final Ladder ladder;

    Setup(Options options, BinaryEncoding encoding, FirstPoints firstPoints) {
        this.options = options;
        this.firstPoints = firstPoints;
        this.encoding = encoding;
        proposal = options.proposal().orElse(Proposal.MLBP);
        landscape = new Landscape(
                encoding.binary(), options.penalty().orElse(Penalty.LINEAR), Kernel.usesGradient(proposal));
        rungs = options.chains().orElse(PAPER_CHAINS);
        ladder = Ladder.of(options, rungs, encoding.binary().cost);
    }

    /** Returns the number of chains on all ladders together. */
    int chains() {
        return rungs * options.ladders();
    }

    int flips() {
        return options.flips().orElse(PAPER_FLIPS);
    }

    boolean swaps() {
        return options.method() == Method.TAU_PT || options.method() == Method.LAMBDA_PT;
    }

    int swapInterval() {
        return options.swapInterval().orElse(PAPER_SWAP_INTERVAL);
    }

    boolean reheats() {
        return options.method() == Method.SA_REHEAT;
    }

    @Nullable
    Reheat newReheat() {
        return reheats() ? new Reheat() : null;
    }

    /** Gives the chain with this number its first rung. */
    <T extends Replica> T seated(T chain, int number) {
        chain.firstTau = ladder.tau(number % rungs);
        chain.lambda = ladder.lambda(number % rungs);
        return chain;
    }
}
