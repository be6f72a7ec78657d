package org.ilpt.internal.tempering.schedule;

import java.util.List;
import org.ilpt.Proposal;
import org.ilpt.bench.Family;
import org.ilpt.bench.Workload;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.tempering.energy.Energy;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** A round of swaps on a ladder of 15, without the rebuild that each chain which moved then makes. */
public class SwapBench extends Family {
    private static final int CHAINS = 15;

    private Swap swap;

    @Setup
    public void burnIn() {
        Workload workload = Workload.of(set);
        Energy typical = workload.typicalState(Proposal.MLBP);
        byte[] bits = new byte[workload.model().variableCount()];
        typical.copyTo(bits);
        Chain[] chains = new Chain[CHAINS];
        for (int place = 0; place < CHAINS; place++) {
            Energy energy = new Energy(typical.landscape(), bits);
            chains[place] = new Chain(energy, workload.kernel(Proposal.MLBP, energy), null, bits.length);
            chains[place].firstTau = workload.tau() * Math.pow(2, place / (CHAINS - 1.0));
            chains[place].lambda = workload.lambda();
            chains[place].hold(0);
            chains[place].advance(bits.length);
        }
        swap = new Swap(List.of(chains), new Rng(0, 0));
    }

    @Benchmark
    public void swap() {
        swap.round(0);
    }
}
