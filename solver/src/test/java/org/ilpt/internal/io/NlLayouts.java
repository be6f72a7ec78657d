package org.ilpt.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Sense;

/** Writes a model as an .nl file, in text or in binary of either byte order, with random constants, comments and hints. */
public final class NlLayouts {
    private final ByteBuffer out = ByteBuffer.allocate(1 << 14);
    private final Random random;
    private final boolean binary;

    public NlLayouts(boolean binary, Random random) {
        this.random = random;
        this.binary = binary;
        out.order(random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    /** Returns the model with the format's names, and its integer variables last. */
    static Model reordered(Model model) {
        ModelBuilder nl = Model.builder().sense(model.sense()).offset(model.offset());
        int[] place = new int[model.variableCount()];
        int next = 0;
        for (boolean integer : new boolean[] {false, true}) {
            for (int j = 0; j < place.length; j++) {
                if (model.isInteger(j) == integer) {
                    String name = "v" + next++;
                    place[j] = integer
                            ? nl.addInteger(name, model.cost(j), model.lower(j), model.upper(j))
                            : nl.addContinuous(name, model.cost(j), model.lower(j), model.upper(j));
                }
            }
        }
        for (int i = 0; i < model.rowCount(); i++) {
            nl.addRow("c" + i, model.rowLower(i), model.rowUpper(i));
            for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
                nl.addTerm(i, place[model.entryVariable(k)], model.entryCoefficient(k));
            }
        }
        return nl.build();
    }

    /** Takes a model that is {@link #reordered}. */
    public byte[] write(Model model) {
        int n = model.variableCount();
        int m = model.rowCount();
        text((binary ? "b" : "g") + "3 1 1 0\t# problem\n " + n + " " + m + " 1 0 0\n 0 " + random.nextInt(2)
                + "\n 0 0\n 0 0 0\n 0 0 "
                + (out.order() == ByteOrder.BIG_ENDIAN ? 2 : 1) + " 1\n 0 "
                + IntStream.range(0, n).filter(model::isInteger).count()
                + " 0 0 0 # discrete\n " + model.nonzeroCount() + " " + n + "\n 0 0\n 0 0 0 0 0\n");
        record("S", 4, 1, "hint");
        record("", 0, 0.5);
        int[] constants = random.ints(m, -1, 2).toArray();
        for (int i = 0; i < m; i++) {
            record("C", i);
            if (random.nextBoolean()) {
                record("n", (double) constants[i]);
            } else {
                record("l", constants[i]);
            }
        }
        record("O", 0, model.sense() == Sense.MAXIMIZE ? 1 : 0);
        record("n", model.offset());
        record("x", 1);
        record("", n - 1, 7.0);
        record("r");
        IntStream.range(0, m).forEach(i -> limits(model.rowLower(i) + constants[i], model.rowUpper(i) + constants[i]));
        record("b");
        IntStream.range(0, n).forEach(j -> limits(model.lower(j), model.upper(j)));
        record("k", n - 1);
        IntStream.range(1, n).forEach(j -> record("", 0));
        for (int i = 0; i < m; i++) {
            record("J", i, model.rowEnd(i) - model.rowStart(i));
            IntStream.range(model.rowStart(i), model.rowEnd(i))
                    .forEach(k -> record("", model.entryVariable(k), model.entryCoefficient(k)));
        }
        record("G", 0, n);
        IntStream.range(0, n).forEach(j -> record("", j, model.cost(j)));
        return Arrays.copyOf(out.array(), out.position());
    }

    private void limits(double lower, double upper) {
        if (lower == upper) {
            record("4", lower);
        } else if (Double.isFinite(lower) && Double.isFinite(upper)) {
            record("0", lower, upper);
        } else if (Double.isFinite(upper)) {
            record("1", upper);
        } else if (Double.isFinite(lower)) {
            record("2", lower);
        } else {
            record("3");
        }
    }

    private void record(String key, Object... fields) {
        text(key);
        for (Object field : fields) {
            if (!binary) {
                text(" " + field);
            } else if (field instanceof Integer whole) {
                out.putInt(whole);
            } else if (field instanceof Double real) {
                out.putDouble(real);
            } else {
                out.putInt(field.toString().length());
                text(field.toString());
            }
        }
        text(binary ? "" : random.nextBoolean() ? "\n" : "\t#a remark\n");
    }

    private void text(String text) {
        out.put(text.getBytes(UTF_8));
    }
}
