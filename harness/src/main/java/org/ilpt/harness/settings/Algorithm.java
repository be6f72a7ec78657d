package org.ilpt.harness.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.ilpt.InputException;
import org.ilpt.Method;
import org.ilpt.Model;
import org.ilpt.Options;
import org.ilpt.OptionsBuilder;
import org.ilpt.Result;
import org.ilpt.Solver;
import org.ilpt.baselines.Baseline;
import org.ilpt.baselines.Hybrid;
import org.ilpt.baselines.SideBySide;
import org.ilpt.baselines.learning.Policy;
import org.ilpt.harness.text.Words;
import org.ilpt.reports.format.PlanRow;
import org.ilpt.reports.format.RunRecord;

/** A method: one of ilpt's samplers, a baseline or a combination of the two, which {@code --method} names, or a user's command. */
public sealed interface Algorithm {

    /** Returns the name as {@code --method} spells it. */
    String id();

    Result solve(Model model, Options options);

    /** Returns why the method cannot run here, with the remedy, or nothing if it can. */
    default Optional<String> unavailable() {
        return this instanceof External external ? external.baseline().unavailable() : Optional.empty();
    }

    /** Returns what tells it from other methods in the key of a run with these settings. */
    default String identity(Settings settings) {
        return id();
    }

    /** Returns the version that a run with these settings records, or no text for ilpt's own methods. */
    default String version(Settings settings) {
        return "";
    }

    /** Tells whether it is one of the paper's schedules, which have no bound. */
    default boolean isSchedule() {
        return this instanceof Sampler sampler && sampler.method() != Method.AUTO;
    }

    /** Tells whether its search runs in this JVM, in whole or in part. */
    default boolean runsHere() {
        return this instanceof Sampler || this instanceof Combination;
    }

    /** Tells whether it runs one of the solvers that ilpt bundles. */
    default boolean runsBaseline() {
        return this instanceof External || this instanceof Combination;
    }

    /** Returns the policy that these settings give a learned method. */
    default Optional<Policy> policy(Settings settings) {
        return Optional.empty();
    }

    /** One of ilpt's own methods. */
    record Sampler(Method method) implements Algorithm {
        @Override
        public String id() {
            return Words.spelling(method);
        }

        @Override
        public Result solve(Model model, Options options) {
            return Solver.solve(model, options);
        }
    }

    /**
     * Another solver.
     *
     * @param policies those that it has read, each as its file was at first, so that a run's key and record agree
     */
    record External(Baseline baseline, Map<Path, Policy> policies) implements Algorithm {
        public External(Baseline baseline) {
            this(baseline, new ConcurrentHashMap<>());
        }

        @Override
        public String id() {
            return baseline.id();
        }

        @Override
        public Result solve(Model model, Options options) {
            if (baseline.isLearned()
                    && !Policy.of(id(), options.policy())
                            .digest()
                            .equals(policy(options.policy()).digest())) {
                throw new InputException(options.policy().orElseThrow()
                        + ": the policy has changed since ilpt started; repeat the command");
            }
            return baseline.solve(model, options);
        }

        /** A policy counts by its content, so one that was trained again makes new runs. */
        @Override
        public String identity(Settings settings) {
            return id() + policy(settings).map(policy -> " " + policy.digest()).orElse("");
        }

        @Override
        public String version(Settings settings) {
            return baseline.version()
                    + policy(settings)
                            .map(policy -> ", policy " + policy.shortDigest()
                                    + (policy.origin().reduced() ? RunRecord.REDUCED_TRAINING : ""))
                            .orElse("");
        }

        @Override
        public Options options(Settings settings) {
            Options options = Algorithm.super.options(settings);
            if (baseline.isLearned()) {
                // A mistake is found before a model is read or a run begins.
                policy(options.policy());
            }
            return options;
        }

        @Override
        public Optional<Policy> policy(Settings settings) {
            return settings.get(Setting.POLICY)
                    .map(file -> policy(Optional.of(Syntax.file().parse(file))));
        }

        private Policy policy(Optional<Path> file) {
            return file.map(path -> policies.computeIfAbsent(path, unread -> Policy.of(id(), file)))
                    .orElseGet(() -> Policy.of(id(), file));
        }
    }

    /** {@code auto} together with other solvers. */
    enum Combination implements Algorithm {
        HYBRID,
        SIDE_BY_SIDE;

        @Override
        public String id() {
            return this == HYBRID ? Hybrid.ID : SideBySide.ID;
        }

