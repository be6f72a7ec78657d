package org.ilpt.harness.cli;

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

    static Algorithm algorithm(ParseResult call) {
        if (call.hasMatchedOption(METHOD)) {
            return Algorithm.named(typed(call, METHOD));
        }
        return settings(call).usesDevice() ? new Algorithm.Sampler(Method.TAU_PT) : Algorithm.byDefault();
    }

    static Settings settings(ParseResult call) {
        Settings settings = Settings.NONE;
        for (Setting<?> setting : Setting.ALL) {
            String option = "--" + setting.name();
            if (call.hasMatchedOption(option)) {
                try {
                    settings = settings.and(Settings.of(setting.name(), typed(call, option)));
                } catch (InputException e) {
                    throw new InputException(option + ": " + e.getMessage(), e);
                }
            }
        }
        return settings;
    }

    private static String typed(ParseResult call, String option) {
        Object value = call.matchedOption(option).getValue();
        return value.toString();
    }
}
