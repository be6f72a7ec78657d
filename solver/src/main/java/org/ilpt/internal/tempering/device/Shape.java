package org.ilpt.internal.tempering.device;

import java.util.stream.LongStream;
import org.ilpt.Hardware;
import org.ilpt.InputException;

/**
 * The sizes of one search's buffers.
 *
 * @param risesPerChain the most steps of a launch if it reports each one's change in energy, and else 0
 */
public record Shape(DeviceModel model, int chains, int risesPerChain) {
    /** Buffers are indexed by ints, and TornadoVM puts a header before each. */
    private static final long MOST_BYTES_IN_BUFFER = Integer.MAX_VALUE - (1 << 10);

    public long bytesPerChain() {
        return chainBuffers().sum();
    }

    /** Throws {@link InputException}, with the number of chains that would fit, unless all do. */
    void requireFit(Hardware hardware) {
        long[] modelBuffers = {
            (long) Integer.BYTES * model.ints.length,
            (long) Long.BYTES * model.longs.length,
            (long) Float.BYTES * model.floats.length
        };
        long modelBytes = LongStream.of(modelBuffers).sum();
        long largestBuffer = Math.min(hardware.largestBufferBytes(), MOST_BYTES_IN_BUFFER);
        long fitting = LongStream.of(modelBuffers).anyMatch(bytes -> bytes > largestBuffer)
                ? 0
                : Math.min(
                        (hardware.memoryBytes() - modelBytes) / bytesPerChain(),
                        largestBuffer / chainBuffers().max().orElseThrow());
        if (chains > fitting) {
            throw new InputException("too little device memory: " + chains + " chains and the model need "
                    + mebibytes(modelBytes + chains * bytesPerChain())
                    + ", and " + hardware.name() + " has " + mebibytes(hardware.memoryBytes()) + ", with "
                    + mebibytes(largestBuffer) + " at most in one buffer; "
                    + (fitting > 0
                            ? "use " + fitting + " chains or fewer over all ladders"
                            : "use a larger device, or --device cpu"));
        }
    }

    private LongStream chainBuffers() {
        return LongStream.of(
                (long) Integer.BYTES * model.chainInts(),
                (long) Long.BYTES * model.chainLongs(),
                (long) Float.BYTES * model.chainFloats(),
                (long) Long.BYTES * Layout.LEDGER,
                (long) Float.BYTES * Layout.AIM,
                (long) Float.BYTES * risesPerChain);
    }

    private static String mebibytes(long bytes) {
        return ((bytes + (1 << 20) - 1) >> 20) + " MiB";
    }
}
