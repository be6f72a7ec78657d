package org.ilpt.internal.schedule;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ilpt.Diagnostics;
import org.ilpt.Method;
import org.ilpt.Model;
import org.ilpt.Options;
import org.ilpt.Penalty;
import org.ilpt.Proposal;
import org.ilpt.Result;
import org.ilpt.internal.energy.Energy;
import org.ilpt.internal.energy.Landscape;
import org.ilpt.internal.program.BinaryEncoding;
import org.ilpt.internal.program.Program;
import org.ilpt.internal.proposal.Kernel;
import org.ilpt.internal.search.Budget;
import org.ilpt.internal.search.Incumbents;
import org.ilpt.internal.search.Proof;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.search.Team;

/** The paper's Algorithm 1 under any of its four schedules: rounds of steps, each followed by swaps on a ladder. */
public final class Tempering {
    private static final int PAPER_CHAINS = 15;
    private static final int PAPER_SWAP_INTERVAL = 200;
    private static final int PAPER_FLIPS = 3;

    /** Without swaps, rounds grow to this length, which keeps each chain in the cache for longer. */
    private static final int LONGEST_ROUND = 2000;

    private static final int FEWEST_STEPS_BETWEEN_SHEDS = 10_000;

    private final Options options;
    private final Budget budget;
    private final Incumbents incumbents;
    private final BinaryEncoding encoding;
    private final Proposal proposal;
    private final Landscape landscape;

    /** What the fixed parts of the variables add to the cost of the bits. */
    private final double costOfNoBits;

    /** Prepares a search of the model's program, which must have no empty range. */
    public Tempering(Model model, Program program, Options options, Budget budget, Incumbents incumbents) {
        this.options = options;
        this.budget = budget;
        this.incumbents = incumbents;
        encoding = new BinaryEncoding(program, model::variableName);
        proposal = options.proposal().orElse(Proposal.MLBP);
        landscape = new Landscape(
                encoding.binary(), options.penalty().orElse(Penalty.LINEAR), Kernel.usesGradient(proposal));
        costOfNoBits = program.costOf(program.lower);
    }

    public Result run() {
        if (landscape.variableCount() == 0) {
            double[] only = encoding.decode(new byte[0]);
            if (!encoding.binary().isFeasible(new double[0])) {
                return incumbents.result(Proof.NO_SOLUTION, 0, Diagnostics.NONE);
            }
            boolean sound = incumbents.submit(costOfNoBits, () -> only, 0);
            return incumbents.result(sound ? Proof.NONE_BETTER : Proof.NOTHING, 0, Diagnostics.NONE);
        }
        int count = options.chains().orElse(PAPER_CHAINS);
        try (Team team = new Team(Math.min(options.threads(), count))) {
            Ladder ladder = Ladder.of(options, count, encoding.binary().cost);
            Chain[] chains = new Chain[count];
            team.forEach(count, place -> chains[place] = newChain(ladder, place));
            return sample(chains, team);
        }
    }

    private Chain newChain(Ladder ladder, int place) {
        Rng rng = new Rng(options.seed(), place);
        byte[] bits =
                options.start().map(start -> encoding.encode(start.values())).orElseGet(() -> coinFlips(rng));
        Energy energy = new Energy(landscape, bits);
        Kernel kernel = Kernel.of(proposal, options.flips().orElse(PAPER_FLIPS), energy, rng);
        Reheat reheat = options.method() == Method.SA_REHEAT ? new Reheat() : null;
        long stepsBetweenSheds = Math.max(FEWEST_STEPS_BETWEEN_SHEDS, encoding.binary().rows.index.length);
        Chain chain = new Chain(energy, kernel, reheat, stepsBetweenSheds);
        chain.firstTau = ladder.tau(place);
        chain.lambda = ladder.lambda(place);
        return chain;
    }

    private byte[] coinFlips(Rng rng) {
        byte[] bits = new byte[landscape.variableCount()];
        for (int j = 0; j < bits.length; j++) {
            bits[j] = (byte) (rng.nextLong() >>> 63);
        }
        return bits;
    }

    private Result sample(Chain[] chains, Team team) {
        boolean swaps = options.method() == Method.TAU_PT || options.method() == Method.LAMBDA_PT;
        int interval = options.swapInterval().orElse(PAPER_SWAP_INTERVAL);
        Cooling cooling = new Cooling(budget, options.cooling());
        Round round = new Round(chains, team, budget, cooling);
        Swap swap = new Swap(chains, new Rng(options.seed(), -1));
        AcceptanceLog acceptance = new AcceptanceLog(chains, budget);
        long step = 0;
        collect(chains);
        while (!budget.isSpent(step)) {
            long length = Math.min(LONGEST_ROUND, Round.BLOCK_STEPS * (1 + step / LONGEST_ROUND));
            if (swaps) {
                length = Math.min(length, interval - step % interval);
            }
            step += Math.min(length, budget.stepsLeft(step));
            round.runTo(step);
            acceptance.afterRound(step);
            collect(chains);
            if (options.checkState()) {
                Arrays.stream(chains).filter(chain -> chain.steps > 0).forEach(Chain::audit);
            }
            if (swaps && step % interval == 0) {
                swap.round(cooling.halvings(step));
            }
        }
        if (Double.isInfinite(incumbents.bestCost())) {
            byte[] bits = new byte[landscape.variableCount()];
            Collections.min(Arrays.asList(chains), Comparator.comparingDouble(chain -> chain.energy.violation()))
                    .energy
                    .copyTo(bits);
            incumbents.noteMiss(encoding.decode(bits));
        }
        acceptance.endStretch();
        return incumbents.result(
                Proof.NOTHING,
                acceptance.steps(),
                new Diagnostics(
                        acceptance.overall(), acceptance.stretches(), swaps ? swap.rates() : List.of(), List.of()));
    }

    /** Passes on the best point of any chain, the first such chain's if several tie. */
    private void collect(Chain[] chains) {
        BestBits leader = chains[0].best;
        for (Chain chain : chains) {
            leader = chain.best.objective() < leader.objective() ? chain.best : leader;
        }
        double cost = leader.objective() + costOfNoBits;
        if (cost < Incumbents.threshold(incumbents.bestCost())) {
            byte[] bits = leader.bits;
            if (!incumbents.submit(cost, () -> encoding.decode(bits), leader.step())) {
                // Rounding made the point look feasible, so it must not hide the chain's later ones.
                leader.raiseBar(Double.POSITIVE_INFINITY);
            }
        }
    }
}
