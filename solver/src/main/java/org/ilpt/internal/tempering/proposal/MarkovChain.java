package org.ilpt.internal.tempering.proposal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.tempering.energy.Energy;
import org.ilpt.internal.tempering.energy.Touched;
import org.ilpt.spi.Chain;
import org.ilpt.spi.FlipWeights;
import org.ilpt.spi.IndependentFlips;
import org.ilpt.spi.Kernel;
import org.ilpt.spi.KernelFactory;
import org.jspecify.annotations.Nullable;

/**
 * One chain's {@link Energy} and target, moved by a {@link Kernel}. The kernel can only flip bits, so whatever it does, the energy is that of the state.
 * A step allocates nothing once the list of its flips has grown.
 */
public final class MarkovChain implements Chain {
    private static final int FIRST_CAPACITY = 8;

    final Energy energy;
    final Rng rng;

    /** Counts the flips that stand, and so names the present state for as long as none is taken back. */
    long version;

    private final RandomGenerator random;
    private final boolean gradient;
    private final Kernel kernel;
    private final Runnable offers;
    private InformedDraws[] draws = {};
    private @Nullable IndependentDraws independent;

    /** The same state on the landscape with the other kind of deltas, once the kernel has asked for one of those. */
    private @Nullable Energy twin;

    /** The flips of this step. Where they are many, pairs that cancel are dropped. */
    private int[] flipped = new int[FIRST_CAPACITY];

    private int flips;
    private long versionBeforeStep;
    private boolean stepping;
    private boolean[] marks = {};
    private double tau = 1;
    private double lambda = 1;

    /** Takes over {@code energy}, whose landscape must have the kind of deltas that {@code factory} uses. */
    public MarkovChain(Energy energy, Rng rng, KernelFactory factory) {
        this(energy, rng, factory, () -> {});
    }

    /** Does the same, and calls {@code offers} whenever the kernel offers the state of {@code energy} as a solution. */
    public MarkovChain(Energy energy, Rng rng, KernelFactory factory, Runnable offers) {
        this.offers = offers;
        this.energy = energy;
        this.rng = rng;
        random = rng.asGenerator();
        gradient = energy.landscape().gradient;
        kernel = factory.kernel(this);
    }

    /** Sets the target. Call it before the first step, and whenever something else has changed the energy. */
    public void setTarget(double tau, double lambda) {
        this.tau = tau;
        this.lambda = lambda;
        for (InformedDraws each : draws) {
            each.forget();
        }
        if (independent != null) {
            independent.forget();
        }
        kernel.targetChanged();
    }

    /** Recomputes the sums of real numbers. {@link #setTarget} must follow. */
    public void shedRounding() {
        energy.shedRounding();
        dropTwin();
    }

    /** Hears that something else has flipped bits or weighed rows. {@link #setTarget} must follow. */
    public void dropTwin() {
        twin = null;
    }

    /** Makes one step. Returns how many flips it kept, which is 0 if the proposal was rejected or empty. */
    public int step() {
        begin();
        stepping = true;
        boolean accepted = kernel.step();
        stepping = false;
        if (version != versionBeforeStep) {
            if (accepted) {
                keep();
            } else {
                takeBack();
            }
        }
        return flips;
    }

    private void begin() {
        flips = 0;
        energy.begin();
    }

    private void keep() {
        for (InformedDraws each : draws) {
            each.keep();
        }
        versionBeforeStep = version;
    }

    /** Returns the k-th variable that the last step flipped. */
    public int flipped(int k) {
        return flipped[k];
    }

    /** Throws {@link IllegalStateException} if anything kept incrementally differs from a recomputation. */
    public void audit() {
        energy.audit();
        if (twin != null) {
            twin.audit();
        }
        for (InformedDraws each : draws) {
            each.audit();
        }
    }

    @Override
    public double flip(int j) {
        if (!stepping || flips == flipped.length || twin != null) {
            prepareFlip(j);
        }
        double change = energy.flip(j, lambda);
        flipped[flips++] = j;
        version++;
        return change;
    }

    /** Does what few flips need. */
    private void prepareFlip(int j) {
        if (!stepping) {
            throw new IllegalStateException("a kernel may flip only within step()");
        }
        if (flips == flipped.length) {
            makeRoom();
        }
        if (twin != null) {
            twin.flip(j, lambda);
        }
    }

    @Override
    public void undo() {
        if (version != versionBeforeStep) {
            takeBack();
            begin();
        }
    }

    private void takeBack() {
        for (InformedDraws each : draws) {
            each.rewindTo(versionBeforeStep);
        }
        if (independent != null) {
            independent.rewindTo(versionBeforeStep);
        }
        energy.undo(flipped, flips);
        if (twin != null) {
            flipBack(twin);
        }
        flips = 0;
        version = versionBeforeStep;
    }

