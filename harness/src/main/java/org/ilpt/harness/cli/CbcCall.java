package org.ilpt.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.OptionsBuilder;
import org.ilpt.Result;
import org.ilpt.Sense;
import org.ilpt.Solution;
import org.ilpt.SolutionFiles;
import org.ilpt.TextFiles;
import org.ilpt.harness.instances.InputFiles;
import org.ilpt.harness.instances.SenseOverride;
import org.ilpt.harness.text.Words;
import org.ilpt.reports.format.Decimals;

/** {@code ilpt-cbc}: the command line that PuLP gives CBC, and a solution file in CBC's layout. */
final class CbcCall {
    /** The first argument with which the script calls ilpt. */
    static final String FLAG = "--as-cbc";

    private final Session session;
    private final ToolOptions given = new ToolOptions();
    private Optional<Sense> sense = Optional.empty();
    private Optional<Path> startFile = Optional.empty();
    private Optional<Path> solutionFile = Optional.empty();
    private boolean relaxes;

    private CbcCall(Session session) {
        this.session = session;
    }

    /** PuLP reads the solution file only after the exit status 0. */
    static int run(Session session, List<String> arguments) {
        if (arguments.isEmpty() || arguments.get(0).startsWith("-")) {
            throw new InputException(
                    "the model is missing; call 'ilpt-cbc MODEL -sec 10 -solve -solution OUT', or give this program to PuLP's COIN_CMD");
        }
        CbcCall call = new CbcCall(session);
        Deque<String> words = new ArrayDeque<>(arguments.subList(1, arguments.size()));
        while (!words.isEmpty()) {
            call.take(words.remove(), words);
        }
        call.solve(Path.of(arguments.get(0)));
        return Exit.OK;
    }

    /** CBC takes a command with one dash, two or none. */
    private void take(String word, Deque<String> rest) {
        String name = word.replaceFirst("^--?", "");
        switch (name.toLowerCase(Locale.ROOT)) {
            case "max", "maximize" -> sense = Optional.of(Sense.MAXIMIZE);
            case "min", "minimize" -> sense = Optional.of(Sense.MINIMIZE);
            case "solve", "branch", "branchandcut" -> relaxes = false;
            case "initialsolve" -> relaxes = true;
            case "mips", "mipstart" -> startFile = Optional.of(Path.of(value(word, rest)));
            case "solu", "solution" -> solutionFile = Optional.of(Path.of(value(word, rest)));
            case "timemode", "printingoptions" -> value(word, rest);
            default -> {
                if (ToolOptions.knows(name)) {
                    given.set(name, value(word, rest));
                } else {
                    if (rest.peek() != null && !rest.peek().matches("--?\\p{L}.*")) {
                        rest.remove();
                    }
                    session.log().warning("the option " + Words.quote(name) + " means nothing to ilpt, and is ignored");
                }
            }
        }
    }

    private static String value(String option, Deque<String> rest) {
        if (rest.isEmpty()) {
            throw new InputException("the option " + Words.quote(option) + " has no value; give one after it");
        }
        return rest.remove();
    }

    private void solve(Path modelFile) {
        OptionsBuilder options = given.options();
        solutionFile.ifPresent(file -> OutputFile.requireWritable(file, modelFile));
        Model read = SenseOverride.read(
                warnings -> InputFiles.readModel(modelFile, warnings), sense, "give -max", session.log()::warning);
        Model model = relaxes ? relaxation(read) : read;
        // PuLP states the objective 0 in every start, which is no cause for a warning.
        startFile.ifPresent(file -> options.start(SolutionFiles.readStart(model, file, warning -> {})));
        Result result = LoggedSearch.run(session, given.algorithm(), model, options, false);
        session.out().print(ResultText.plain(result));
        solutionFile.ifPresent(file ->
                TextFiles.write(file, out -> out.write(layout(model, result).getBytes(UTF_8))));
    }

    private static Model relaxation(Model model) {
        ModelBuilder lp = Model.builder().sense(model.sense()).offset(model.offset());
        for (int j = 0; j < model.variableCount(); j++) {
            lp.addContinuous(model.variableName(j), model.cost(j), model.lower(j), model.upper(j));
        }
        for (int i = 0; i < model.rowCount(); i++) {
            lp.addRow(model.rowName(i), model.rowLower(i), model.rowUpper(i));
            for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
                lp.addTerm(i, model.entryVariable(k), model.entryCoefficient(k));
            }
        }
        return lp.build();
    }

    /** PuLP goes by the first word, and after "Stopped" takes a fifth word "objective" to mean that there is a solution. */
    private static String layout(Model model, Result result) {
        StringBuilder text = new StringBuilder(
                switch (result.status()) {
                    case OPTIMAL -> "Optimal";
                    case INFEASIBLE -> "Infeasible";
                    case FEASIBLE -> "Stopped on time";
                    case UNKNOWN -> "Stopped on time (no integer solution)";
                });
        text.append(" - objective value ")
                .append(Decimals.exact(
                        result.solution().map(Solution::objective).orElse(0.0)))
                .append('\n');
        result.solution().ifPresent(best -> {
            for (int i = 0; i < model.rowCount(); i++) {
                double activity = 0;
                for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
                    activity += model.entryCoefficient(k) * best.value(model.entryVariable(k));
                }
                entry(text, i, model.rowName(i), activity);
            }
            for (int j = 0; j < model.variableCount(); j++) {
                entry(text, j, model.variableName(j), best.value(j));
            }
        });
        return text.toString();
    }

    /** The last number is a dual value or a reduced cost, which ilpt does not have. */
    private static void entry(StringBuilder text, int index, String name, double value) {
        text.append(index)
                .append(' ')
                .append(name)
                .append(' ')
                .append(Decimals.exact(value))
                .append(" 0\n");
    }
}
