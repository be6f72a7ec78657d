package org.ilpt.harness.cli;

import java.util.Locale;
import java.util.Map;
import org.ilpt.InputException;
import org.ilpt.OptionsBuilder;
import org.ilpt.harness.settings.Algorithm;
import org.ilpt.harness.settings.Setting;
import org.ilpt.harness.settings.Settings;

/** The options that a modelling tool passes on as names and values: those of {@code ilpt solve}, and other solvers' names for a few. */
final class ToolOptions {
    private static final Map<String, String> ALIASES = Map.of(
            "timelim", "time-limit",
            "timelimit", "time-limit",
            "sec", "time-limit",
            "seconds", "time-limit",
            "mipgap", "gap",
            "ratio", "gap",
            "ratiogap", "gap",
            "randomseed", "seed",
            "randomcbcseed", "seed");

    private Algorithm algorithm = Algorithm.byDefault();
    private Settings settings = Settings.NONE;

    static boolean knows(String typed) {
        return name(typed).equals("method") || Setting.NAMES.contains(name(typed));
    }

    private static String name(String typed) {
        String plain = typed.toLowerCase(Locale.ROOT).replace('_', '-');
        return ALIASES.getOrDefault(plain, plain);
    }

    /** Takes an option in place of any earlier value, or throws {@link InputException}. */
    void set(String typed, String value) {
        try {
            if (name(typed).equals("method")) {
                algorithm = Algorithm.named(value);
            } else {
                Setting<?> setting = Setting.named(name(typed));
                boolean isFlag = setting.syntax().label().isEmpty();
                settings = settings.and(Settings.of(
                        setting.name(), isFlag && value.matches("[01]") ? Boolean.toString(value.equals("1")) : value));
            }
        } catch (InputException e) {
            throw new InputException(typed + ": " + e.getMessage(), e);
        }
    }

    Algorithm algorithm() {
        return algorithm;
    }

    OptionsBuilder options() {
        return algorithm.options(settings).toBuilder();
    }
}
