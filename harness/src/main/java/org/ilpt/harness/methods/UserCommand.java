package org.ilpt.harness.methods;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.ilpt.Incumbent;
import org.ilpt.Model;
import org.ilpt.Options;
import org.ilpt.OptionsBuilder;
import org.ilpt.Result;
import org.ilpt.harness.instances.Instance;
import org.ilpt.harness.settings.Setting;
import org.ilpt.harness.settings.SettingScope;
import org.ilpt.harness.settings.Settings;
import org.ilpt.reports.format.PlanRow;

/** A program that an experiment file names under {@code command}. It can solve only after {@link #forRun}. */
public final class UserCommand implements Algorithm {
    private final CommandTemplate template;
    private final Settings runSettings;
    private final Optional<Path> runLog;
    private volatile OptionalDouble startUp = OptionalDouble.empty();

    public UserCommand(CommandTemplate template) {
        this(template, Settings.NONE, Optional.empty());
    }

    private UserCommand(CommandTemplate template, Settings runSettings, Optional<Path> runLog) {
        this.template = template;
        this.runSettings = runSettings;
        this.runLog = runLog;
    }

    @Override
    public String id() {
        return PlanRow.COMMAND;
    }

    @Override
    public boolean takes(SettingScope scope) {
        return scope == SettingScope.ALL_METHODS;
    }

    @Override
    public Result solve(Model model, Options options) {
        Invocation invocation = template.resolve(runSettings);
        invocation.requireUnchanged();
        Options guarded = options.steps().isPresent()
                ? options.toBuilder().timeLimit(template.timeout()).build()
                : options;
        try {
            Result result = template.command()
                    .solve(
                            model,
                            guarded,
                            folder -> invocation.words(folder, options),
                            runLog.orElseThrow(),
                            seconds -> startUp = OptionalDouble.of(seconds));
            // A program that buffers its output prints the text late, which must not shorten its search.
            double latest = result.incumbents().stream()
                    .mapToDouble(Incumbent::seconds)
                    .findFirst()
                    .orElse(result.seconds());
            startUp = startUp.stream().filter(seconds -> seconds <= latest).findAny();
            return result;
        } finally {
            invocation.requireUnchanged();
        }
    }

    @Override
    public OptionalDouble startUp() {
        return startUp;
    }

    /** Returns the budget's options. The other settings fill the command's placeholders. */
    @Override
    public Options options(Settings settings) {
        OptionsBuilder options =
                Algorithm.super.options(settings.only(CommandTemplate.PER_RUN).without(Setting.STEPS)).toBuilder();
        settings.apply(Setting.STEPS, options);
        return options.build();
    }

    @Override
    public String identity(Settings settings) {
        return id() + " " + template.resolve(settings).digest();
    }

    @Override
    public String version(Settings settings) {
        return template.programName() + " "
                + template.resolve(settings).digest().substring(0, 12);
    }

    @Override
    public Map<String, String> manifestEntries(String label) {
        return Map.of(id() + " " + label, template.describe());
    }

    @Override
    public String defaultLabel() {
        return template.programName();
    }

    @Override
    public boolean runsUsersCode() {
        return true;
    }

    @Override
    public double overheadSeconds() {
        return Algorithm.super.overheadSeconds() + template.command().grace();
    }

    @Override
    public Optional<CommandTemplate> command() {
        return Optional.of(template);
    }

    @Override
    public Algorithm forRun(Settings settings, Instance instance, Supplier<Path> logFile) {
        return new UserCommand(template, settings, Optional.of(logFile.get()));
    }
}
