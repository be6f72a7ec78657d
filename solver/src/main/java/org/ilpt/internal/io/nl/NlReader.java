package org.ilpt.internal.io.nl;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.ilpt.InputException;
import org.ilpt.Sense;
import org.ilpt.internal.io.ParsedModel;
import org.ilpt.internal.io.SosMembers;
import org.ilpt.internal.io.text.Lines;
import org.ilpt.internal.io.text.Messages;
import org.ilpt.internal.io.text.Numbers;

/** Reads a linear model in AMPL's .nl format (Gay, "Writing .nl Files", 2005). The file has no names, so the variables are v0, v1, … and the rows c0, c1, …. */
public final class NlReader {
    /** These bits of a suffix's kind tell what has it, and are 0 for variables. */
    private static final int SUFFIX_OWNER = 3;

    private static final int REAL_SUFFIX = 4;

    /** The values that the file gives some variables to start from. */
    public final Map<Integer, Double> initialValues = new HashMap<>();

    private final Lines lines;
    private final ParsedModel draft;
    private final NlHeader header;
    private final NlTokens in;

    /** Each row's lower and upper side in turn. They wait for the constants, which may come later. */
    private final DoubleStream.Builder sides = DoubleStream.builder();

    private final Map<Integer, Double> constants = new HashMap<>();

    /** The suffixes sosno and ref, by variable. A file leaves out the values that are 0. */
    private final Map<Integer, Double> setNumbers = new TreeMap<>();

    private final Map<Integer, Double> weights = new HashMap<>();
    private long setLine;
    private boolean hasSides;
    private boolean hasBounds;
    private int expressions;
    private long rowTerms;
    private long objectiveTerms;

    public NlReader(Lines lines, ParsedModel draft) {
        this.lines = lines;
        this.draft = draft;
        header = new NlHeader(lines);
        in = header.body;
    }

    public void read() {
        for (int key = in.key(); key != NlTokens.END; key = in.key()) {
            readSegment(key);
        }
        if ((header.rows > 0 && !hasSides)
                || (header.variables > 0 && !hasBounds)
                || expressions < header.objectives
                || rowTerms < header.rowTerms
                || objectiveTerms < header.objectiveTerms) {
            throw in.cutShort();
        }
        double[] limits = sides.build().toArray();
        for (int i = 0; i < header.rows; i++) {
            double constant = constants.getOrDefault(i, 0.0);
            draft.addRow("c" + i, limits[2 * i] - constant, limits[2 * i + 1] - constant);
        }
        addSets();
    }

    /** The variables with one nonzero sosno form a set, of type 1 if that is positive and else of type 2. */
    private void addSets() {
        Map<Double, SosMembers> sets = new HashMap<>();
        setNumbers.forEach((j, number) -> {
            if (number != 0) {
                sets.computeIfAbsent(number, key -> draft.addSos("", number > 0 ? 1 : 2, setLine))
                        .add(j, weights.getOrDefault(j, 0.0));
            }
        });
    }

    private void readSegment(int key) {
        switch (key) {
            case 'C' -> readRowConstant(index(header.rows));
            case 'O' -> {
                index(header.objectives);
                draft.sense(in.whole() == 0 ? Sense.MINIMIZE : Sense.MAXIMIZE);
                draft.offset(constant("the objective"));
                expressions++;
            }
            case 'r' -> readSides();
            case 'b' -> readBounds();
            case 'J' -> {
                int row = index(header.rows);
                rowTerms += readPairs(header.variables, (j, value) -> draft.addTerm(row, j, value));
            }
            case 'G' -> {
                index(header.objectives);
                if (!hasBounds) {
                    throw damaged("the objective's terms come before the bounds");
                }
                objectiveTerms +=
                        readPairs(header.variables, (j, value) -> draft.addTerm(ParsedModel.OBJECTIVE, j, value));
            }
            case 'x' -> readPairs(header.variables, initialValues::put);
            case 'd' -> readPairs(header.rows, (i, value) -> {});
            case 'k' -> {
                for (int left = in.whole(); left > 0; left--) {
                    in.record();
                    in.whole();
                }
            }
            case 'S' -> readSuffix();
            case 'V', 'F' -> throw lines.unsupported("nonlinear expressions and defined variables");
            case 'L' -> throw lines.unsupported("logical constraints");
            default -> throw damaged(Messages.quote(Character.toString(key)) + " begins no segment");
        }
    }

