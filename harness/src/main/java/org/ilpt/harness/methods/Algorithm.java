package org.ilpt.harness.methods;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.Options;
import org.ilpt.OptionsBuilder;
import org.ilpt.Result;
import org.ilpt.baselines.learning.Policy;
import org.ilpt.harness.instances.Instance;
import org.ilpt.harness.settings.Setting;
import org.ilpt.harness.settings.SettingScope;
import org.ilpt.harness.settings.Settings;

/**
 * A method that the harness can run. {@link MethodRegistry} has those that {@code --method} names, and an experiment file adds
 * each {@link UserCommand}. The rest of the harness knows a method by this interface alone.
 */
public interface Algorithm {
    /** Returns the name as {@code --method} spells it. */
    String id();

    /** Tells whether the method takes the settings of {@code scope}. */
    boolean takes(SettingScope scope);

    /** Searches {@code model}. The {@code options} come from {@link #options}. */
    Result solve(Model model, Options options);

    /** Returns why the method cannot run here, with the remedy, or nothing if it can. */
    default Optional<String> unavailable() {
        return Optional.empty();
    }

    /** Returns the options before any setting is applied. */
    default OptionsBuilder defaults() {
        return Options.builder();
    }

    /** Returns the setting called {@code name}, or throws {@link InputException} if the method would ignore it. */
    default Setting<?> setting(String name) {
        Setting<?> setting = Setting.named(name);
        requireTakes(name, setting.scope());
        return setting;
    }

    /** Throws {@link InputException}, which names {@code option}, unless the method {@link #takes} {@code scope}. */
    default void requireTakes(String option, SettingScope scope) {
        if (!takes(scope)) {
            throw scope.refusal(id(), option);
        }
    }

    /**
     * Returns the options of a search by this method.
     *
     * @throws InputException if the method does not take one of the settings, or they do not fit together
     */
    default Options options(Settings settings) {
        OptionsBuilder options = defaults();
        settings.names().forEach(name -> settings.apply(setting(name), options));
        return options.build();
    }

    /** Returns what stands for the method in a run's key: its id, and a hash of the files that decide its results. */
    default String identity(Settings settings) {
        return id();
    }

    /** Returns the settings that enter a run's key as text. It leaves out the paths whose content is in the {@link #identity}. */
    default Settings keyedSettings(Settings settings) {
        return settings;
    }

    /** Returns the version that a run with these settings records, which is empty for ilpt's own methods. */
    default String version(Settings settings) {
        return "";
    }

    /** Returns what the manifest lists under {@code solvers} for the experiment's entry {@code label}. */
    default Map<String, String> manifestEntries(String label) {
        String version = version(Settings.NONE);
        return version.isEmpty() || unavailable().isPresent() ? Map.of() : Map.of(id(), version);
    }

    /** Returns the label of an experiment's entry that gives none. */
    default String defaultLabel() {
        return id();
    }

    /** Tells whether some of its search with these settings runs in this JVM, and so gains from a warm-up. */
    default boolean runsInThisJvm(Settings settings) {
        return false;
    }

    /** Tells whether it runs a user's code, whose crash or false claim is held against the method and not against ilpt. */
    default boolean runsUsersCode() {
        return false;
    }

    /** Returns roughly how many seconds a run takes beyond its budget. The default suits a solver in a child process. */
    default double overheadSeconds() {
        return 3;
    }

    /** Returns the policy that these settings give a learned method. */
    default Optional<Policy> policy(Settings settings) {
        return Optional.empty();
    }

    /** Returns the command that defines the method, if an experiment file gave one. */
    default Optional<CommandTemplate> command() {
        return Optional.empty();
    }

    /**
     * Returns the method ready to {@link #solve} one run of an experiment.
     *
     * @param logFile gives the file for the output of a program that the run starts
     */
    default Algorithm forRun(Settings settings, Instance instance, Supplier<Path> logFile) {
        return this;
    }

    /** Returns how many of the seconds of its last search were start-up and reading, if its clock counts those and they are known. */
    default OptionalDouble startUp() {
        return OptionalDouble.empty();
    }

    /** Frees what it has kept from run to run. It can still do more. */
    default void release() {}
}
