import java.util.Optional;
import org.ilpt.spi.Chain;
import org.ilpt.spi.FlipWeights;
import org.ilpt.spi.ForwardingLadder;
import org.ilpt.spi.Kernel;
import org.ilpt.spi.KernelFactory;
import org.ilpt.spi.Ladder;
import org.ilpt.spi.Moment;
import org.ilpt.spi.Schedule;

/**
 * iSCO (Sun, Goshvadi, Nova, Schuurmans and Dai, "Revisiting Sampling for Combinatorial Optimization", 2023): a path auxiliary sampler under
 * exponential cooling, whose path length adapts towards an acceptance rate of 0.574. Give it as the schedule of the method sa.
 *
 * <p>Departures from the authors' code, google-research/discs:
 *
 * <ul>
 *   <li>Δ_j is the exact change in energy. For their quadratic energy of an independent set, so is their gradient's estimate.
 *   <li>Their 32 chains share one length, which moves by their mean acceptance probability less 0.574. Here each chain has its own, which moves by
 *       its own acceptance, 1 or 0, less 0.574.
 *   <li>The way back takes the path's bits in the same order, and theirs in reverse. Both leave the target invariant.
 *   <li>τ falls in 500 stairs, since each change rebuilds the weights.
 * </ul>
 *
 * @param decay the last τ, as a share of the first
 * @param pathLength how many bits the first step flips. Keep it odd if it does not adapt, or the parity of x can never change
 * @param adaptation a factor of the length's moves. Only with 0 is the kernel exact
 */
public record Isco(double decay, int pathLength, double adaptation) implements Schedule, KernelFactory {
    private static final double TARGET_ACCEPTANCE = 0.574;
    private static final int STAIRS = 500;
    private static final int HOLD_STEPS = 20;

    public Isco {
        if (!(decay > 0) || pathLength < 1 || !(adaptation >= 0)) {
            throw new IllegalArgumentException(
                    "give a decay above 0, a path-length of 1 or more, and an adaptation of 0 or more");
        }
    }

    /** Gives the defaults. */
    public Isco() {
        this(0.01, 1, 1);
    }

    @Override
    public boolean isExact() {
        return adaptation == 0;
    }

    @Override
    public Kernel kernel(Chain chain) {
        FlipWeights weights = chain.weights();
        return new Kernel() {
            private double length = Math.min(pathLength, chain.size());

            @Override
            public boolean step() {
                int count = (int) Math.round(length);
                weights.draw(count);
                double energyChange = 0;
                for (int k = 0; k < count; k++) {
                    energyChange += chain.flip(weights.drawn(k));
                }
                boolean accepted = weights.accept(-energyChange / chain.tau());
                length += adaptation * ((accepted ? 1 : 0) - TARGET_ACCEPTANCE);
                length = Math.max(1, Math.min(length, chain.size()));
                return accepted;
            }
        };
    }

    @Override
    public Ladder ladder(Search search) {
        return new ForwardingLadder(search.defaultLadder()) {
            @Override
            public double tau(int rung, Moment now) {
                return super.tau(rung, Moment.START) * Math.pow(decay, Math.floor(now.progress() * STAIRS) / STAIRS);
            }

            @Override
            public int holdSteps() {
                return HOLD_STEPS;
            }

            @Override
            public Optional<KernelFactory> proposal() {
                return Optional.of(Isco.this);
            }
        };
    }
}
