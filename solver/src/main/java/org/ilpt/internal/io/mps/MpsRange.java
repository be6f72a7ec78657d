package org.ilpt.internal.io.mps;

import java.util.Optional;
import org.ilpt.internal.io.text.Numbers;

/**
 * Two sides of a row as MPS states them: one side and a width, from which a reader computes the other.
 *
 * @param type {@code G} if the side is the lower one, and {@code L} if it is the upper
 */
record MpsRange(char type, double side, double width) {
    /** Returns a form that gives both sides back exactly. Crossed sides have none, and rounding spoils a few others. */
    static Optional<MpsRange> of(double lower, double upper) {
        double difference = upper - lower;
        for (double width : new double[] {difference, Math.nextUp(difference), Math.nextDown(difference)}) {
            if (lower < upper && Double.isFinite(Numbers.asLimit(width))) {
                if (lower + width == upper) {
                    return Optional.of(new MpsRange('G', lower, width));
                } else if (upper - width == lower) {
                    return Optional.of(new MpsRange('L', upper, width));
                }
            }
        }
        return Optional.empty();
    }
}
