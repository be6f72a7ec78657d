package org.ilpt.internal.tempering.proposal;

import java.util.Optional;

/** Computes every variable's weight in one pass. All implementations give the same bits. */
public interface Sweep {
    /** The plain loop, which runs on any JVM. */
    Sweep SCALAR = (cost, delta, direction, perCost, perDelta, weights, count) -> {
        for (int j = 0; j < count; j++) {
            weights[j] = RoughExp.exp2(exponent(cost[j], delta[j], direction[j], perCost, perDelta));
        }
    };

    /** Sets each of the first {@code count} weights to the rough power of two of its {@link #exponent}. */
    void fill(
            float[] cost, float[] delta, float[] direction, float perCost, float perDelta, double[] weights, int count);

    static float exponent(float cost, float delta, float direction, float perCost, float perDelta) {
        return (cost * perCost + delta * perDelta) * direction;
    }

    /** Returns the SIMD loop, if this JVM has the {@link VectorModule}. */
    static Optional<Sweep> simd() {
        Optional<Module> vector = VectorModule.find();
        if (vector.isEmpty()) {
            return Optional.empty();
        }
        Sweep.class.getModule().addReads(vector.get());
        try {
            return Optional.of(Class.forName(Sweep.class.getPackageName() + ".VectorSweep")
                    .asSubclass(Sweep.class)
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException | LinkageError e) {
            // An incubating API may change between JDKs, and the plain loop gives the same results.
            return Optional.empty();
        }
    }
}