        @Override
        public Result solve(Model model, Options options) {
            return this == HYBRID ? Hybrid.solve(model, options) : SideBySide.solve(model, options);
        }

        @Override
        public Optional<String> unavailable() {
            return this == HYBRID ? Hybrid.unavailable() : Baseline.SCIP.unavailable();
        }

        @Override
        public String version(Settings settings) {
            return this == HYBRID ? Hybrid.VERSION : Baseline.SCIP.version();
        }
    }

    /** A user's command. It can solve once {@link #forRun} has given it a log. */
    record UserCommand(CommandTemplate template, Settings settings, Optional<Path> log) implements Algorithm {
        public UserCommand(CommandTemplate template) {
            this(template, Settings.NONE, Optional.empty());
        }

        @Override
        public String id() {
            return PlanRow.COMMAND;
        }

        @Override
        public String identity(Settings runSettings) {
            return id() + " " + template.resolve(runSettings).digest();
        }

        @Override
        public String version(Settings runSettings) {
            return template.programName() + " "
                    + template.resolve(runSettings).digest().substring(0, 12);
        }

        /** Returns it for one run, with the settings to fill in and the file for its output. */
        public UserCommand forRun(Settings runSettings, Path runLog) {
            return new UserCommand(template, runSettings, Optional.of(runLog));
        }

        /** Returns the budget's options. The other settings go into the command's words. */
        @Override
        public Options options(Settings all) {
            return Algorithm.super.options(all.only(CommandTemplate.PER_RUN));
        }

        @Override
        public Result solve(Model model, Options options) {
            Invocation invocation = template.resolve(settings);
            invocation.requireUnchanged();
            try {
                return template.command()
                        .solve(model, options, folder -> invocation.words(folder, options), log.orElseThrow());
            } finally {
                invocation.requireUnchanged();
            }
        }
    }

    /** Returns the solver's default method. */
    static Algorithm byDefault() {
        return new Sampler(Options.builder().build().method());
    }

    static List<String> ids() {
        return all().stream().map(Algorithm::id).toList();
    }

    /** Returns the method of this name, or throws {@link InputException} with the nearest one. */
    static Algorithm named(String typed) {
        return all().get(ids().indexOf(Words.choose("method", typed, ids())));
    }

    private static List<Algorithm> all() {
        List<Algorithm> all = new ArrayList<>();
        for (Method method : Method.values()) {
            all.add(new Sampler(method));
        }
        all.addAll(List.of(Combination.values()));
        for (Baseline baseline : Baseline.values()) {
            all.add(new External(baseline));
        }
        return all;
    }

    /** Throws {@link InputException} if this method would ignore a setting of this scope. */
    default void requireTakes(String setting, Setting.Scope scope) {
        String refusal = id() + " does not take " + Words.quote(setting) + ", which only ";
        boolean own = this instanceof Sampler || this == Combination.HYBRID;
        if (scope == Setting.Scope.BOUNDING && isSchedule()) {
            throw new InputException(refusal + "the methods with a bound do; leave it out, or choose one such as auto");
        }
        if (scope == Setting.Scope.PORTFOLIOS && (!own || isSchedule())) {
            throw new InputException(refusal + "auto and hybrid do; leave it out, or choose one of them");
        }
        if ((scope == Setting.Scope.SAMPLERS && !(this instanceof Sampler))
                || (scope == Setting.Scope.OWN_METHODS && !own)) {
            throw new InputException(refusal + "the samplers do; leave it out, or choose a sampler such as sa");
        }
        if (scope == Setting.Scope.LNS
                && !(this instanceof External external && external.baseline().isLns())) {
            throw new InputException(
                    refusal + "the large neighbourhood searches do; leave it out, or choose one such as random-lns");
        }
        if (scope == Setting.Scope.LEARNED
                && !(this instanceof External external && external.baseline().isLearned())) {
            throw new InputException(refusal + "the learned searches do; leave it out, or choose il-lns or cl-lns");
        }
    }

    /**
     * Returns the options of a search by this method.
     *
     * @throws InputException if the method does not take one of the settings, or they do not fit together
     */
    default Options options(Settings settings) {
        OptionsBuilder options = Options.builder();
        if (this instanceof Sampler sampler) {
            options.method(sampler.method());
        }
        settings.values().forEach((name, value) -> {
            Setting<?> setting = Setting.named(name);
            requireTakes(name, setting.scope());
            setting.apply(options, value);
        });
        return options.build();
    }
}
