package org.ilpt.reports.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers the same way in every locale and on every JDK. The keys of runs depend on this form. */
public final class Decimals {
    private Decimals() {}

    /** Returns the fewest digits that read back as this value. */
    public static String exact(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        // Double.toString changed its digits in JDK 19.
        BigDecimal full = new BigDecimal(value);
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = full.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (rounded.doubleValue() == value) {
                return text(rounded);
            }
        }
    }

    /** Returns a value with no trailing zeros, and no exponent unless it is huge or tiny. */
    public static String text(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return Math.abs(stripped.scale()) > 20 ? stripped.toString() : stripped.toPlainString();
    }
}
