package org.ilpt.harness.slurm;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ilpt.InputException;
import org.ilpt.harness.text.Words;

/** Reads and writes amounts in Slurm's notation. A text that is no such amount is an {@link InputException}. */
final class Amounts {
    static final long LEAST_MEGABYTES = 512;

    private static final Pattern TIME = Pattern.compile("(?:(\\d{1,7})-)?(\\d{1,9}(?::\\d{1,2}){0,2})");
    private static final Pattern MEMORY = Pattern.compile("(\\d{1,9})(?:([MGT])B?)?", Pattern.CASE_INSENSITIVE);
    private static final long[] FIELD_SECONDS = {3600, 60, 1};

    private Amounts() {}

    /** Reads M, M:S, H:M:S, D-H, D-H:M or D-H:M:S, and rounds up to whole minutes as Slurm does. */
    static long minutes(String text) {
        Matcher time = TIME.matcher(text);
        long seconds = 0;
        if (time.matches()) {
            String days = time.group(1);
            String[] fields = time.group(2).split(":", -1);
            int first = days != null || fields.length == 3 ? 0 : 1;
            seconds = days == null ? 0 : Long.parseLong(days) * 86_400;
            for (int i = 0; i < fields.length; i++) {
                seconds += Long.parseLong(fields[i]) * FIELD_SECONDS[first + i];
            }
        }
        if (seconds == 0) {
            throw new InputException("time is " + Words.quote(text)
                    + "; give a time above zero as minutes, H:MM:SS or D-HH:MM:SS, such as 2:00:00");
        }
        return (seconds + 59) / 60;
    }

    /** Writes minutes as H:MM:SS. */
    static String clock(long minutes) {
        return String.format(Locale.ROOT, "%d:%02d:00", minutes / 60, minutes % 60);
    }

    /** Reads a size such as {@code 4G}. A bare number counts megabytes. */
    static long megabytes(String text) {
        Matcher size = MEMORY.matcher(text);
        long megabytes = 0;
        if (size.matches()) {
            String unit = size.group(2) == null ? "M" : size.group(2).toUpperCase(Locale.ROOT);
            megabytes = Long.parseLong(size.group(1)) << (10 * "MGT".indexOf(unit));
        }
        if (megabytes < LEAST_MEGABYTES) {
            throw new InputException("memory is " + Words.quote(text) + "; give a whole number with M, G or T, and "
                    + LEAST_MEGABYTES + "M or more, such as 4G");
        }
        return megabytes;
    }

    /** Reads the value of a setting that counts jobs. */
    static int jobs(String key, String text, int least) {
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least) {
            throw new InputException(key + " is " + Words.quote(text) + "; give a whole number, " + least + " or more");
        }
        return Integer.parseInt(text);
    }
}
