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
 * DMALA, the discrete Metropolis-adjusted Langevin algorithm (Zhang, Liu and Liu, "A Langevin-like Sampler for Discrete Distributions", 2022).
 * Every bit j flips independently with the probability σ(−Δ_j / 2τ − 1 / 2α), and one Metropolis–Hastings test follows. Give it as the proposal to
 * sample with it, or as the schedule of the method sa to anneal.
 *
 * <p>Departures:
 *
 * <ul>
 *   <li>Δ_j is the exact change in energy. For the quadratic energy of an independent set, so is the gradient's estimate.
 *   <li>The paper samples at one temperature. The exponential cooling is that of google-research/discs, in 500 stairs.
 *   <li>The paper fixes α, which cannot suit both ends of the cooling: a chain may never leave the empty set. Here α adapts towards an acceptance
 *       rate of 0.574, as in discs' sampling runs. Its annealing runs instead scale each step's odds to a sum of 3.
 * </ul>
 *
 * @param stepSize the first α
 * @param decay the last τ, as a share of the first
 * @param adaptation how far 1 / 2α moves for each step's acceptance, 1 or 0, less 0.574. Only with 0 is the kernel exact
 */
public record Dmala(double stepSize, double decay, double adaptation) implements Schedule, KernelFactory {
    private static final double TARGET_ACCEPTANCE = 0.574;
    private static final int STAIRS = 500;
    private static final int HOLD_STEPS = 20;

    /** α changes only this often, since a step that keeps it can reuse the odds of the last. */
    private static final int STEPS_PER_ADAPTATION = 8;

    public Dmala {
        if (!(stepSize > 0) || !(decay > 0) || !(adaptation >= 0)) {
            throw new IllegalArgumentException("give a step-size and a decay above 0, and an adaptation of 0 or more");
        }
    }

    /** Gives the defaults. */
    public Dmala() {
        this(0.2, 0.01, 1.0 / 32);
    }

    @Override
    public boolean isExact() {
        return adaptation == 0;
    }

    @Override
    public Kernel kernel(Chain chain) {
        IndependentFlips flips = chain.independentFlips();
        return new Kernel() {
            /** 1 / 2α, by which the log odds of every flip are lowered. */
            private double damping = 1 / (2 * stepSize);

            private double excessAcceptance;
            private long steps;

            @Override
            public boolean step() {
                int count = flips.draw(-2 * chain.tau() * damping);
                double energyChange = 0;
                for (int k = 0; k < count; k++) {
                    energyChange += chain.flip(flips.drawn(k));
                }
                double logRatio = -energyChange / chain.tau() + flips.logProposalRatio();
                boolean accepted = Math.log(chain.random().nextDouble()) < logRatio;
                adapt(accepted);
                return accepted;
            }

            private void adapt(boolean accepted) {
                excessAcceptance += (accepted ? 1 : 0) - TARGET_ACCEPTANCE;
                if (++steps % STEPS_PER_ADAPTATION == 0) {
                    damping -= adaptation * excessAcceptance;
                    excessAcceptance = 0;
                }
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
                return Optional.of(Dmala.this);
            }
        };
    }
}
