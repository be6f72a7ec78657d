package org.ilpt.internal.io.solution;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ilpt.Model;
import org.ilpt.Solution;
import org.ilpt.internal.io.ParsedModel;
import org.ilpt.internal.io.nl.NlHeader;
import org.ilpt.internal.io.nl.NlReader;
import org.ilpt.internal.io.text.Lines;
import org.ilpt.internal.io.text.Source;

/**
 * Tells a solution file's layout by its first line. It reads those of MIPLIB, SCIP and Gurobi itself, which differ only
 * in their remarks: a line's last word is the value and all before it is the name, which may therefore hold spaces.
 */
public final class SolutionReader {
    private static final Pattern OBJECTIVE =
            Pattern.compile("(?i)(?:=obj=|objective\\s+value\\s*:|#\\s*objective\\s+value\\s*=)\\s*(\\S+)");
    private static final Pattern NO_SOLUTION = Pattern.compile("(?i)=infeas=.*|no\\s+solution\\s+available");
    private static final Pattern REMARK = Pattern.compile("(?i)#|solution\\s+status\\s*:");
    private static final Pattern COST = Pattern.compile("(?i)\\(obj:[^()]*+\\)$");
    private static final Pattern OTHER_LAYOUT =
            Pattern.compile("(?i)<\\?xml|\\{|(c\\s+)?Problem:|\\d+\\s+\\d+\\s+:\\s+Number");

    private SolutionReader() {}

    /** See {@link org.ilpt.SolutionFiles#read(Model, Path, Consumer)}. */
    public static Solution read(Model model, Source source, Consumer<String> warnings) {
        VariableNames names = new VariableNames(model, source.name());
        return source.parse(warnings, lines -> read(new SolutionParser(model, names, lines, false)));
    }

    /** See {@link org.ilpt.SolutionFiles#readStart(Model, Path, Consumer)}. */
    public static Solution readStart(Model model, Source source, Consumer<String> warnings) {
        return source.parse(
                warnings,
                lines -> NlHeader.begins(lines.preview())
                        ? initialValues(model, lines)
                        : read(new SolutionParser(model, new VariableNames(model, source.name()), lines, true)));
    }

    private static Solution initialValues(Model model, Lines lines) {
        ParsedModel draft = new ParsedModel(lines);
        NlReader reader = new NlReader(lines, draft);
        reader.read();
        return Solution.of(
                model,
                IntStream.range(0, draft.columns.count())
                        .mapToDouble(j -> reader.initialValues.getOrDefault(j, Double.NaN))
                        .toArray());
    }

    /** Refuses a model whose variables a solution file cannot tell apart. */
    static void requireUsableNames(Model model, Path file) {
        new VariableNames(model, file.toString());
    }

    private static Solution read(SolutionParser file) {
        file.next();
        String first = file.line();
        if (file.hasVariable(SolutionParser.beforeLast(first)) && first.matches(".*\\s[-+]?[\\d.]\\S*+")) {
            return readPairs(file);
        } else if (HighsSolution.begins(first)) {
            return HighsSolution.read(file);
        } else if (CbcSolution.begins(first)) {
            return CbcSolution.read(file);
        } else if (OTHER_LAYOUT.matcher(first).lookingAt()) {
            throw file.lines.error("solutions in XML, JSON, GLPK's layouts or HiGHS's old raw style are not supported; "
                    + "write the solver's default style, or a 'name value' line per variable");
        }
        return PbSolution.begins(first) ? PbSolution.read(file) : readPairs(file);
    }

    private static Solution readPairs(SolutionParser file) {
        boolean byGurobi = false;
        for (; !file.line().isEmpty(); file.next()) {
            String line = file.line();
            String entry =
                    line.endsWith(")") ? COST.matcher(line).replaceFirst("").trim() : line;
            // A variable may be named like the objective's line, which then comes first.
            boolean known = file.hasVariable(SolutionParser.beforeLast(entry));
            if (known && !file.isEmpty()) {
                file.set(entry);
                continue;
            }
            Matcher objective = OBJECTIVE.matcher(line);
            if (objective.matches()) {
                file.stateObjective(objective.group(1), false);
                byGurobi = line.startsWith("#");
            } else if (NO_SOLUTION.matcher(line).matches()) {
                throw file.noSolution();
            } else if (!known && REMARK.matcher(line).lookingAt()) {
                file.lines.skip();
            } else {
                file.set(entry);
            }
        }
        if (file.isEmpty()) {
            throw file.lines.error(
                    "the file holds no solution; write '=obj= V', then a 'name value' line per variable");
        }
        return file.solution(byGurobi);
    }
}
