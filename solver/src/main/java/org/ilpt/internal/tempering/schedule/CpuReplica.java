package org.ilpt.internal.tempering.schedule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ilpt.Recorder;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.tempering.energy.Energy;
import org.ilpt.internal.tempering.proposal.MarkovChain;
import org.ilpt.internal.tempering.recorder.GoodStates;
import org.ilpt.spi.KernelFactory;
import org.ilpt.spi.Moment;
import org.jspecify.annotations.Nullable;

/** One Markov chain on the CPU, with the best point that it has seen. */
final class CpuReplica extends Replica {
    private static final int FEWEST_STEPS_BETWEEN_SHEDS = 10_000;
    private static final int MOST_KERNELS = 4;

    final Energy energy;

    private final Rng rng;

    /** The kernels that it had last, since a ladder may go back and forth between a few. */
    private final Map<KernelFactory, MarkovChain> kernels = new HashMap<>();

    private final BestBits best;
    private final @Nullable GoodStates good;
    private final int rows;
    private final boolean observed;
    private final boolean recorded;

    /** It sheds its rounding errors about this often. */
    private final long stepsBetweenSheds;

    private KernelFactory proposal;
    private MarkovChain chain;
    private long nextShed;

    CpuReplica(Setup setup, int number) {
        super(setup, number);
        rng = new Rng(setup.seed, number);
        energy = new Energy(setup.landscape, setup.firstPoints.of(number, rng));
        proposal = setup.proposal;
        chain = chainOf(proposal);
        rows = setup.rows();
        observed = setup.observesSteps;
        recorded = setup.options.recorders().contains(Recorder.RUNGS);
        stepsBetweenSheds = Math.max(FEWEST_STEPS_BETWEEN_SHEDS, setup.encoding.binary().rows.index.length);
        nextShed = steps + stepsBetweenSheds;
        best = new BestBits(energy.landscape().variableCount());
        best.consider(energy, steps);
        good = setup.options.poolSize() > 1 ? new GoodStates(setup.options.poolSize()) : null;
        if (good != null) {
            good.consider(energy);
        }
    }

    /** Fixes τ and λ for the steps that follow. */
    void hold(Moment now) {
        double newTau = tau(ladder, rung, now);
        double newLambda = lambda(ladder, rung, now);
        boolean shed = steps >= nextShed;
        if (shed) {
            nextShed = steps + stepsBetweenSheds;
            chain.shedRounding();
        }
        if (shed || newTau != tau || newLambda != lambda) {
            tau = newTau;
            lambda = newLambda;
            chain.setTarget(tau, lambda);
        }
    }

    void setProposal(KernelFactory proposal) {
        if (proposal.equals(this.proposal)) {
            return;
        }
        if (kernels.size() == MOST_KERNELS && !kernels.containsKey(proposal)) {
            kernels.clear();
        }
        this.proposal = proposal;
        chain = kernels.computeIfAbsent(proposal, this::chainOf);
        energyChanged();
    }

    private MarkovChain chainOf(KernelFactory factory) {
        if (factory.usesGradient() != energy.landscape().gradient) {
            throw new IllegalArgumentException(
                    "a ladder's proposal differs from the options' in usesGradient(); give the search a proposal of that kind");
        }
        return new MarkovChain(energy, rng, factory, this::considerOffer);
    }

    private void considerOffer() {
        best.considerWithinStep(energy, steps + 1);
    }

    void setRowWeight(int row, double weight) {
        if (energy.landscape().gradient) {
            throw new IllegalStateException("setRowWeight() with a gradient proposal; ask Search.weighsRows() first");
        }
        energy.rows().set(Objects.checkIndex(row, rows), weight);
        energyChanged();
    }

    /** Has the kernel start afresh at the next {@link #hold}. */
    private void energyChanged() {
        chain.dropTwin();
        tau = Double.NaN;
    }

    void advance(int count) {
        boolean watched = observed || recorded || good != null;
        for (int s = 0; s < count; s++) {
            int flips = chain.step();
            steps++;
            if (flips > 0) {
                accepted++;
                if (best.isFollowing()) {
                    journal(flips);
                }
                best.consider(energy, steps);
            }
            if (watched) {
                report(flips);
            }
        }
    }

    private void journal(int flips) {
        for (int k = 0; k < flips; k++) {
            best.noteFlip(chain.flipped(k));
        }
    }

    /** Tells the ladder, the recorder and the pool of a step that kept this many flips. */
    private void report(int flips) {
        if (observed) {
            ladder.observe(rung, energy.value(lambda));
        }
        if (recorded && recorder != null) {
            recorder.observe(steps, 1, Math.min(1, flips), energy.value(lambda), energy.isFeasible(), tau, lambda);
        }
        if (good != null && flips > 0) {
            for (int k = 0; k < flips; k++) {
                good.noteFlip(chain.flipped(k));
            }
            good.consider(energy);
        }
    }

    @Override
    double objective() {
        return energy.objective();
    }

    @Override
    double violation() {
        return energy.violation();
    }

    @Override
    int violatedRowCount() {
        return energy.rows().violatedCount();
    }

    @Override
    byte[] bits() {
        byte[] bits = new byte[best.bits.length];
        energy.copyTo(bits);
        return bits;
    }

    @Override
    double bestObjective() {
        return best.objective();
    }

    @Override
    long bestStep() {
        return best.step();
    }

    @Override
    byte[] bestBits() {
        return best.bits.clone();
    }

    @Override
    void discardBest() {
        best.raiseBar(Double.POSITIVE_INFINITY);
    }

    @Override
    List<GoodStates.State> goodStates() {
        return good == null ? List.of() : good.states();
    }

    @Override
    void audit() {
        chain.audit();
    }
}
