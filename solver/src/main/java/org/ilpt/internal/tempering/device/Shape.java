package org.ilpt.internal.tempering.device;

import java.util.Optional;
import java.util.stream.LongStream;
import org.ilpt.Hardware;
import org.ilpt.InputException;

/**
 * The sizes of one search's buffers.
 *
 * @param changesPerChain the most steps of a launch if it reports each one's change in energy, and else 0
 */
public record Shape(DeviceModel model, int chains, int changesPerChain) {
    /** Buffers are indexed by ints, and TornadoVM puts a header before each. */
    private static final long MOST_BYTES_IN_BUFFER = Integer.MAX_VALUE - (1 << 10);

    /** So many chains share a compute unit at little cost to each one's speed, and with its state in local memory. */
    private static final int CHAINS_PER_UNIT = 4;

    /** The most work-items of a chain. NVIDIA's driver allows no more. */
    private static final int LARGEST_GROUP = 256;

    /** One warp, which gives light flips the most steps in all on a crowded card. */
    private static final int SMALLEST_GROUP = 32;

    public long bytesPerChain() {
        return chainBuffers().sum();
    }

    /** Throws {@link InputException}, with the number of chains that would fit, unless all do. */
    void requireFit(Hardware hardware, String moreMemory) {
        long fitting = fittingChains(hardware);
        if (chains > fitting) {
            throw new InputException("too little device memory: " + chains + " chains and the model need "
                    + mebibytes(modelBuffers().sum() + chains * bytesPerChain())
                    + ", and " + hardware.name() + " has " + mebibytes(hardware.memoryBytes()) + ", with "
                    + mebibytes(largestBuffer(hardware)) + " at most in one buffer; "
                    + (fitting > 0
                            ? "use " + fitting + " chains or fewer over all ladders, or " + moreMemory
                            : moreMemory + ", or use --device cpu"));
        }
    }

    /**
     * Returns how many ladders of this many chains fill a card, and 1 for a processor. They all run at once, as a few left over would take a whole
     * turn. They take half of what its memory allows at most, which leaves room for the driver and other programs.
     */
    public int fillingLadders(Hardware hardware, int chainsPerLadder) {
        long filling = Math.min(room(hardware), fittingChains(hardware) / 2);
        return hardware.isGpu() ? (int) Math.max(1, filling / chainsPerLadder) : 1;
    }

    /** Returns the group size to try first. A processor would run the items in turn. */
    public int groupSize(Hardware hardware) {
        if (!hardware.isGpu()) {
            return 1;
        }
        boolean crowded = load(hardware) > 1;
        if (model.hasHeavyFlips()) {
            return crowded ? LARGEST_GROUP / 2 : LARGEST_GROUP;
        }
        return crowded ? SMALLEST_GROUP : LARGEST_GROUP / 2;
    }

    /** Returns the chains over those that fill a card. */
    public double load(Hardware hardware) {
        return (double) chains / (double) room(hardware);
    }

    /** Names the ladders, of this many chains each, that would fill a card if these chains leave most of it idle. */
    public Optional<String> idleWarning(Hardware hardware, int chainsPerLadder) {
        long ladders = fillingLadders(hardware, chainsPerLadder);
        return 2L * chains < room(hardware) && ladders * chainsPerLadder > chains
                ? Optional.of(hardware.name() + " has room for about " + room(hardware)
                        + " chains at once, and will be mostly idle with " + chains + "; leave out --ladders to get "
                        + ladders)
                : Optional.empty();
    }

    /** Returns how many chains fill a card. */
    private static long room(Hardware hardware) {
        return (long) CHAINS_PER_UNIT * hardware.computeUnits();
    }

    private long fittingChains(Hardware hardware) {
        long largestBuffer = largestBuffer(hardware);
        return modelBuffers().anyMatch(bytes -> bytes > largestBuffer)
                ? 0
                : Math.min(
                        (hardware.memoryBytes() - modelBuffers().sum()) / bytesPerChain(),
                        largestBuffer / chainBuffers().max().orElseThrow());
    }

    private static long largestBuffer(Hardware hardware) {
        return Math.min(hardware.largestBufferBytes(), MOST_BYTES_IN_BUFFER);
    }

    private LongStream modelBuffers() {
        return LongStream.of(
                (long) Integer.BYTES * model.ints.length,
                (long) Long.BYTES * model.longs.length,
                (long) Float.BYTES * model.floats.length);
    }

    private LongStream chainBuffers() {
        return LongStream.of(
                (long) Integer.BYTES * model.chainInts(),
                (long) Long.BYTES * model.chainLongs(),
                (long) Float.BYTES * model.chainFloats(),
                (long) Long.BYTES * Layout.COUNTERS,
                (long) Float.BYTES * Layout.TARGET,
                (long) Float.BYTES * changesPerChain);
    }

    private static String mebibytes(long bytes) {
        return ((bytes + (1 << 20) - 1) >> 20) + " MiB";
    }
}
