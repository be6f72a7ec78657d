package org.ilpt.harness.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ilpt.baselines.learning.LearnedMethod;
import org.ilpt.harness.settings.Settings;
import org.ilpt.harness.slurm.Resources;

/**
 * A valid training file at one scale. {@link TrainingFiles} reads it.
 *
 * @param name the file's name without its ending
 */
public record Training(
        String name, String scale, List<TrainingSet> sets, List<LearnedMethod> methods, Resources slurm) {
    /** Returns a training file with this scale alone and every path spelled out, which gives the same policies. */
    public String toYaml() {
        Map<String, Map<String, String>> settings = new LinkedHashMap<>();
        sets.forEach(set -> settings.put(
                set.set().name(),
                set.written()
                        .and(Settings.verbatim("test", Integer.toString(set.test())))
                        .and(Settings.verbatim("validation", Integer.toString(set.validation())))
                        .texts()));
        Map<String, Object> file = new LinkedHashMap<>();
        file.put(
                "sets",
                sets.stream()
                        .map(set -> ResolvedYaml.set(new ColumnSpec(set.set(), set.instances())))
                        .toList());
        file.put("methods", methods.stream().map(LearnedMethod::id).toList());
        if (!slurm.values().isEmpty()) {
            file.put("slurm", new LinkedHashMap<>(slurm.values()));
        }
        file.put("scales", Map.of(scale, Map.of("for", settings)));
        return YamlText.write(file);
    }
}
