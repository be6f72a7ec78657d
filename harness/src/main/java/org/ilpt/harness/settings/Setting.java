package org.ilpt.harness.settings;

import static org.ilpt.harness.settings.SettingScope.ALL_METHODS;
import static org.ilpt.harness.settings.SettingScope.SAMPLERS;
import static org.ilpt.harness.settings.Syntax.count;
import static org.ilpt.harness.settings.Syntax.flag;
import static org.ilpt.harness.settings.Syntax.number;
import static org.ilpt.harness.settings.Syntax.oneOf;
import static org.ilpt.harness.settings.Syntax.range;
import static org.ilpt.harness.settings.Syntax.someOf;
import static org.ilpt.harness.settings.Syntax.whole;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.ilpt.AutoPart;
import org.ilpt.Device;
import org.ilpt.OptionsBuilder;
import org.ilpt.Penalty;
import org.ilpt.Proposal;
import org.ilpt.Recorder;
import org.ilpt.harness.text.Words;
import org.ilpt.spi.Plugin;

/**
 * A named setting of a search. A row of {@link #ALL} is both an option of {@code ilpt solve} and a key of experiment
 * files.
 *
 * @param name the key, and the option without its two hyphens
 * @param scope the methods that take it
 * @param syntax how its value is typed
 * @param setter where its value goes
 * @param help its line in {@code ilpt solve --help}
 */
