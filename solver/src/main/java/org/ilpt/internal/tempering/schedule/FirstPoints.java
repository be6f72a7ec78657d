package org.ilpt.internal.tempering.schedule;

import java.util.Optional;
import org.ilpt.internal.problem.BinaryEncoding;
import org.ilpt.internal.search.Rng;

/** Where chains begin. Several threads ask at once. */
@FunctionalInterface
interface FirstPoints {
    /** Returns the bits of the chain with this number and random stream. */
    byte[] of(int chain, Rng rng);

    /** Returns the start for every chain, or else coin flips. */
    static FirstPoints from(Optional<double[]> start, BinaryEncoding encoding) {
        return (chain, rng) -> start.map(encoding::encode).orElseGet(() -> {
            byte[] bits = new byte[encoding.binary().variableCount()];
            for (int j = 0; j < bits.length; j++) {
                bits[j] = (byte) (rng.nextLong() >>> 63);
            }
            return bits;
        });
    }
}
