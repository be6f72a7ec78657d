package org.ilpt.harness.experiment;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ilpt.ModelFormat;
import org.ilpt.baselines.Command;
import org.ilpt.harness.methods.Algorithm;
import org.ilpt.harness.methods.CommandTemplate;
import org.ilpt.harness.methods.UserCommand;
import org.ilpt.harness.settings.Syntax;
import org.ilpt.harness.text.Words;

/** Reads the keys of a method that is a user's command. */
final class CommandReader {
    static final List<String> KEYS = List.of("command", "format", "depends", "grace", "timeout", "exit-codes", "ready");

    private static final double USUAL_GRACE = 1;
    private static final double USUAL_TIMEOUT = 600;

    private CommandReader() {}

    /** Reads an entry whose relative paths start from a folder. */
    static Algorithm read(YamlValue.Fields entry, Path folder) {
        YamlValue words = entry.required("command");
        entry.refuse("method", "an entry has a method or a command, not both; remove one");
        CommandTemplate template = new CommandTemplate(
                words.items().stream().map(CommandReader::word).toList(),
                entry.optional("depends")
                        .map(list -> list.list(YamlValue::text, path -> path))
                        .orElse(List.of()),
                folder,
                new Command(
                        entry.optional("format")
                                .map(format -> format.as(Syntax.oneOf(ModelFormat.class)::parse))
                                .orElse(ModelFormat.MPS),
                        entry.optional("grace").map(CommandReader::grace).orElse(USUAL_GRACE),
                        Set.copyOf(entry.optional("exit-codes")
                                .map(list -> list.list(code -> code.as(Syntax.count("N")::parse), String::valueOf))
                                .orElse(List.of(0))),
                        entry.optional("ready").map(YamlValue::text).orElse("")),
                entry.optional("timeout").map(CommandReader::timeout).orElse(USUAL_TIMEOUT));
        if (!template.placeholders().contains("solution")) {
            words.warn("no word has {solution}, so the program must write " + Command.SOLUTION_FILE
                    + " in its working folder");
        }
        for (int i = 1; i < template.words().size(); i++) {
            // What follows an option such as -c is a line for the program itself to split and expand.
            if (!template.words().get(i - 1).matches("-[a-z]*c")) {
                slip(template.words().get(i), folder).ifPresent(words::warn);
            }
        }
        return new UserCommand(template);
    }

    /** Returns a warning if an argument is likely not what its author meant. */
    private static Optional<String> slip(String word, Path folder) {
        if (word.matches("2?>>?|[<|;]|&&")) {
            return Optional.of("no shell sees " + Words.quote(word)
                    + ", so the program gets it as an argument; put the redirection in a script");
        } else if (word.matches(".*(\\s\\{(model|solution)}|\\{(model|solution)}\\s).*")) {
            return Optional.of(
                    Words.quote(word)
                            + " is one string, which no shell splits, so the program gets it as one argument; put commas between its words");
        } else if (word.matches("\\.\\.?/[^{]*") && !new File(folder.toFile(), word).exists()) {
            return Optional.of("there is no " + Words.quote(word) + " in " + folder + "; check the path");
        }
        return CommandTemplate.unexpanded(word);
    }

    private static String word(YamlValue value) {
        if (value.verbatim().contains("\0")) {
            throw value.error("no argument can hold the character U+0000; remove it");
        }
        return value.verbatim();
    }

    private static double grace(YamlValue value) {
        double seconds = value.as(Syntax.number("S")::parse);
        if (seconds < 0 || Double.isInfinite(seconds)) {
            throw value.error("give seconds of 0 or more, such as 2");
        }
        return seconds;
    }

    private static double timeout(YamlValue value) {
        double seconds = value.as(Syntax.number("S")::parse);
        if (seconds <= 0 || Double.isInfinite(seconds)) {
            throw value.error("give a positive number of seconds, such as 3600");
        }
        return seconds;
    }
}
