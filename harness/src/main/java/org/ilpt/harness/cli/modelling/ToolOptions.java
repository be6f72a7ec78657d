package org.ilpt.harness.cli.modelling;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ilpt.InputException;
import org.ilpt.Options;
import org.ilpt.OptionsBuilder;
import org.ilpt.harness.methods.Algorithm;
import org.ilpt.harness.methods.MethodRegistry;
import org.ilpt.harness.settings.Setting;
import org.ilpt.harness.settings.Settings;
import org.ilpt.harness.text.Words;

/** The options that a modelling tool passes on as names and values: those of {@code ilpt solve}, and other solvers' names for a few. */
final class ToolOptions {
    private static final Map<String, String> ALIASES = Map.ofEntries(
            Map.entry("timelim", "time-limit"),
            Map.entry("timelimit", "time-limit"),
            Map.entry("sec", "time-limit"),
            Map.entry("seconds", "time-limit"),
            Map.entry("mipgap", "gap"),
            Map.entry("ratio", "gap"),
            Map.entry("ratiogap", "gap"),
            Map.entry("allow", "absolute-gap"),
            Map.entry("allowablegap", "absolute-gap"),
            Map.entry("absmipgap", "absolute-gap"),
            Map.entry("mipgapabs", "absolute-gap"),
            Map.entry("randomseed", "seed"),
            Map.entry("randomcbcseed", "seed"));

    /** Over 30 years. It stands for no time limit, as a search needs a finite one. */
    private static final String ENDLESS_SECONDS = "1e9";

    private static final Pattern QUOTED = Pattern.compile("([\"'])(.*)\\1");
    private static final Pattern INFINITE = Pattern.compile("(?i)\\+?inf(inity)?");
    private static final Pattern ON = Pattern.compile("(?i)1|true|on");
    private static final Pattern OFF = Pattern.compile("(?i)0|false|off");

    private Algorithm algorithm = MethodRegistry.byDefault();
    private Settings settings = Settings.NONE;

    static boolean knows(String typed) {
        return name(typed).equals("method") || Setting.NAMES.contains(name(typed));
    }

    /** Tells whether an option needs no value. */
    static boolean isSwitch(String typed) {
        return Setting.NAMES.contains(name(typed))
                && Setting.named(name(typed)).syntax().isFlag();
    }

    static boolean isSwitchValue(String word) {
        return ON.matcher(unquoted(word)).matches()
                || OFF.matcher(unquoted(word)).matches();
    }

    /** JuMP puts quotes around every string, and Pyomo around one with a space, though no shell removes them. */
    static String unquoted(String value) {
        Matcher quoted = QUOTED.matcher(value);
        return quoted.matches() ? quoted.group(2) : value;
    }

    private static String name(String typed) {
        String plain = typed.toLowerCase(Locale.ROOT).replace('_', '-');
        return ALIASES.getOrDefault(plain, plain);
    }

    /** Takes an option in place of any earlier value, or throws {@link InputException}. An empty value turns a switch on. */
    void set(String typed, String text) {
        String value = unquoted(text);
        if (value.isEmpty() && knows(typed) && !isSwitch(typed)) {
            throw new InputException("the option " + Words.quote(typed) + " has no value; write it as in time_limit=5");
        }
        try {
            if (name(typed).equals("method")) {
                algorithm = MethodRegistry.named(value);
            } else {
                Setting<?> setting = Setting.named(name(typed));
                settings = settings.and(Settings.of(setting, translated(setting.name(), value)));
            }
        } catch (InputException e) {
            throw new InputException(typed + ": " + e.getMessage(), e);
        }
    }

    /** Turns the values that other solvers take for "on", "automatic" and "no limit" into ilpt's own. */
    private static String translated(String name, String value) {
        if (isSwitch(name)) {
            return value.isEmpty() || ON.matcher(value).matches()
                    ? "true"
                    : OFF.matcher(value).matches() ? "false" : value;
        }
        double number = number(value);
        return switch (name) {
            case "threads" ->
                number == 0 || number == -1
                        ? Integer.toString(Options.builder().build().threads())
                        : value;
            case "time-limit" -> number == -1 || number > number(ENDLESS_SECONDS) ? ENDLESS_SECONDS : value;
            // ilpt takes gaps below 1, and CBC stops below its ratio.
            case "gap" -> number >= 1 ? Double.toString(Math.nextDown(1.0)) : value;
            default -> value;
        };
    }

    /** Returns NaN for what is no number, and leaves the complaint to the setting. */
    private static double number(String value) {
        try {
            return INFINITE.matcher(value).matches() ? Double.POSITIVE_INFINITY : new BigDecimal(value).doubleValue();
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    Algorithm algorithm() {
        return algorithm;
    }

    OptionsBuilder options() {
        return algorithm.options(settings).toBuilder();
    }
}
