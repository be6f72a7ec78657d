package org.ilpt.harness.experiment;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ilpt.harness.instances.Instances;
import org.ilpt.harness.text.Words;

/**
 * The key {@code scales} of an experiment or a training file, with the sets of each scale.
 *
 * @param byName the scales in the file's order
 * @param allSets the sets at the top of the file and those of every scale, each once
 */
record FileScales(YamlValue source, Map<String, ScaleEntry> byName, List<Instances> allSets) {
    static final List<String> NAMES = List.of("smoke", "quick", "paper");
    private static final String DEFAULT = "quick";

    /**
     * One entry under {@code scales}.
     *
     * @param sets its own, or else those at the top of the file
     */
    record ScaleEntry(YamlValue.Fields fields, List<Instances> sets) {}

    /**
     * Reads the scales of the file whose keys are {@code top}.
     *
     * @param keys those that a scale may have
     * @param setReader reads a list of {@code sets}
     * @param example a scale's content, for the message if the file has no scale
     */
    static FileScales read(
            YamlValue.Fields top, List<String> keys, Function<YamlValue, List<Instances>> setReader, String example) {
        Optional<List<Instances>> shared = top.optional("sets").map(setReader);
        YamlValue source = top.required("scales");
        Map<String, ScaleEntry> byName = new LinkedHashMap<>();
        source.fields("scale", NAMES).values().forEach((name, value) -> {
            YamlValue.Fields fields = value.fields("key", keys);
            List<Instances> sets = fields.optional("sets")
                    .map(setReader)
                    .or(() -> shared)
                    .orElseThrow(() -> value.error("there are no sets; add 'sets' here or at the top of the file"));
            byName.put(name, new ScaleEntry(fields, sets));
        });
        if (byName.isEmpty()) {
            throw source.error("there is no scale; add one, as in 'quick: " + example + "'");
        }
        Set<List<String>> seen = new HashSet<>();
        List<Instances> allSets = Stream.concat(
                        shared.stream(), byName.values().stream().map(ScaleEntry::sets))
                .flatMap(List::stream)
                .filter(set -> seen.add(set.selectors()))
                .toList();
        return new FileScales(source, byName, allSets);
    }

    /** Returns the families and sets that a {@code for} may name, at any scale. */
    Set<String> selectors() {
        return SetReader.selectors(allSets);
    }

    /** Returns the name of the scale that was {@code asked} for: by default the only one, or else {@code quick}. */
    String choose(Optional<String> asked) {
        Set<String> names = byName.keySet();
        String typed = asked.orElse(names.size() == 1 ? names.iterator().next() : DEFAULT);
        return source.located(() -> Words.choose("scale", typed, names));
    }
}
