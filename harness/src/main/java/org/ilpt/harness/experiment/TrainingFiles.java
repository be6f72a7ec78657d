package org.ilpt.harness.experiment;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ilpt.InputException;
import org.ilpt.baselines.Expert;
import org.ilpt.baselines.learning.LearnedMethod;
import org.ilpt.baselines.learning.Trainer;
import org.ilpt.generators.Split;
import org.ilpt.harness.Installation;
import org.ilpt.harness.instances.Instances;
import org.ilpt.harness.instances.ModelRepository;
import org.ilpt.harness.settings.Settings;
import org.ilpt.harness.settings.Syntax;
import org.ilpt.harness.text.Words;

/** Finds and reads training files, which docs/baselines.md describes. */
public final class TrainingFiles {
    private static final List<String> KEYS = List.of("sets", "methods", "settings", "for", "slurm", "scales");
    private static final List<String> SETTINGS = List.of(
            "instances",
            "test",
            "validation",
            "first-time",
            "steps",
            "radius",
            "step-time",
            "guide-time",
            "negatives",
            "repair-time",
            "epochs",
            "batch-size",
            "learning-rate",
            "seed");

    /** The share of the instances for validation, as in the paper, and again for the test. */
    private static final int HELD_OUT_SHARE = 8;

    private static final Pattern FILE_NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_. +-]{0,99}");

    private final SetReader setReader =
            new SetReader(new ModelRepository(Optional.empty(), ModelRepository.defaultCache()), Split.TRAINING);
    private final YamlValue.Fields top;

    private TrainingFiles(YamlValue.Fields top) {
        this.top = top;
    }

    /** Returns the file at this path, or else the bundled one of this name, or throws {@link InputException}. */
    public static Path find(String nameOrPath) {
        return ExperimentFiles.find(
                nameOrPath, "training file", Installation.experiments().resolve("training"));
    }

    /**
     * Reads the file, checks all its scales, and returns one of them.
     *
     * @param scale the scale's name; by default {@code quick}, or the file's only scale
     * @throws InputException with the file and line of the first mistake
     */
    public static Training read(Path file, Optional<String> scale, Consumer<String> warnings) {
        YamlValue.Fields top = YamlText.read(file, "the training", ExperimentFiles.onceEach(warnings))
                .fields("key", KEYS);
        YamlValue scalesValue = top.required("scales");
        Map<String, List<TrainingSet>> scales = new TrainingFiles(top).scales(scalesValue);
        List<LearnedMethod> methods = top.optional("methods")
                .map(list -> list.list(item -> item.as(Syntax.oneOf(LearnedMethod.class)::parse), LearnedMethod::id))
                .orElse(List.of(LearnedMethod.values()));
        String chosen = ExperimentFiles.chooseScale(scalesValue, scale, scales.keySet());
        return new Training(
                ExperimentFiles.nameOf(file),
                chosen,
                Objects.requireNonNull(scales.get(chosen)),
                methods,
                ExperimentFiles.resources(top));
    }

    private Map<String, List<TrainingSet>> scales(YamlValue value) {
        List<String> keys =
                Stream.concat(SETTINGS.stream(), Stream.of("sets", "for")).toList();
        Optional<List<Instances>> usual = top.optional("sets").map(this::sets);
        Map<String, YamlValue.Fields> fields = new LinkedHashMap<>();
        Map<String, List<Instances>> sets = new HashMap<>();
        value.fields("scale", Scale.NAMES).values().forEach((name, scale) -> {
            YamlValue.Fields own = scale.fields("key", keys);
            fields.put(name, own);
            sets.put(
                    name,
                    own.optional("sets")
                            .map(this::sets)
                            .or(() -> usual)
                            .orElseThrow(
                                    () -> scale.error("there are no sets; add 'sets' here or at the top of the file")));
        });
        if (fields.isEmpty()) {
            throw value.error("there is no scale; add one, as in 'quick: {instances: 40, step-time: 3}'");
        }
        Set<String> selectors = SetReader.selectors(Stream.concat(usual.stream(), sets.values().stream())
                .flatMap(List::stream)
                .toList());
        Map<String, List<TrainingSet>> scales = new LinkedHashMap<>();
        fields.forEach((name, scale) -> scales.put(
                name,
                Objects.requireNonNull(sets.get(name)).stream()
                        .map(set -> resolve(set, settings(scale, set, selectors)))
                        .toList()));
        return scales;
    }

    private List<Instances> sets(YamlValue list) {
        List<Instances> sets = setReader.read(list);
        Set<String> names = new HashSet<>();
        for (Instances set : sets) {
            if (set instanceof Instances.Generated generated && generated.split() != Split.TRAINING) {
                throw list.error("a policy is never trained on a test or validation set; remove 'split'");
            }
            if (!FILE_NAME.matcher(set.name()).matches()) {
                throw list.error(Words.quote(set.name())
                        + " cannot begin the name of a policy's file; use up to 100 letters, digits and _ . + - alone");
            }
            list.once(names, TrainingSet.nameOf(set).toLowerCase(Locale.ROOT), set);
        }
        return sets;
    }

    /** A scale's settings win over the file's. In each, a set's win over its family's, and those over the general ones. */
    private YamlValue.Fields settings(YamlValue.Fields scale, Instances set, Set<String> selectors) {
        Map<String, YamlValue> values = new HashMap<>();
        top.optional("settings")
                .ifPresent(general ->
                        values.putAll(general.fields("setting", SETTINGS).values()));
        values.putAll(specific(top, set, selectors));
        values.putAll(scale.values());
        values.putAll(specific(scale, set, selectors));
        values.keySet().retainAll(SETTINGS);
        return new YamlValue.Fields(scale.owner(), values);
    }

    private static Map<String, YamlValue> specific(YamlValue.Fields owner, Instances set, Set<String> selectors) {
        Map<String, Map<String, YamlValue>> bySelector = new HashMap<>();
        owner.optional("for")
                .ifPresent(each -> each.fields("family or set", selectors)
                        .values()
                        .forEach((selector, value) -> bySelector.put(
                                selector, value.fields("setting", SETTINGS).values())));
        Map<String, YamlValue> values = new HashMap<>();
        set.selectors().forEach(selector -> values.putAll(bySelector.getOrDefault(selector, Map.of())));
        return values;
    }

    private static TrainingSet resolve(Instances set, YamlValue.Fields settings) {
        int instances = Column.of(set, settings, Optional.empty()).instances();
        int heldOut = Math.max(1, instances / HELD_OUT_SHARE);
        int test = count(settings, "test", heldOut);
        int validation = count(settings, "validation", heldOut);
        if ((long) test + validation >= instances || instances > Experiment.MAX_RUNS) {
            throw settings.owner()
                    .error(TrainingSet.nameOf(set) + " has " + Words.count(instances, "instance") + ", with " + test
                            + " for the test and " + validation
                            + " for validation; give it more than those, and at most "
                            + Experiment.MAX_RUNS);
        }
        Expert expert = TrainingSet.PAPER_EXPERT;
        Trainer.Settings trainer = TrainingSet.PAPER_TRAINER;
        return new TrainingSet(
                set,
                instances,
                test,
                validation,
                new Expert(
                        amount(settings, "first-time", expert.firstTime()),
                        count(settings, "steps", expert.steps()),
                        settings.optional("radius").stream()
                                .mapToInt(YamlValue::positive)
                                .findFirst(),
                        amount(settings, "step-time", expert.stepTime()),
                        amount(settings, "guide-time", expert.guideTime()),
                        count(settings, "negatives", expert.negatives()),
                        amount(settings, "repair-time", expert.repairTime())),
                new Trainer.Settings(
                        count(settings, "epochs", trainer.epochs()),
                        count(settings, "batch-size", trainer.batchSize()),
                        amount(settings, "learning-rate", trainer.learningRate()),
                        settings.optional("seed")
                                .map(value -> value.as(Syntax.whole("N")::parse))
                                .orElse(trainer.seed())),
                settings.values().values().stream()
                        .map(value -> Settings.verbatim(value.name(), value.text()))
                        .reduce(Settings.NONE, Settings::and));
    }

    /** Tells whether one of the three settings that may be 0 is. */
    private static boolean isOff(YamlValue value) {
        return List.of("test", "guide-time", "negatives").contains(value.name())
                && value.as(Syntax.number("X")::parse) == 0;
    }

    private static int count(YamlValue.Fields settings, String name, int usual) {
        return settings.optional(name)
                .map(value -> isOff(value) ? 0 : value.positive())
                .orElse(usual);
    }

    private static double amount(YamlValue.Fields settings, String name, double usual) {
        return settings.optional(name)
                .map(value -> {
                    double amount = value.as(Syntax.number("X")::parse);
                    if ((amount <= 0 && !isOff(value)) || Double.isInfinite(amount)) {
                        throw value.error("the value is " + value.text() + "; give a finite number above 0");
                    }
                    return amount;
                })
                .orElse(usual);
    }
}
