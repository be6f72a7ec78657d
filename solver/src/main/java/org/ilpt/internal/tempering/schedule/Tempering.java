package org.ilpt.internal.tempering.schedule;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ilpt.Device;
import org.ilpt.DeviceException;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.Options;
import org.ilpt.internal.presolve.Presolve;
import org.ilpt.internal.presolve.Presolved;
import org.ilpt.internal.problem.BinaryEncoding;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Budget;
import org.ilpt.internal.search.Incumbents;
import org.ilpt.internal.search.Proof;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.search.SearchDiagnostics;
import org.ilpt.internal.search.Termination;

/** The paper's Algorithm 1 under any of its four schedules, on any device: rounds of steps, each followed by swaps. */
public final class Tempering {
    private final Options options;
    private final Budget budget;
    private final Incumbents incumbents;
    private final Presolved presolved;
    private final BinaryEncoding encoding;
    private final Setup setup;
    private final Cooling cooling;

    /** What the fixed parts of the variables add to the cost of the bits. */
    private final double costOfNoBits;

    private Tempering(Model model, Presolved presolved, Options options, Budget budget, Incumbents incumbents) {
        this.options = options;
        this.budget = budget;
        this.incumbents = incumbents;
        this.presolved = presolved;
        encoding = encode(model, presolved);
        setup = new Setup(
                options,
                encoding,
                FirstPoints.from(options.start().map(start -> presolved.project(start.values())), encoding));
        cooling = new Cooling(budget, options.cooling());
        costOfNoBits = presolved.problem().costOf(presolved.problem().lower) + presolved.offset();
    }

    /** Searches the model's problem, which must have no empty range. */
    public static Termination solve(
            Model model, Problem problem, Options options, Budget budget, Incumbents incumbents) {
        return Presolve.ofContinuous(problem)
                .map(presolved -> new Tempering(model, presolved, options, budget, incumbents).run())
                .orElseGet(() -> new Termination(Proof.NO_SOLUTION, 0));
    }

    /** Throws the {@link InputException} with which {@link #solve} would refuse the model, if it would. */
    public static void requireTakes(Model model, Problem problem) {
        Presolve.ofContinuous(problem).ifPresent(presolved -> encode(model, presolved));
    }

    private static BinaryEncoding encode(Model model, Presolved presolved) {
        return new BinaryEncoding(presolved.problem(), j -> model.variableName(presolved.original(j)));
    }

    private double[] decode(byte[] bits) {
        return presolved.postsolve(encoding.decode(bits));
    }

    private Termination run() {
        if (setup.landscape.variableCount() == 0) {
            double[] only = decode(new byte[0]);
            if (!encoding.binary().isFeasible(new double[0])) {
                return new Termination(Proof.NO_SOLUTION, 0);
            }
            boolean sound = incumbents.submit(costOfNoBits, () -> only, 0, "trivial");
            return new Termination(sound ? Proof.NONE_BETTER : Proof.NOTHING, 0);
        }
        try (Ensemble ensemble = Ensemble.open(setup, budget, cooling)) {
            return sample(ensemble);
        } catch (InputException e) {
            throw options.device() == Device.CPU ? e : new DeviceException(e, incumbents.best());
        }
    }

    private Termination sample(Ensemble ensemble) {
        List<? extends Replica> chains = ensemble.chains();
        int interval = setup.swapInterval();
        List<Swap> ladders = IntStream.range(0, setup.swaps() ? chains.size() / setup.rungs : 0)
                .mapToObj(k -> new Swap(
                        chains.subList(k * setup.rungs, (k + 1) * setup.rungs), new Rng(options.seed(), -1 - k)))
                .toList();
        AcceptanceLog acceptance = new AcceptanceLog(chains, budget);
        long step = 0;
        collect(chains);
        while (!budget.isSpent(step)) {
            long length = Math.min(ensemble.longestRound(step), budget.stepsLeft(step));
            step += setup.swaps() ? Math.min(length, interval - step % interval) : length;
            ensemble.runTo(step);
            acceptance.afterRound(step);
            collect(chains);
            if (options.checkState()) {
                chains.stream().filter(chain -> chain.steps > 0).forEach(Replica::audit);
            }
            if (step % interval == 0) {
                double halvings = cooling.halvings(step);
                ladders.forEach(ladder -> ladder.round(halvings));
            }
        }
        if (Double.isInfinite(incumbents.bestCost())) {
            incumbents.noteMiss(decode(Collections.min(chains, Comparator.comparingDouble(Replica::violation))
                    .bits()));
        }
        acceptance.endStretch();
        return new Termination(
                Proof.NOTHING,
                acceptance.steps(),
                new SearchDiagnostics(
                        acceptance.overall(),
                        acceptance.stretches(),
                        Swap.meanRates(ladders),
                        List.of(),
                        List.of(),
                        ensemble.deviceUse()));
    }

    /** Passes on the best point of any chain, the first such chain's if several tie. */
    private void collect(List<? extends Replica> chains) {
        Replica leader = chains.get(0);
        for (Replica chain : chains) {
            leader = chain.bestObjective() < leader.bestObjective() ? chain : leader;
        }
        double cost = leader.bestObjective() + costOfNoBits;
        if (cost < Incumbents.threshold(incumbents.bestCost())) {
            byte[] bits = leader.bestBits();
            if (!incumbents.submit(cost, () -> decode(bits), leader.bestStep(), "sampler")) {
                leader.discardBest();
            }
        }
    }
}
