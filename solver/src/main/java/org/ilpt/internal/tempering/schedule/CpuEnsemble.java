package org.ilpt.internal.tempering.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ilpt.DeviceUse;
import org.ilpt.internal.search.Budget;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.search.WorkerPool;
import org.ilpt.internal.tempering.energy.Energy;
import org.ilpt.internal.tempering.proposal.Kernel;

/** Chains on a pool of threads. */
final class CpuEnsemble implements Ensemble {
    /** Rounds grow to this length, which keeps each chain in the cache for longer. */
    private static final int LONGEST_ROUND = 2000;

    private static final int FEWEST_STEPS_BETWEEN_SHEDS = 10_000;

    private final WorkerPool pool;
    private final List<Chain> chains;
    private final Round round;

    CpuEnsemble(Setup setup, Budget budget, Cooling cooling) {
        Chain[] made = new Chain[setup.chains()];
        pool = new WorkerPool(Math.min(setup.options.threads(), made.length));
        try {
            pool.forEach(made.length, number -> {
                if (number == 0 || !budget.isCutShort()) {
                    made[number] = newChain(setup, number);
                }
            });
        } catch (RuntimeException | Error e) {
            pool.close();
            throw e;
        }
        chains = Arrays.stream(made).takeWhile(Objects::nonNull).toList();
        round = new Round(chains.toArray(Chain[]::new), pool, budget, cooling);
    }

    private static Chain newChain(Setup setup, int number) {
        Rng rng = new Rng(setup.options.seed(), number);
        Energy energy = new Energy(setup.landscape, setup.firstPoints.of(number, rng));
        Kernel kernel = Kernel.of(setup.proposal, setup.flips(), energy, rng);
        long stepsBetweenSheds = Math.max(FEWEST_STEPS_BETWEEN_SHEDS, setup.encoding.binary().rows.index.length);
        return setup.seated(new Chain(energy, kernel, setup.newReheat(), stepsBetweenSheds), number);
    }

    @Override
    public List<Chain> chains() {
        return chains;
    }

    @Override
    public long longestRound(long step) {
        return Math.min(LONGEST_ROUND, Round.BLOCK_STEPS * (1 + step / LONGEST_ROUND));
    }

    @Override
    public void runTo(long step) {
        round.runTo(step);
    }

    @Override
    public Optional<DeviceUse> deviceUse() {
        return Optional.empty();
    }

    @Override
    public void close() {
        pool.close();
    }
}
