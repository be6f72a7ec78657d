package org.ilpt.harness.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ilpt.InputException;
import org.ilpt.Method;
import org.ilpt.Model;
import org.ilpt.Options;
import org.ilpt.OptionsBuilder;
import org.ilpt.Result;
import org.ilpt.Solver;
import org.ilpt.baselines.Baseline;
import org.ilpt.harness.text.Words;

/** What {@code --method} names: one of ilpt's samplers, or another solver. */
public sealed interface Algorithm {

    /** Returns the name as {@code --method} spells it. */
    String id();

    Result solve(Model model, Options options);

    /** Returns why the method cannot run here, with the remedy, or nothing if it can. */
    default Optional<String> unavailable() {
        return this instanceof External external ? external.baseline().unavailable() : Optional.empty();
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

    /** Another solver. */
    record External(Baseline baseline) implements Algorithm {
        @Override
        public String id() {
            return baseline.id();
        }

        @Override
        public Result solve(Model model, Options options) {
            return baseline.solve(model, options);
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
        for (Baseline baseline : Baseline.values()) {
            all.add(new External(baseline));
        }
        return all;
    }

    /** Throws {@link InputException} if this method would ignore a setting that only the samplers take. */
    default void requireSamplerFor(String setting) {
        if (!(this instanceof Sampler)) {
            throw new InputException(id() + " does not take " + Words.quote(setting)
                    + ", which only the samplers do; leave it out, or choose a sampler such as sa");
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
            if (setting.scope() == Setting.Scope.SAMPLERS) {
                requireSamplerFor(name);
            }
            setting.apply(options, value);
        });
        return options.build();
    }
}
