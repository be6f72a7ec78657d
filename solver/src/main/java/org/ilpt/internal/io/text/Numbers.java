package org.ilpt.internal.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;

/** Decimal numbers as text, independent of the locale. Parsing is correctly rounded, and undoes formatting exactly. */
public final class Numbers {
    /** Every integer of at most this size is a double. */
    public static final long LARGEST_EXACT = 1L << 53;

    /** Solvers write a missing bound or side as a number of at least this size. */
    private static final double INFINITE_LIMIT = 1e20;

    /** The powers of ten that are doubles. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private Numbers() {}

    public static String format(double value) {
        long whole = (long) value;
        return (double) whole == value && Math.abs(value) <= (double) LARGEST_EXACT
                ? Long.toString(whole)
                : Double.toString(value);
    }

    /** Returns the bound or side that a number in a file stands for. */
    public static double asLimit(double value) {
        return Math.abs(value) >= INFINITE_LIMIT ? value * Double.POSITIVE_INFINITY : value;
    }

    /** Returns whether the word spells out an integer, short of an infinite limit, that its value is not. */
    static boolean isInexactInteger(String word, double value) {
        return Double.isFinite(asLimit(value))
                && word.matches("[-+]?\\d+")
                && new BigDecimal(word).compareTo(new BigDecimal(value)) != 0;
    }

    public static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }

    /**
     * Returns the value of the text, or NaN unless all of it is a number. It may have a sign and an exponent, also with
     * Fortran's {@code D}, or be {@code inf} or {@code infinity}.
     */
    public static double parse(byte[] text, int from, int to) {
        if (to - from > Limits.WORD_BYTES) {
            return Double.NaN;
        }
        boolean negative = from < to && text[from] == '-';
        int first = negative || (from < to && text[from] == '+') ? from + 1 : from;
        long mantissa = 0;
        int point = -1;
        int at = first;
        for (; at < to; at++) {
            if (isDigit(text[at])) {
                mantissa = Math.min(10 * mantissa + (text[at] - '0'), LARGEST_EXACT + 1);
            } else if (text[at] == '.' && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        double size;
        if (at - first == (point < 0 ? 0 : 1)) {
            size = named(new String(text, first, to - first, ISO_8859_1));
        } else {
            double power = (at == to ? 0 : exponent(text, at, to)) - (point < 0 ? 0 : at - point - 1);
            if (Double.isNaN(power)) {
                return Double.NaN;
            } else if (mantissa > LARGEST_EXACT || Math.abs(power) >= POWERS.length) {
                size = slowly(new String(text, first, to - first, ISO_8859_1));
            } else {
                // Both operands are exact, so the one operation rounds correctly.
                size = power < 0 ? (double) mantissa / POWERS[(int) -power] : (double) mantissa * POWERS[(int) power];
            }
        }
        return negative ? 0 - size : size;
    }

    /** Returns the value of a text such as {@code e-7}, or NaN. */
    private static double exponent(byte[] text, int from, int to) {
        int letter = text[from] | 0x20;
        int at = from + 1;
        boolean negative = at < to && text[at] == '-';
        if (negative || (at < to && text[at] == '+')) {
            at++;
        }
        double value = (letter == 'e' || letter == 'd') && at < to ? 0 : Double.NaN;
        for (; at < to; at++) {
            value = isDigit(text[at]) ? 10 * value + (text[at] - '0') : Double.NaN;
        }
        return negative ? -value : value;
    }

    private static double slowly(String number) {
        return Double.parseDouble(number.replace('d', 'e').replace('D', 'e'));
    }

    private static double named(String word) {
        return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity")
                ? Double.POSITIVE_INFINITY
                : Double.NaN;
    }
}
