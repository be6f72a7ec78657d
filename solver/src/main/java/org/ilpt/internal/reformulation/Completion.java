package org.ilpt.internal.reformulation;

import org.ilpt.internal.problem.Feasibility;

/** Sets the binary variables that switch a disjunction's rows to exactly 0 or 1, so that a big-M gains nothing from the integrality tolerance. */
interface Completion {
    /** Changes a point in place. Where a value that decides it is open, which is NaN, an added variable is open too. */
    void apply(double[] values);

    /** Rounds an indicator, which is the model's own variable, if it passes for an integer. */
    record Rounding(int indicator) implements Completion {
        @Override
        public void apply(double[] values) {
            double nearest = Math.rint(values[indicator]) + 0.0;
            if (Math.abs(values[indicator] - nearest) <= Feasibility.INTEGRALITY_TOLERANCE) {
                values[indicator] = nearest;
            }
        }
    }

    /** Switches a semi-continuous variable on if it is nearer to its range than to 0. */
    record NearerPart(int variable, double lower, double upper, int on) implements Completion {
        @Override
        public void apply(double[] values) {
            double x = values[variable];
            values[on] = Double.isNaN(x) ? x : Math.max(lower - x, x - upper) < Math.abs(x) ? 1 : 0;
        }
    }

    /**
     * Chooses the run that has an SOS's largest member and, for type 2, its larger neighbour. If any run leaves only members within a
     * tolerance of 0 outside, this one does.
     *
     * @param runs the binary variable of each run, which may be the run's one member
     */
    @SuppressWarnings("ArrayRecordComponent")
    record LargestRun(int[] members, int[] runs) implements Completion {
        @Override
        public void apply(double[] values) {
            int largest = 0;
            boolean open = false;
            for (int k = 0; k < members.length; k++) {
                open |= Double.isNaN(size(values, k));
                largest = size(values, k) > size(values, largest) ? k : largest;
            }
            boolean leftwards = runs.length < members.length && size(values, largest - 1) > size(values, largest + 1);
            int chosen = size(values, largest) == 0 ? -1 : leftwards ? largest - 1 : largest;
            for (int r = 0; r < runs.length; r++) {
                if (runs[r] != members[r]) {
                    values[runs[r]] = open ? Double.NaN : r == chosen ? 1 : 0;
                }
            }
        }

        /** A place beyond either end is smaller than any member. */
        private double size(double[] values, int place) {
            return place < 0 || place == members.length ? -1 : Math.abs(values[members[place]]);
        }
    }
}
