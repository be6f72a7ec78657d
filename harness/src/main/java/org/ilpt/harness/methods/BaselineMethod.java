package org.ilpt.harness.methods;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.Options;
import org.ilpt.Result;
import org.ilpt.baselines.Baseline;
import org.ilpt.baselines.learning.Policy;
import org.ilpt.harness.settings.Setting;
import org.ilpt.harness.settings.SettingScope;
import org.ilpt.harness.settings.Settings;
import org.ilpt.reports.format.RunRecord;

/** A bundled solver to compare with. Thread-safe. */
final class BaselineMethod implements Algorithm {
    private final Baseline baseline;

    /** Each policy as its file was when first read, so that a run's key and its record agree. */
    private final Map<Path, Policy> policies = new ConcurrentHashMap<>();

    BaselineMethod(Baseline baseline) {
        this.baseline = baseline;
    }

    @Override
    public String id() {
        return baseline.id();
    }

    @Override
    public boolean takes(SettingScope scope) {
        return switch (scope) {
            case ALL_METHODS, BOUNDING -> true;
            case LNS -> baseline.isLns();
            case LEARNED -> baseline.isLearned();
            default -> false;
        };
    }

    @Override
    public Result solve(Model model, Options options) {
        if (baseline.isLearned()
                && !Policy.of(id(), options.policy())
                        .digest()
                        .equals(readOnce(options.policy()).digest())) {
            throw new InputException(
                    options.policy().orElseThrow() + ": the policy has changed since ilpt started; repeat the command");
        }
        return baseline.solve(model, options);
    }

    @Override
    public Optional<String> unavailable() {
        return baseline.unavailable();
    }

    @Override
    public Options options(Settings settings) {
        Options options = Algorithm.super.options(settings);
        if (baseline.isLearned()) {
            // A missing or damaged policy is reported before a model is read or a run begins.
            readOnce(options.policy());
        }
        return options;
    }

    /** A policy counts by its content, so one that was trained again makes new runs. */
    @Override
    public String identity(Settings settings) {
        return id() + policy(settings).map(policy -> " " + policy.digest()).orElse("");
    }

    @Override
    public Settings keyedSettings(Settings settings) {
        return settings.without(Setting.POLICY);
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
    public Optional<Policy> policy(Settings settings) {
        return settings.get(Setting.POLICY).map(file -> readOnce(Optional.of(file)));
    }

    private Policy readOnce(Optional<Path> file) {
        return file.map(path -> policies.computeIfAbsent(path, unread -> Policy.of(id(), file)))
                .orElseGet(() -> Policy.of(id(), file));
    }
}
