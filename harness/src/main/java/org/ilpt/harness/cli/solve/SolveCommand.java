package org.ilpt.harness.cli.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ilpt.Device;
import org.ilpt.DeviceException;
import org.ilpt.Model;
import org.ilpt.OptionsBuilder;
import org.ilpt.PluginException;
import org.ilpt.Result;
import org.ilpt.harness.cli.models.ModelArgument;
import org.ilpt.harness.cli.session.Exit;
import org.ilpt.harness.cli.session.Session;
import org.ilpt.harness.methods.Algorithm;
import org.ilpt.harness.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "solve",
        description = {
            "Search a model for its best solution.",
            "Ctrl-C ends the search and keeps the best so far. Exits with 0 if it has a solution, else 1."
        },
        footer = {
            "  ilpt solve model.lp --time-limit 5 --solution best.sol",
            "  ilpt solve model.mps.gz --method tau-pt --tau 0.2:0.4 --lambda 2 --steps 85000 --json"
        })
public final class SolveCommand implements Callable<Integer> {
    static final String START = "--start";
    static final String JSON = "--json";
    static final String QUIET = "--quiet";

    private final Session session;

    @Spec
    private CommandSpec spec;

    @Mixin
    private ModelArgument modelArgument;

    @Mixin
    private SolutionOutput output;

    @Mixin
    private SampleOutput samples;

    @Option(
            names = START,
            paramLabel = "IN.sol",
            description = "Start from this solution, which may be infeasible or partial.")
    private @Nullable Path startFile;

    @Option(names = JSON, description = "Print the result as one JSON object.")
    private boolean json;

    @Option(names = QUIET, description = "Do not log the improvements.")
    private boolean quiet;

    private SolveCommand(Session session) {
        this.session = session;
    }

    public static CommandLine create(Session session, List<String> words) {
        CommandLine command = new CommandLine(new SolveCommand(session));
        SettingOptions.addTo(command.getCommandSpec(), words);
        return command;
    }

    public static int run(Session session, PlainCall call) {
        SolveCommand command = new SolveCommand(session);
        command.modelArgument = ModelArgument.of(call.model());
        command.output = SolutionOutput.to(call.solution());
        command.samples = new SampleOutput();
        command.startFile = call.start();
        command.json = call.options().containsKey(JSON);
        command.quiet = call.options().containsKey(QUIET);
        return command.solve(call.options());
    }

    @Override
    public Integer call() {
        return solve(SettingOptions.typed(spec.commandLine().getParseResult()));
    }

    private int solve(Map<String, String> typed) {
        Optional<Algorithm> named = SettingOptions.algorithm(typed);
        Settings settings = SettingOptions.settings(typed);
        Algorithm algorithm = named.orElseGet(() -> SettingOptions.defaultAlgorithm(settings));
        OptionsBuilder options = algorithm.options(settings).toBuilder();
        output.prepare(algorithm, options, modelArgument.file());
        samples.prepare(algorithm, options, modelArgument.file(), output.files());
        // A missing driver is found before a large model is read.
        Device.chosenBy(options.build());
        Model model = modelArgument.read(session);
        output.follow(model, options);
        if (startFile != null) {
            options.start(modelArgument.readStart(session, model, startFile));
        }

        Result result;
        try {
            result = samples.during(
                    () -> LoggedSearch.run(session, algorithm, model, options, quiet), model, options, session.log());
        } catch (DeviceException e) {
            e.best().ifPresent(best -> output.write(model, List.of(best), session.log()));
            throw e;
        } catch (PluginException e) {
            e.best().ifPresent(best -> output.write(model, List.of(best), session.log()));
            throw e;
        }
        try {
            output.write(model, result.solutions(), session.log());
        } finally {
            session.out()
                    .print(
                            json
                                    ? ResultText.json(algorithm, options.build().device(), model, result)
                                    : ResultText.plain(result));
        }
        return result.solution().isPresent() ? Exit.OK : Exit.FAILED;
    }
}