    private void readRowConstant(int row) {
        double constant = constant("constraint " + row);
        if (constant != 0) {
            constants.put(row, constant);
        }
    }

    /** Reads the nonlinear part of a row or the objective, which must be a number. */
    private double constant(String owner) {
        int key = in.key();
        if (key == NlTokens.END) {
            throw in.cutShort();
        } else if (key != 'n' && key != 's' && key != 'l') {
            throw lines.error(owner
                    + " is nonlinear, and ilpt solves linear models alone; linearise it, or choose another solver");
        }
        double value = in.constant(key);
        if (Double.isInfinite(value)) {
            throw damaged(owner + " has an infinite constant");
        }
        return value;
    }

    private void readSides() {
        if (hasSides) {
            throw damaged("the sides come twice");
        }
        hasSides = true;
        for (int i = 0; i < header.rows; i++) {
            for (double limit : limits()) {
                sides.add(Numbers.asLimit(limit));
            }
        }
    }

    private void readBounds() {
        hasBounds = true;
        for (int j = 0; j < header.variables; j++) {
            double[] limits = limits();
            draft.columns.get(draft.columns.use("v" + j)).integer = header.isInteger(j);
            draft.columns.setLower(j, limits[0]);
            draft.columns.setUpper(j, limits[1]);
        }
    }

    /** Reads a lower and an upper limit. */
    private double[] limits() {
        return switch (in.key()) {
            case '0' -> new double[] {in.real(), in.real()};
            case '1' -> new double[] {Double.NEGATIVE_INFINITY, in.real()};
            case '2' -> new double[] {in.real(), Double.POSITIVE_INFINITY};
            case '3' -> new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
            case '4' -> {
                double value = in.real();
                yield new double[] {value, value};
            }
            case '5' -> throw lines.unsupported("complementarity constraints");
            case NlTokens.END -> throw in.cutShort();
            default -> throw damaged("a side or bound is of no kind from 0 to 4");
        };
    }

    /** Reads a count n, and then n records of an index and a value. Returns n. */
    private int readPairs(int indices, BiConsumer<Integer, Double> action) {
        int count = index(indices + 1);
        for (int k = 0; k < count; k++) {
            in.record();
            action.accept(index(indices), in.real());
        }
        return count;
    }

    /**
     * Suffixes are hints, but for the two that define special ordered sets. AMPL's sos and sosref only mark the binary variables and rows that it has
     * already written for a piecewise-linear term.
     */
    private void readSuffix() {
        int kind = in.whole();
        int count = in.whole();
        String name = in.name();
        boolean kept = (kind & SUFFIX_OWNER) == 0 && (name.equals("sosno") || name.equals("ref"));
        setLine = name.equals("sosno") ? lines.number() : setLine;
        for (int k = 0; k < count; k++) {
            in.record();
            int index = kept ? index(header.variables) : in.whole();
            double value = (kind & REAL_SUFFIX) != 0 ? in.real() : in.whole();
            if (kept) {
                (name.equals("ref") ? weights : setNumbers).put(index, value);
            }
        }
    }

    private int index(int count) {
        int index = in.whole();
        if (index < 0 || index >= count) {
            throw damaged("the number " + index + " is beyond what the header counts");
        }
        return index;
    }

    private InputException damaged(String fault) {
        return lines.error(fault + "; give the file as the modelling tool wrote it");
    }
}
