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
 *   <li>The paper samples at one temperature. The exponential cooling is that of google-research/discs, in 500 stairs. α is fixed, as in the
 *       paper, where that code sets it anew at each step.
 * </ul>
 *
 * @param stepSize α
 * @param decay the last τ, as a share of the first
 */
public record Dmala(double stepSize, double decay) implements Schedule, KernelFactory {
    private static final int STAIRS = 500;
    private static final int HOLD_STEPS = 20;

    public Dmala {
        if (!(stepSize > 0) || !(decay > 0)) {
            throw new IllegalArgumentException("give a step-size and a decay above 0");
        }
    }

    /** Gives the defaults. */
    public Dmala() {
        this(0.2, 0.01);
    }

    @Override
    public Kernel kernel(Chain chain) {
        IndependentFlips flips = chain.independentFlips();
        return () -> {
            int count = flips.draw(-chain.tau() / stepSize);
            double energyChange = 0;
            for (int k = 0; k < count; k++) {
                energyChange += chain.flip(flips.drawn(k));
            }
            return Math.log(chain.random().nextDouble()) < -energyChange / chain.tau() + flips.logProposalRatio();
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
