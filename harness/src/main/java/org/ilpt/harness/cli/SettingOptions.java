package org.ilpt.harness.cli;

import java.util.HashMap;
import java.util.Map;
import org.ilpt.InputException;
import org.ilpt.Method;
import org.ilpt.harness.settings.Algorithm;
import org.ilpt.harness.settings.Setting;
import org.ilpt.harness.settings.Settings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Makes {@code --method} and each {@link Setting} an option of a command, and reads them back. */
final class SettingOptions {
    private static final String METHOD = "--method";

    private SettingOptions() {}

    static void addTo(CommandSpec command) {
        command.addOption(OptionSpec.builder(METHOD)
                .type(String.class)
                .paramLabel("NAME")
                .description("One of " + String.join(", ", Algorithm.ids()) + ". Default: "
                        + Algorithm.byDefault().id() + ".")
                .build());
        for (Setting<?> setting : Setting.ALL) {
            String label = setting.syntax().label();
            command.addOption(OptionSpec.builder("--" + setting.name())
                    .type(label.isEmpty() ? boolean.class : String.class)
                    .paramLabel(label)
                    .description(setting.help())
                    .build());
        }
    }

    /** Returns the text of each option that the call has, by the option's name. */
    static Map<String, String> typed(ParseResult call) {
        Map<String, String> typed = new HashMap<>();
        for (OptionSpec option : call.matchedOptions()) {
            Object value = option.getValue();
            typed.put(option.longestName(), String.valueOf(value));
        }
        return typed;
    }

    /** Tells whether this is one of these options, and one that a value follows. */
    static boolean takesValue(String option) {
        for (Setting<?> setting : Setting.ALL) {
            if (option.equals("--" + setting.name())) {
                return !setting.syntax().label().isEmpty();
            }
        }
        return option.equals(METHOD);
    }

    static Algorithm algorithm(Map<String, String> typed) {
        String method = typed.get(METHOD);
        if (method != null) {
            return Algorithm.named(method);
        }
        return settings(typed).usesDevice() ? new Algorithm.Sampler(Method.TAU_PT) : Algorithm.byDefault();
    }

    static Settings settings(Map<String, String> typed) {
        Settings settings = Settings.NONE;
        for (Setting<?> setting : Setting.ALL) {
            String option = "--" + setting.name();
            String text = typed.get(option);
            if (text != null) {
                try {
                    settings = settings.and(Settings.of(setting.name(), text));
                } catch (InputException e) {
                    throw new InputException(option + ": " + e.getMessage(), e);
                }
            }
        }
        return settings;
    }
}
