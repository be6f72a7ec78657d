package org.ilpt.baselines.process;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.Optional;

/**
 * One line from the child. Marks at both ends tell it from what native code prints, and from a line that a kill cut off.
 *
 * @param kind what happened
 * @param seconds when it happened, on the child's clock, which starts with the search
 * @param detail one line of text, whose meaning depends on the kind
 */
public record Message(Kind kind, double seconds, String detail) {
    private static final String OPENING = "<ilpt ";
    private static final String CLOSING = " ilpt>";
    private static final int BYTES_PER_NONZERO = Integer.BYTES + Double.BYTES;

    public enum Kind {
        /** The search began. */
        STARTED,
        /** The solver has a new best solution, which {@link Message#values} unpacks. */
        FOUND,
        /** The solver has solved an LP relaxation, whose optimum {@link Message#values} unpacks. */
        RELAXED,
        /** The solver has a new bound, which is the detail. */
        BOUNDED,
        /** The solver ended. The detail names an {@link Outcome}. */
        FINISHED,
        /** The child cannot go on. The detail is the cause. */
        FAILED
    }

    static Message found(double seconds, double[] values) {
        return ofValues(Kind.FOUND, seconds, values);
    }

    static Message ofValues(Kind kind, double seconds, double[] values) {
        int nonzeros = 0;
        for (double value : values) {
            nonzeros += value != 0 ? 1 : 0;
        }
        ByteBuffer bytes = ByteBuffer.allocate(nonzeros * BYTES_PER_NONZERO);
        for (int j = 0; j < values.length; j++) {
            if (values[j] != 0) {
                bytes.putInt(j).putDouble(values[j]);
            }
        }
        return new Message(kind, seconds, Base64.getEncoder().encodeToString(bytes.array()));
    }

    /** Returns the message on this line, if it is a whole one. */
    public static Optional<Message> parse(String line) {
        if (!line.startsWith(OPENING) || !line.endsWith(CLOSING)) {
            return Optional.empty();
        }
        String[] parts = line.substring(OPENING.length(), line.length() - CLOSING.length())
                .split(" ", 3);
        return Optional.of(new Message(Kind.valueOf(parts[0]), Double.parseDouble(parts[1]), parts[2]));
    }

    String toLine() {
        return OPENING + kind + " " + seconds + " " + detail + CLOSING;
    }

    public double[] values(int variables) {
        double[] values = new double[variables];
        ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(detail));
        while (bytes.hasRemaining()) {
            int variable = bytes.getInt();
            values[variable] = bytes.getDouble();
        }
        return values;
    }
}
