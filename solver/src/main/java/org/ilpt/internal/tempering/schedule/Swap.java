package org.ilpt.internal.tempering.schedule;

import java.util.List;
import java.util.stream.IntStream;
import org.ilpt.internal.search.Rng;

/**
 * Non-reversible parallel tempering: rounds of swaps between neighbouring rungs, on the even and the odd pairs in turn.
 * One ratio serves both ladders. It is the paper's temperature swap when λ is shared, and its penalty swap when τ is.
 */
final class Swap {
    private final Replica[] byRung;
    private final Rng rng;
    private final long[] tried;
    private final long[] accepted;
    private int parity;

    /** Takes the chains in the order of their rungs. */
    Swap(List<? extends Replica> chains, Rng rng) {
        byRung = chains.toArray(Replica[]::new);
        this.rng = rng;
        tried = new long[byRung.length - 1];
        accepted = new long[byRung.length - 1];
    }

    Replica at(int rung) {
        return byRung[rung];
    }

    /** Tries one round of swaps, at the temperatures after this much cooling. */
    void round(double halvings) {
        for (int rung = parity; rung < tried.length; rung += 2) {
            Replica a = byRung[rung];
            Replica b = byRung[rung + 1];
            double betaA = 1 / a.tau(halvings);
            double betaB = 1 / b.tau(halvings);
            double logRatio = (betaA - betaB) * (a.objective() - b.objective())
                    + (betaA * a.lambda - betaB * b.lambda) * (a.violation() - b.violation());
            tried[rung]++;
            if (Math.log(rng.nextDouble()) < logRatio) {
                accepted[rung]++;
                exchange(a, b);
                byRung[rung] = b;
                byRung[rung + 1] = a;
            }
        }
        parity ^= 1;
    }

    /** Returns the share of swaps accepted between each rung and the next, or 0 where none was tried. */
    List<Double> rates() {
        return IntStream.range(0, tried.length)
                .mapToObj(rung -> (double) accepted[rung] / (double) Math.max(1, tried[rung]))
                .toList();
    }

    /** Returns the mean of the {@link #rates} of equal ladders, or nothing if there are none. */
    static List<Double> meanRates(List<Swap> ladders) {
        List<List<Double>> rates = ladders.stream().map(Swap::rates).toList();
        return IntStream.range(0, rates.isEmpty() ? 0 : rates.get(0).size())
                .mapToObj(rung -> rates.stream()
                        .mapToDouble(each -> each.get(rung))
                        .average()
                        .orElseThrow())
                .toList();
    }

    private static void exchange(Replica a, Replica b) {
        double tau = a.firstTau;
        double lambda = a.lambda;
        a.firstTau = b.firstTau;
        a.lambda = b.lambda;
        b.firstTau = tau;
        b.lambda = lambda;
    }
}
