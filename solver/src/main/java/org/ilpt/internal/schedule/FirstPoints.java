package org.ilpt.internal.schedule;

import org.ilpt.Options;
import org.ilpt.internal.program.BinaryEncoding;
import org.ilpt.internal.search.Rng;

/** Where chains begin. Several threads ask at once. */
@FunctionalInterface
interface FirstPoints {
    /** Returns the bits of the chain with this number and random stream. */
    byte[] of(int chain, Rng rng);

    /** Returns the options' start for every chain, or else coin flips. */
    static FirstPoints askedBy(Options options, BinaryEncoding encoding) {
        return (chain, rng) -> options.start()
                .map(start -> encoding.encode(start.values()))
                .orElseGet(() -> {
                    byte[] bits = new byte[encoding.binary().variableCount()];
                    for (int j = 0; j < bits.length; j++) {
                        bits[j] = (byte) (rng.nextLong() >>> 63);
                    }
                    return bits;
                });
    }
}
