import java.util.Arrays;
import java.util.Optional;
import org.ilpt.spi.Chain;
import org.ilpt.spi.ForwardingLadder;
import org.ilpt.spi.IndependentFlips;
import org.ilpt.spi.Kernel;
import org.ilpt.spi.KernelFactory;
import org.ilpt.spi.Ladder;
import org.ilpt.spi.Moment;
import org.ilpt.spi.Schedule;

/**
 * RLSA, regularised Langevin simulated annealing (Feng and Yang, "Regularized Langevin Dynamics for Combinatorial Optimization", 2025). Every bit j
 * flips independently with the probability σ((Δ_(d) − Δ_j) / 2τ), where Δ_(d) is the d-th least change in energy. So about d bits flip in each step,
 * also at a local minimum. There is no test, and no target is invariant. τ falls in a straight line to 0, and a chain's point of least energy is
 * repaired greedily. Give it as the schedule of the method sa.
 *
 * <p>Departures from the authors' code, Shengyu-Feng/RLD4CO:
 *
 * <ul>
 *   <li>Δ_j is the exact change in energy, in single precision. Theirs is a gradient, which for an independent set is the same, in half precision.
 *   <li>They repair once, at the end. Here a point of least energy so far is repaired when the chain leaves it for one that is no better, so that
 *       a run has solutions along the way. The chain goes on from the point as it was. Those repairs improve the result a little.
 *       A point that is reached in the last step is not repaired, so a run that ends in its first descent may have no solution.
 *   <li>Their repair takes the vertices of an independent set in their order. This one suits any rows, and takes the flip of least Δ first.
 * </ul>
 *
 * @param distance d
 */
public record Rlsa(int distance) implements Schedule, KernelFactory {
    /** A change in the penalty below this share of λ is rounding. */
    private static final double ROUNDING = 1e-9;

    public Rlsa {
        if (distance < 1) {
            throw new IllegalArgumentException("distance is " + distance + "; give 1 or more");
        }
    }

    /** Gives the defaults. */
    public Rlsa() {
        this(20);
    }

    @Override
    public boolean isExact() {
        return false;
    }

    @Override
    public Ladder ladder(Search search) {
        return new ForwardingLadder(search.defaultLadder()) {
            @Override
            public double tau(int rung, Moment now) {
                return super.tau(rung, Moment.START) * (1 - now.progress());
            }

            @Override
            public int holdSteps() {
                return 1;
            }

            @Override
            public Optional<KernelFactory> proposal() {
                return Optional.of(Rlsa.this);
            }
        };
    }

    @Override
    public Kernel kernel(Chain chain) {
        IndependentFlips flips = chain.independentFlips();
        float[] delta = new float[chain.size()];
        float[] least = new float[Math.min(distance, chain.size())];
        return new Kernel() {
            private double leastEnergy = Double.POSITIVE_INFINITY;
            private boolean atLeastEnergy;

            @Override
            public boolean step() {
                chain.deltas(delta);
                int count = flips.draw(largestOfLeast(delta, least));
                flipDrawn(count);
                boolean improves = chain.energy() < leastEnergy;
                if (improves) {
                    leastEnergy = chain.energy();
                } else if (atLeastEnergy) {
                    chain.undo();
                    repair(chain);
                    chain.offer();
                    chain.undo();
                    flipDrawn(count);
                }
                atLeastEnergy = improves;
                return true;
            }

            private void flipDrawn(int count) {
                for (int k = 0; k < count; k++) {
                    chain.flip(flips.drawn(k));
                }
            }
        };
    }

    /** Fills {@code least} with the least values, in rising order, and returns its last. */
    private static float largestOfLeast(float[] values, float[] least) {
        Arrays.fill(least, Float.POSITIVE_INFINITY);
        float bar = Float.POSITIVE_INFINITY;
        for (float value : values) {
            if (value < bar) {
                int place = least.length - 1;
                for (; place > 0 && least[place - 1] > value; place--) {
                    least[place] = least[place - 1];
                }
                least[place] = value;
                bar = least[least.length - 1];
            }
        }
        return bar;
    }

    /** Flips bits that lower the violation until there is none, and then bits that lower the objective and violate nothing. */
    private static void repair(Chain chain) {
        for (int flipsLeft = 2 * chain.size(); flipsLeft > 0; flipsLeft--) {
            boolean feasible = chain.violation() < ROUNDING;
            int best = -1;
            double bestDelta = feasible ? 0 : Double.POSITIVE_INFINITY;
            for (int j = 0; j < chain.size(); j++) {
                double delta = chain.delta(j);
                if (delta < bestDelta) {
                    double penaltyChange = delta - (1 - 2 * chain.bit(j)) * chain.cost(j);
                    if (penaltyChange < (feasible ? ROUNDING : -ROUNDING) * chain.lambda()) {
                        best = j;
                        bestDelta = delta;
                    }
                }
            }
            if (best < 0) {
                return;
            }
            chain.flip(best);
        }
    }
}
