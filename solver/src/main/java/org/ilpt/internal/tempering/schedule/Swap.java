package org.ilpt.internal.tempering.schedule;

import java.util.List;
import java.util.stream.IntStream;
import org.ilpt.internal.search.Rng;

/**
 * Non-reversible parallel tempering: rounds of swaps between neighbouring places, on the even and the odd pairs in turn.
 * One ratio serves both ladders. It is the paper's temperature swap when λ is shared, and its penalty swap when τ is.
 */
final class Swap {
    private final Replica[] byPlace;
    private final Rng rng;
    private final long[] tried;
    private final long[] accepted;
    private int parity;

    /** Takes the chains in the order of their places. */
    Swap(List<? extends Replica> chains, Rng rng) {
        byPlace = chains.toArray(Replica[]::new);
        this.rng = rng;
        tried = new long[byPlace.length - 1];
        accepted = new long[byPlace.length - 1];
    }

    Replica at(int place) {
        return byPlace[place];
    }

    /** Tries one round of swaps, at the temperatures after this much cooling. */
    void round(double halvings) {
        for (int place = parity; place < tried.length; place += 2) {
            Replica a = byPlace[place];
            Replica b = byPlace[place + 1];
            double betaA = 1 / a.tau(halvings);
            double betaB = 1 / b.tau(halvings);
            double logRatio = (betaA - betaB) * (a.objective() - b.objective())
                    + (betaA * a.lambda - betaB * b.lambda) * (a.violation() - b.violation());
            tried[place]++;
            if (Math.log(rng.nextDouble()) < logRatio) {
                accepted[place]++;
                exchange(a, b);
                byPlace[place] = b;
                byPlace[place + 1] = a;
            }
        }
        parity ^= 1;
    }

    /** Returns the share of swaps accepted between each place and the next, or 0 where none was tried. */
    List<Double> rates() {
        return IntStream.range(0, tried.length)
                .mapToObj(place -> (double) accepted[place] / (double) Math.max(1, tried[place]))
                .toList();
    }

    /** Returns the mean of the {@link #rates} of equal ladders, or nothing if there are none. */
    static List<Double> meanRates(List<Swap> ladders) {
        List<List<Double>> rates = ladders.stream().map(Swap::rates).toList();
        return IntStream.range(0, rates.isEmpty() ? 0 : rates.get(0).size())
                .mapToObj(place -> rates.stream()
                        .mapToDouble(each -> each.get(place))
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
