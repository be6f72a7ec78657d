package org.ilpt.harness.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ilpt.InputException;
import org.ilpt.harness.experiment.Contender.Layer;
import org.ilpt.harness.settings.Algorithm;
import org.ilpt.harness.settings.Setting;
import org.ilpt.harness.settings.Settings;
import org.ilpt.harness.text.Words;

/** Reads the settings and grids of one method. */
record SettingsReader(Algorithm algorithm) {
    /** The settings that a method cannot choose for itself, with where they belong. */
    private static final Map<String, String> RESERVED = Map.of(
            "time-limit", "under 'scales', as all methods get the same time",
            "threads", "under 'scales', as all methods get the same threads",
            "steps", "under 'scales'",
            "seed", "in the list 'seeds'");

    private static final List<String> SETTINGS =
            Setting.NAMES.stream().filter(name -> !RESERVED.containsKey(name)).toList();
    private static final List<String> SETTINGS_AND_GRID =
            Stream.concat(SETTINGS.stream(), Stream.of("grid")).toList();

    /** Reads a mapping of settings. */
    Settings fixed(YamlValue value) {
        return fixed(value.fields(key -> setting(key, SETTINGS)).values());
    }

    /** Reads a mapping of settings to lists of values. */
    Map<String, List<Settings>> grid(Optional<YamlValue> grid) {
        Map<String, List<Settings>> axes = new LinkedHashMap<>();
        grid.ifPresent(value -> value.fields(key -> setting(key, SETTINGS))
                .values()
                .forEach((name, axis) -> axes.put(name, axis.list(this::value, Settings::toString))));
        return axes;
    }

    /** Reads a mapping of settings that may also hold a {@code grid}. */
    Layer layer(YamlValue value) {
        Map<String, YamlValue> fixed = new LinkedHashMap<>(
                value.fields(key -> setting(key, SETTINGS_AND_GRID)).values());
        Optional<YamlValue> grid = Optional.ofNullable(fixed.remove("grid"));
        return new Layer(fixed(fixed), grid(grid));
    }

    private Settings fixed(Map<String, YamlValue> values) {
        return values.values().stream().map(this::value).reduce(Settings.NONE, Settings::and);
    }

    private Settings value(YamlValue value) {
        if (value.isList()) {
            throw value.error("this takes one value; write a ladder as LOW:HIGH, and values to try under 'grid'");
        }
        return value.as(text -> {
            if (Setting.named(value.name()).scope() == Setting.Scope.SAMPLERS) {
                algorithm.requireSamplerFor(value.name());
            }
            return Settings.of(value.name(), text);
        });
    }

    private static String setting(String key, List<String> valid) {
        String home = RESERVED.get(key.toLowerCase(Locale.ROOT));
        if (home != null) {
            throw new InputException("a method cannot set " + Words.quote(key) + "; give it " + home);
        }
        return Words.choose("setting", key, valid);
    }
}
