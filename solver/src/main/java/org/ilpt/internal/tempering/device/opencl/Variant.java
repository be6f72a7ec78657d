package org.ilpt.internal.tempering.device.opencl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ilpt.Hardware;
import org.ilpt.internal.tempering.device.DeviceModel;
import org.ilpt.internal.tempering.device.Layout;
import org.ilpt.internal.tempering.device.Shape;

/**
 * What one build of the kernel takes as constant. Models of any size share a few variants, so a driver's cache of builds
 * serves nearly every search.
 *
 * @param items the work-items of a group
 * @param localBytes the most local memory that a group may take
 */
record Variant(DeviceModel model, int items, long localBytes) {
    /** A chain's arrays, in the order in which they get local memory. */
    private static final List<String> ARRAYS = List.of("SUM", "DELTA", "TALLY", "LEAF");

    /** More than the kernel's {@code Board} takes without its tasks, at the most flips and levels. */
    private static final int BOARD_BYTES = 2560;

    private static final int TASK_BYTES = 12;
    private static final int GENERAL_TASK_BYTES = 24;
    private static final int MOST_TASKS = 64;
    private static final int MOST_GENERAL_TASKS = 256;

    /**
     * Chooses a group's share of local memory. On a crowded card that shrinks, so that all chains still run at once, unless
     * a flip's many atomic updates need it more.
     */
    static Variant of(Shape shape, Hardware hardware, int items, long deviceLocalBytes) {
        double crowding = shape.model().hasHeavyFlips() || !hardware.isGpu() ? 1 : Math.max(1, shape.load(hardware));
        return new Variant(shape.model(), items, (long) (deviceLocalBytes / crowding));
    }

    Variant withItems(int count) {
        return new Variant(model, count, localBytes);
    }

    /** Returns how many of the {@link #ARRAYS} a launch keeps in local memory. */
    int staged() {
        long board = BOARD_BYTES + 2L * tasks() * (hasGeneralRows() ? GENERAL_TASK_BYTES : TASK_BYTES);
        int count = ARRAYS.size();
        while (count > 0 && board + bytesOfFirst(count) > localBytes) {
            count--;
        }
        return count;
    }

    long stagedBytes() {
        return bytesOfFirst(staged());
    }

    /** Returns the compiler's options that define the kernel's macros. */
    String macros() {
        List<String> macros = new ArrayList<>(List.of(
                "ITEMS=" + items,
                "L=" + model.ints[Layout.FLIPS],
                "HEIGHT=" + model.ints[Layout.LEVELS],
                "HAS_GENERAL_ROWS=" + (hasGeneralRows() ? 1 : 0),
                "IS_DENSE=" + (isDense() ? 1 : 0),
                "MOST_TASKS=" + tasks(),
                "STAGED=" + staged()));
        for (int k = 0; k < ARRAYS.size(); k++) {
            macros.add(ARRAYS.get(k) + "_SPACE=" + (k < staged() ? "local" : "global"));
        }
        return "-D " + String.join(" -D ", macros);
    }

    private boolean hasGeneralRows() {
        return model.ints[Layout.GENERAL_ROWS] > 0;
    }

    /** Tells whether a step reaches nearly every block of weights, so that it is quicker to weigh all than to list them. */
    private boolean isDense() {
        return model.ints[Layout.FLIPS] * model.meanNeighbours() >= 2.0 * leaves() / Layout.BLOCK;
    }

    /** Returns how many short rows, and how many long ones, a step can leave to the whole group. */
    private int tasks() {
        return Math.min(2 * items, hasGeneralRows() ? MOST_GENERAL_TASKS : MOST_TASKS);
    }

    private int leaves() {
        return model.ints[Layout.LEVEL_STARTS + 1];
    }

    private long bytesOfFirst(int arrays) {
        int[] at = model.ints;
        long[] words = {
            (long) model.chainFloats() - leaves() + at[Layout.CHAIN_INTS] - at[Layout.STALE_BLOCKS],
            at[Layout.TALLIES] - at[Layout.UNIT_DELTAS],
            at[Layout.BEST_DIRECTIONS] - at[Layout.TALLIES],
            leaves()
        };
        return Integer.BYTES * Arrays.stream(words, 0, arrays).sum();
    }
}
