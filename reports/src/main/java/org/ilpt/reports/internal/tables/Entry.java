package org.ilpt.reports.internal.tables;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/** The unescaped text at one row and column. */
public record Entry(String text, Mark mark) {
    /** Stands where there is no value. */
    public static final Entry NONE = plain("-");

    public static final Entry BLANK = plain("");

    public static Entry plain(String text) {
        return new Entry(text, Mark.NONE);
    }

    public static Entry count(long count) {
        return plain(Long.toString(count));
    }

    public static Entry number(OptionalDouble value, DoubleFunction<String> format) {
        return value.isPresent() ? plain(format.apply(value.orElseThrow())) : NONE;
    }

    /** Marks a value that leaves out some runs. */
    public Entry partialIf(boolean partial) {
        return partial && !equals(NONE) ? new Entry(text, Mark.PARTIAL) : this;
    }
}
