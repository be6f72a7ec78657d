import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import org.ilpt.spi.Chain;
import org.ilpt.spi.FlipWeights;
import org.ilpt.spi.ForwardingLadder;
import org.ilpt.spi.Kernel;
import org.ilpt.spi.KernelFactory;
import org.ilpt.spi.Ladder;
import org.ilpt.spi.Moment;
import org.ilpt.spi.Schedule;

/**
 * ReSCO (Li and Zhang, "Reheated Gradient-based Discrete Sampling for Combinatorial Optimization", 2025): iSCO, in which a chain that wanders on
 * one contour of the energy is reheated to its critical temperature. That is the τ at which its specific heat, Var(E) / τ², was highest before it
 * first wandered, in the first half of the run. Give it as the schedule of the method sa.
 *
 * <p>Departures from the authors' code, PotatoJnny/ReSCO, besides those in Isco.java:
 *
 * <ul>
 *   <li>In the second half of a run, their code computes each new τ and does not pass it to the sampler. Here the cooling and reheating go on.
 *   <li>The specific heat is computed, and a chain is reheated, at every 20th step and not at each.
 * </ul>
 *
 * @param decay the last τ of a chain that is never reheated, as a share of the first
 * @param threshold a step stays on the contour if it moves the energy by less than this ε. The authors recommend 0.01, and their code has 0.5
 * @param wandering the number N of such steps in a row after which a chain is reheated
 */
public record Resco(double decay, double threshold, int wandering) implements Schedule {
    private static final double TARGET_ACCEPTANCE = 0.574;
    private static final int STAIRS = 500;
    private static final int HOLD_STEPS = 20;

    /** The number of energies in a variance, and the first steps, whose descent from the start would pass for a peak. */
    private static final int SAMPLE_SIZE = 100;

    private static final int SKIPPED_STEPS = 200;

    public Resco {
        if (!(decay > 0) || !(threshold > 0) || wandering < 1) {
            throw new IllegalArgumentException("give a decay and a threshold above 0, and a wandering of 1 or more");
        }
    }

    /** Gives the defaults. */
    public Resco() {
        this(0.001, 0.01, 100);
    }

    @Override
    public Ladder ladder(Search search) {
        Ladder annealing = search.defaultLadder();
        Thermostat[] thermostats = new Thermostat[annealing.rungs()];
        Arrays.setAll(thermostats, rung -> new Thermostat(this, annealing.tau(rung, Moment.START)));
        return new ForwardingLadder(annealing) {
            @Override
            public double tau(int rung, Moment now) {
                return thermostats[rung].tau(now.progress());
            }

            @Override
            public boolean observesSteps() {
                return true;
            }

            @Override
            public void observe(int rung, double energy) {
                thermostats[rung].observe(energy);
            }

            @Override
            public OptionalLong reheats() {
                return OptionalLong.of(Arrays.stream(thermostats)
                        .mapToLong(each -> each.reheats)
                        .sum());
            }

            @Override
            public int holdSteps() {
                return HOLD_STEPS;
            }

            @Override
            public Optional<KernelFactory> proposal() {
                return Optional.of(new PathSampler());
            }
        };
    }

    /** One chain's temperature. Its place in the cooling is the progress through the budget, less what its reheats have undone. */
    private static final class Thermostat {
        private final Resco settings;
        private final double firstTau;
        private final double[] recent = new double[SAMPLE_SIZE];
        private long steps;
        private int stepsOnContour;
        private double last = Double.NaN;
        private boolean wandered;
        private double peakHeat;
        private double criticalPlace;
        private double undone;
        private long reheats;

        Thermostat(Resco settings, double firstTau) {
            this.settings = settings;
            this.firstTau = firstTau;
        }

        void observe(double energy) {
            recent[(int) (steps++ % SAMPLE_SIZE)] = energy;
            stepsOnContour = Math.abs(energy - last) < settings.threshold() ? stepsOnContour + 1 : 0;
            last = energy;
        }

        double tau(double progress) {
            boolean wanders = stepsOnContour >= settings.wandering();
            reheats += wanders && !wandered ? 1 : 0;
            wandered = wanders;
            if (wanders) {
                undone = progress - criticalPlace;
            }
            double tau = firstTau * Math.pow(settings.decay(), Math.floor((progress - undone) * STAIRS) / STAIRS);
            if (reheats == 0 && steps >= SKIPPED_STEPS && progress < 0.5) {
                double heat = variance() / (tau * tau);
                if (heat >= peakHeat) {
                    peakHeat = heat;
                    criticalPlace = progress;
                }
            }
            return tau;
        }

        private double variance() {
            double sum = 0;
            double squares = 0;
            for (double energy : recent) {
                sum += energy - last;
                squares += (energy - last) * (energy - last);
            }
            return (squares - sum * sum / SAMPLE_SIZE) / SAMPLE_SIZE;
        }
    }

    /** iSCO's kernel. A plug-in is one file, so it cannot be shared with Isco.java. */
    private record PathSampler() implements KernelFactory {
        @Override
        public boolean isExact() {
            return false;
        }

        @Override
        public Kernel kernel(Chain chain) {
            FlipWeights weights = chain.weights();
            return new Kernel() {
                private double length = 1;

                @Override
                public boolean step() {
                    int count = (int) Math.round(length);
                    weights.draw(count);
                    double energyChange = 0;
                    for (int k = 0; k < count; k++) {
                        energyChange += chain.flip(weights.drawn(k));
                    }
                    boolean accepted = weights.accept(-energyChange / chain.tau());
                    length += (accepted ? 1 : 0) - TARGET_ACCEPTANCE;
                    length = Math.max(1, Math.min(length, chain.size()));
                    return accepted;
                }
            };
        }
    }
}