public record Setting<T>(
        String name, SettingScope scope, Syntax<T> syntax, BiConsumer<OptionsBuilder, T> setter, String help) {

    // spotless:off
    public static final Setting<Double> TIME_LIMIT = new Setting<>(
            "time-limit",
            ALL_METHODS,
            number("S"),
            OptionsBuilder::timeLimit,
            "Stop after this many seconds. Default: 10, unless --steps is given.");

    public static final Setting<Long> STEPS = new Setting<>(
            "steps",
            SAMPLERS,
            whole("N"),
            OptionsBuilder::steps,
            "Stop after this many steps. A seed then gives the same solution on any number of threads.");

    public static final Setting<Integer> THREADS = new Setting<>(
            "threads",
            ALL_METHODS,
            count("N"),
            OptionsBuilder::threads,
            "The most threads to use. Default: all cores. SCIP uses one.");

    public static final Setting<Device> DEVICE = new Setting<>(
            "device",
            SAMPLERS,
            oneOf(Device.class),
            OptionsBuilder::device,
            "Where the chains run. Default: cpu. On another, the default method is tau-pt.");

    public static final Setting<Path> POLICY = new Setting<>(
            "policy",
            SettingScope.LEARNED,
            Syntax.file(),
            OptionsBuilder::policy,
            "The policy of il-lns or cl-lns. The bundled ones are ilpt:policies/SET-METHOD.policy.");

    public static final Setting<Long> BURN_IN = new Setting<>(
            "burn-in",
            SAMPLERS,
            whole("N"),
            OptionsBuilder::burnIn,
            "Leave the first N steps out of the records and the samples. Default: 0.");

    public static final Setting<String> PROPOSAL = new Setting<>(
            "proposal",
            SAMPLERS,
            Syntax.plugin(Arrays.stream(Proposal.values()).map(Words::spelling).toList()),
            Setting::setBuiltInProposal,
            "How a chain chooses what to flip. Default: mlbp. A plug-in's settings follow as --proposal.NAME VALUE.");

    /** Its method puts a plug-in into the options. */
    public static final Setting<String> SCHEDULE = new Setting<>(
            "schedule",
            SAMPLERS,
            Syntax.plugin(List.of()),
            (options, plugin) -> {},
            "A plug-in that changes the method's ladder, cooling or swaps. Its settings follow as --schedule.NAME VALUE.");

    /** In the order of the help. */
    public static final List<Setting<?>> ALL = List.of(
            TIME_LIMIT,
            STEPS,
            new Setting<>(
                    "seed",
                    ALL_METHODS,
                    whole("N"),
                    OptionsBuilder::seed,
                    "The seed of every random choice. Default: 0."),
            THREADS,
            new Setting<>(
                    "gap",
                    SettingScope.BOUNDING,
                    number("G"),
                    OptionsBuilder::gap,
                    "Stop once the gap between the objective and the bound is at most this, such as 0.01 for 1%%."),
            new Setting<>(
                    "absolute-gap",
                    SettingScope.BOUNDING,
                    number("D"),
                    OptionsBuilder::absoluteGap,
                    "Stop once the objective is within this distance of the bound."),
            new Setting<>(
                    "target",
                    SettingScope.OWN_METHODS,
                    number("V"),
                    OptionsBuilder::target,
                    "Stop at a solution whose objective is this good or better."),
            new Setting<>(
                    "first-solution",
                    SettingScope.OWN_METHODS,
                    flag(),
                    OptionsBuilder::firstSolution,
                    "Stop at the first solution."),
            new Setting<>(
                    "without",
                    SettingScope.OWN_METHODS,
                    someOf(AutoPart.class, "PART"),
                    OptionsBuilder::without,
                    "Turn off parts of auto: "
                            + Syntax.oneOf(AutoPart.class).label().replace("|", ", ") + "."),
            new Setting<>(
                    "tau",
                    SAMPLERS,
                    range("T"),
                    OptionsBuilder::tau,
                    "The first temperature, or the ends of its ladder. Default: a fifth of the mean absolute cost."),
            new Setting<>(
                    "lambda",
                    SAMPLERS,
                    range("L"),
                    OptionsBuilder::lambda,
                    "The penalty weight, or the ends of its ladder. Default: twice the largest absolute cost."),
            new Setting<>(
                    "taus",
                    SAMPLERS,
                    Syntax.numbers("T"),
                    OptionsBuilder::taus,
                    "The first temperature of each rung, from the target on, in place of --tau and --chains."),
            new Setting<>(
                    "lambdas",
                    SAMPLERS,
                    Syntax.numbers("L"),
                    OptionsBuilder::lambdas,
                    "The penalty weight of each rung, from the target on, in place of --lambda and --chains."),
            new Setting<>(
                    "cooling",
                    SAMPLERS,
                    number("H"),
                    OptionsBuilder::cooling,
                    "How many times tau halves over the budget. Default: once per 100,000 steps, or once over the time."),
            new Setting<>(
                    "chains",
                    SAMPLERS,
                    count("B"),
                    OptionsBuilder::chains,
                    "The number of chains. Default: 15, but for auto one per thread, or 2 with --steps."),
            new Setting<>(
                    "ladders",
                    SAMPLERS,
                    count("K"),
                    OptionsBuilder::ladders,
                    "Run this many independent copies of the chains. Default: what fills a GPU, and else 1."),
            DEVICE,
            new Setting<>(
                    "device-index",
                    SAMPLERS,
                    count("N"),
                    OptionsBuilder::deviceIndex,
                    "Which of those that 'ilpt devices' lists. Default: the first GPU, or else the first."),
            new Setting<>(
                    "group-size",
                    SAMPLERS,
                    count("N"),
                    OptionsBuilder::groupSize,
                    "The work-items that share a chain on a device. Default: 32 to 256 on a GPU, and else 1."),
            new Setting<>(
                    "swap-interval",
                    SAMPLERS,
                    count("I"),
                    OptionsBuilder::swapInterval,
                    "The steps between rounds of swaps. Default: 200."),
            new Setting<>(
                    "swaps",
                    SAMPLERS,
                    Syntax.onOff(),
                    OptionsBuilder::swaps,
                    "Whether a ladder's chains swap. Default: on."),
            new Setting<>(
                    "flips",
                    SAMPLERS,
                    count("L"),
                    OptionsBuilder::flips,
                    "The variables that an mlbp or pafs step flips. Default: 3."),
            PROPOSAL,
            SCHEDULE,
            new Setting<>(
                    "stall-limit",
                    SAMPLERS,
                    number("S"),
                    OptionsBuilder::stallLimit,
                    "The seconds after which a plug-in that does not return has failed. Default: 60."),
            new Setting<>(
                    "penalty",
                    SAMPLERS,
                    oneOf(Penalty.class),
                    OptionsBuilder::penalty,
                    "What a violated row adds to the energy. Default: linear."),
            new Setting<>(
                    "record",
                    SAMPLERS,
                    someOf(Recorder.class, "WHAT"),
                    OptionsBuilder::record,
                    "Record more of a sampler's chains: "
                            + Syntax.oneOf(Recorder.class).label().replace("|", ", ") + "."),
            BURN_IN,
            new Setting<>(
                    "neighbourhood-size",
                    SettingScope.LNS,
                    count("K"),
                    OptionsBuilder::neighbourhoodSize,
                    "The integer variables that an LNS method frees at first. Default: a tenth."),
            POLICY,
            new Setting<>(
                    "check-state",
                    SAMPLERS,
                    flag(),
                    OptionsBuilder::checkState,
                    "Compare the chains' incremental state with a recomputation as they run. Slow."));
    // spotless:on

    public static final List<String> NAMES = ALL.stream().map(Setting::name).toList();

    /** Returns the setting of this name, or throws {@link org.ilpt.InputException}. */
    public static Setting<?> named(String name) {
        return ofPlugin(name).orElseGet(() -> ALL.get(NAMES.indexOf(Words.choose("setting", name, NAMES))));
    }

    /** Returns the setting of a name such as {@code proposal.flips}. It may be spelt as in Java, and its plug-in says whether it exists, and of which type. */
    public static Optional<Setting<?>> ofPlugin(String name) {
        String lower = name.replaceAll("(?<=[a-z0-9])(?=[A-Z])|_", "-").toLowerCase(Locale.ROOT);
        return (lower.startsWith("proposal.") || lower.startsWith("schedule.")) && lower.matches("[a-z]+\\.[^\\s=:]+")
                ? Optional.of(new Setting<>(lower, SAMPLERS, Syntax.text("VALUE"), (options, value) -> {}, ""))
                : Optional.empty();
    }

    private static void setBuiltInProposal(OptionsBuilder options, String proposal) {
        if (!Plugin.isSource(proposal)) {
            options.proposal(oneOf(Proposal.class).parse(proposal));
        }
    }
}
