package org.ilpt.internal.tempering.device;

import static org.ilpt.internal.tempering.device.Layout.BLOCK;

import java.util.Arrays;

/** Holds a chain's buffers against a recomputation at its point, and throws {@link IllegalStateException} at a difference. */
final class DeviceAudit {
    /** A device's quick exp is good to a few digits, and its argument to a float's precision of its larger term. */
    private static final double LOG_TOLERANCE = 1e-3;

    private static final double FLOAT_TOLERANCE = 1e-6;

    private final DeviceModel model;
    private final ChainImage fresh;

    DeviceAudit(DeviceModel model, byte[] bits) {
        this.model = model;
        fresh = new ChainImage(model, bits);
    }

    /** Whole numbers must be equal. */
    void requireState(int[] ints, long[] activities, long[] counters) {
        int kept = model.ints[Layout.BEST_DIRECTIONS];
        require("delta or tally", Arrays.mismatch(ints, 0, kept, fresh.ints, 0, kept));
        require("activity", Arrays.mismatch(activities, fresh.activities));
        require("counters entry", Arrays.mismatch(counters, 0, Layout.ACCEPTED, fresh.counters, 0, Layout.ACCEPTED));
    }

    void requireTree(float[] tree, double perCost, double perViolation) {
        int[] header = model.ints;
        for (int j = 0; j < header[Layout.UNIT_DELTAS]; j++) {
            double cost = perCost * model.floats[Layout.RELATIVE_COSTS + j];
            double unit = perViolation * fresh.ints[header[Layout.UNIT_DELTAS] + j];
            double general =
                    perViolation * model.floats[Layout.DELTA_UNIT] * fresh.ints[header[Layout.GENERAL_DELTAS] + j];
            double log = Math.max(
                    Layout.SMALLEST_LOG_WEIGHT,
                    Math.min(
                            Layout.LARGEST_LOG_WEIGHT,
                            -0.5 * fresh.ints[j] * (cost + unit + general) - Layout.LOG_WEIGHT_OFFSET));
            double tolerance = LOG_TOLERANCE + FLOAT_TOLERANCE * (Math.abs(cost) + Math.abs(unit) + Math.abs(general));
            boolean right = fresh.ints[j] == 0 ? tree[j] == 0 : Math.abs(Math.log(tree[j]) - log) <= tolerance;
            require("weight", right ? -1 : j);
        }
        for (int level = 1; level < header[Layout.LEVELS]; level++) {
            int below = header[Layout.LEVEL_STARTS + level - 1];
            int start = header[Layout.LEVEL_STARTS + level];
            for (int node = start; node < header[Layout.LEVEL_STARTS + level + 1]; node++) {
                double sum = 0;
                for (int first = below + (node - start) * BLOCK, child = first;
                        child < Math.min(start, first + BLOCK);
                        child++) {
                    sum += tree[child];
                }
                require("sum of weights", Math.abs(tree[node] - sum) <= FLOAT_TOLERANCE * sum ? -1 : node);
            }
        }
    }

    private static void require(String what, int mismatch) {
        if (mismatch >= 0) {
            throw new IllegalStateException(
                    "on the device, " + what + " " + mismatch + " differs from a recomputation");
        }
    }
}
