package org.ilpt.harness.cli.modelling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ModelFiles;
import org.ilpt.Options;
import org.ilpt.OptionsBuilder;
import org.ilpt.Result;
import org.ilpt.Solution;
import org.ilpt.SolutionFiles;
import org.ilpt.TextFiles;
import org.ilpt.harness.Installation;
import org.ilpt.harness.cli.session.Exit;
import org.ilpt.harness.cli.session.Session;
import org.ilpt.harness.cli.solve.LoggedSearch;
import org.ilpt.harness.text.NumberText;
import org.ilpt.harness.text.Words;
import org.ilpt.reports.format.Decimals;

/** {@code ilpt STUB -AMPL key=value}, as AMPL, Pyomo and JuMP call a solver: it reads STUB.nl and writes STUB.sol (Gay, "Hooking Your Solver to AMPL"). */
public final class AmplCall {
    public static final String FLAG = "-AMPL";

    /** AMPL passes options in this variable, and Pyomo both there and as arguments. */
    public static final String VARIABLE = "ilpt_options";

    /** A name, and a value after an equals sign or a space. A word that has an equals sign after it is the next name. */
    private static final Pattern OPTION = Pattern.compile(
            "\\s*+([^\\s=]++)(?:=(\"[^\"]*+\"|'[^']*+'|\\S++)|(\\s*+=)?(?:\\s*+(\"[^\"]*+\"|'[^']*+'|[^\\s=]++(?!\\s*+=)))?)");

    private static final int LIMIT_CODE = 400;

    private final ToolOptions given = new ToolOptions();
    private boolean quiet;

    private AmplCall() {}

    /** Takes the arguments, of which the first is the stub, and the value of the variable. A tool reads the reply only after the exit status 0. */
    public static int run(Session session, List<String> arguments, String variable) {
        if (arguments.get(0).equals(FLAG)) {
            throw new InputException("the model is missing; call 'ilpt STUB.nl -AMPL'");
        }
        AmplCall call = new AmplCall();
        call.setAll(variable);
        arguments.stream().skip(1).filter(argument -> !argument.equals(FLAG)).forEach(argument -> {
            String[] parts = argument.split("=", 2);
            call.set(parts[0], parts.length < 2 ? "" : parts[1]);
        });
        String stub = arguments.get(0).replaceFirst("\\.nl$", "");
        call.solve(session, Path.of(stub + ".nl"), Path.of(stub + ".sol"));
        return Exit.OK;
    }

    private void setAll(String options) {
        Matcher option = OPTION.matcher(options);
        for (int at = 0; !options.substring(at).isBlank(); ) {
            if (!option.region(at, options.length()).lookingAt()) {
                throw new InputException(Words.quote(options.substring(at).strip())
                        + " has no name; write an option as in time_limit=5");
            }
            String name = option.group(1);
            String value = Objects.requireNonNullElse(option.group(2), Objects.requireNonNullElse(option.group(4), ""));
            boolean bareSwitch = ToolOptions.isSwitch(name)
                    && option.group(2) == null
                    && option.group(3) == null
                    && !ToolOptions.isSwitchValue(value);
            set(name, bareSwitch ? "" : value);
            at = bareSwitch ? option.end(1) : option.end();
        }
    }

    private void set(String name, String value) {
        switch (name.toLowerCase(Locale.ROOT)) {
            case "outlev" -> quiet = ToolOptions.unquoted(value).equals("0");
            // The reply is always written.
            case "wantsol" -> {}
            default -> given.set(name, value);
        }
    }

    private void solve(Session session, Path modelFile, Path replyFile) {
        OptionsBuilder options = given.options();
        Model model = ModelFiles.read(modelFile, session.log()::warning);
        TextFiles.requireWritable(replyFile);
        Solution start = SolutionFiles.readStart(model, modelFile, repeated -> {});
        if (!Arrays.stream(start.values()).allMatch(Double::isNaN)) {
            options.start(start);
        }
        Result result = LoggedSearch.run(session, given.algorithm(), model, options, quiet);
        String reply = reply(model, result, options.build());
        TextFiles.write(replyFile, out -> out.write(reply.getBytes(UTF_8)));
    }

    /** Returns the .sol file: the message, the options that tools write in every .nl file, the counts, any duals, the values and the result code. */
    private static String reply(Model model, Result result, Options options) {
        ToolOutcome outcome = ToolOutcome.of(result, options);
        boolean timedOut = code(outcome) >= LIMIT_CODE
                && result.seconds() >= options.timeLimit().orElse(Double.POSITIVE_INFINITY);
        double[] values = result.solution()
                .map(best -> Arrays.copyOf(best.values(), model.statedVariableCount()))
                .orElse(new double[0]);
        List<Double> duals =
                result.duals().stream().limit(model.statedRowCount()).toList();
        List<String> lines = new ArrayList<>(List.of(
                "ilpt " + Installation.version() + ": " + (timedOut ? "time limit, " : "") + message(outcome, result),
                "",
                "Options",
                "3",
                "1",
                "1",
                "0"));
        List.of(model.statedRowCount(), duals.size(), model.statedVariableCount(), values.length)
                .forEach(count -> lines.add(count.toString()));
        duals.stream().map(Decimals::exact).forEach(lines::add);
        Arrays.stream(values).mapToObj(Decimals::exact).forEach(lines::add);
        lines.add("objno 0 " + code(outcome));
        if (!result.reducedCosts().isEmpty() && values.length > 0) {
            // The kind 4 is a real suffix of the variables. The other counts are of its values, its name's bytes and a
            // table.
            lines.addAll(List.of("suffix 4 " + values.length + " 3 0 0", "rc"));
            IntStream.range(0, values.length)
                    .forEach(j -> lines.add(
                            j + " " + Decimals.exact(result.reducedCosts().get(j))));
        }
        return String.join("\n", lines) + "\n";
    }

    /** JuMP takes "time limit, feasible solution" to mean that the values are feasible, which the code alone does not tell it. */
    private static String message(ToolOutcome outcome, Result result) {
        String objective = result.solution()
                .map(best -> "; objective " + NumberText.readable(best.objective()))
                .orElse("");
        return switch (outcome) {
            case OPTIMAL -> "optimal solution" + objective;
            case WITHIN_GAP -> "optimal solution within the gap" + objective;
            case INFEASIBLE -> "infeasible problem";
            case UNBOUNDED -> "unbounded problem";
            case STOPPED_WITH_SOLUTION -> "feasible solution, not proved optimal" + objective;
            case STOPPED_WITHOUT -> "stopped with no solution, though there may be one";
        };
    }

    /** Below 100 the model is solved. From 400 on a limit ended the search, and from 470 on it has no solution. */
    private static int code(ToolOutcome outcome) {
        return switch (outcome) {
            case OPTIMAL -> 0;
            case WITHIN_GAP -> 2;
            case INFEASIBLE -> 200;
            case UNBOUNDED -> 300;
            case STOPPED_WITH_SOLUTION -> LIMIT_CODE;
            case STOPPED_WITHOUT -> 470;
        };
    }
}