    private void flipBack(Energy other) {
        for (int k = 0; k < flips; k++) {
            other.flip(flipped[k], lambda);
        }
    }

    /** Tells whether this step began at {@code since}, and has flipped just the first {@code count} of {@code variables}, in their order. */
    boolean hasFlippedOnly(int[] variables, int count, long since) {
        boolean same = beganAt(since, count);
        for (int k = 0; same && k < count; k++) {
            same = flipped[k] == variables[k];
        }
        return same;
    }

    /** Tells whether this step began at the version {@code since}, and has made {@code count} flips. */
    boolean beganAt(long since, int count) {
        return since == versionBeforeStep && flips == count && version - since == count;
    }

    /** Grows the list up to twice the number of variables. From then on it keeps each variable that stands flipped, once. */
    private void makeRoom() {
        if (flips < 2L * size()) {
            flipped = Arrays.copyOf(flipped, 2 * flips);
            return;
        }
        boolean[] odd = marks();
        for (int k = 0; k < flips; k++) {
            odd[flipped[k]] ^= true;
        }
        flips = 0;
        for (int j = 0; j < odd.length; j++) {
            if (odd[j]) {
                odd[j] = false;
                flipped[flips++] = j;
            }
        }
    }

    @Override
    public void offer() {
        if (!stepping) {
            throw new IllegalStateException("a kernel may offer a state only within step()");
        }
        offers.run();
    }

    @Override
    public int changed(int[] bits) {
        Touched touched = energy.touched();
        if (version == versionBeforeStep) {
            return 0;
        }
        if (touched.size() > touched.items.length) {
            for (int j = 0; j < size(); j++) {
                bits[j] = j;
            }
            return size();
        }
        boolean[] listed = marks();
        int count = list(touched.items, touched.size(), listed, bits, list(flipped, flips, listed, bits, 0));
        for (int k = 0; k < count; k++) {
            listed[bits[k]] = false;
        }
        return count;
    }

    /** Appends to the {@code count} entries of {@code bits} those of the first {@code length} variables that are new, and returns the new count. */
    private static int list(int[] variables, int length, boolean[] listed, int[] bits, int count) {
        int end = count;
        for (int k = 0; k < length; k++) {
            if (!listed[variables[k]]) {
                listed[variables[k]] = true;
                bits[end++] = variables[k];
            }
        }
        return end;
    }

    /** Returns a flag for each variable. All are false, and must be left so. */
    private boolean[] marks() {
        if (marks.length == 0) {
            marks = new boolean[size()];
        }
        return marks;
    }

    @Override
    public double delta(int j) {
        return (gradient ? twin() : energy).energyDelta(j, lambda);
    }

    @Override
    public void deltas(float[] into) {
        (gradient ? twin() : energy).energyDeltas(into, lambda);
    }

    @Override
    public double estimate(int j) {
        return (gradient ? energy : twin()).energyDelta(j, lambda);
    }

    private Energy twin() {
        if (twin == null) {
            byte[] bits = new byte[size()];
            energy.copyTo(bits);
            twin = new Energy(energy.landscape().twin(), bits);
            energy.rows().copyWeightsTo(twin.rows());
        }
        return twin;
    }

    @Override
    public FlipWeights weights() {
        return follow(new Balancing(energy));
    }

    @Override
    public FlipWeights weights(DoubleUnaryOperator g) {
        return follow(new GivenBalancing(energy, g));
    }

    @Override
    public IndependentFlips independentFlips() {
        if (independent == null) {
            independent = new IndependentDraws(this);
        }
        return independent;
    }

    private FlipWeights follow(Balancing balancing) {
        if (stepping) {
            throw new IllegalStateException(
                    "weights() is called within a step; call it once, before the kernel is returned");
        }
        draws = Arrays.copyOf(draws, draws.length + 1);
        draws[draws.length - 1] = new InformedDraws(this, balancing);
        return draws[draws.length - 1];
    }

    @Override
    public int size() {
        return energy.directions().length;
    }

    @Override
    public int bit(int j) {
        return energy.bit(j);
    }

    @Override
    public double cost(int j) {
        return energy.landscape().cost[j];
    }

    @Override
    public double tau() {
        return tau;
    }

    @Override
    public double lambda() {
        return lambda;
    }

    @Override
    public double objective() {
        return energy.objective();
    }

    @Override
    public double violation() {
        return energy.violation();
    }

    @Override
    public double energy() {
        return energy.value(lambda);
    }

    @Override
    public RandomGenerator random() {
        return random;
    }
}
