package org.ilpt.harness.cli.modelling;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.ilpt.InputException;
import org.ilpt.Sense;
import org.ilpt.harness.text.Words;

/** CBC's command line. A command has one dash, two or none, and its value is the next word or follows an equals sign. */
final class CbcArguments {
    /** The commands that ilpt knows besides the {@link ToolOptions}, with their spellings in lower case. */
    private enum Keyword {
        IMPORT("import"),
        MAXIMIZE("max", "maximize"),
        MINIMIZE("min", "minimize"),
        DIRECTION("direction"),
        SOLVE("solve", "branch", "branchandcut"),
        RELAX("initialsolve"),
        START("mips", "mipstart"),
        SOLUTION("solu", "solution"),
        /** The tools send these unasked, so they get no warning. */
        ROUTINE("timemode", "printingoptions", "stat", "stop", "quit", "exit");

        private final String spellings;

        Keyword(String... spellings) {
            this.spellings = String.join("|", spellings);
        }

        static Optional<Keyword> of(String name) {
            return List.of(values()).stream()
                    .filter(keyword -> name.toLowerCase(Locale.ROOT).matches(keyword.spellings))
                    .findFirst();
        }
    }

    final ToolOptions given = new ToolOptions();
    Optional<Path> modelFile = Optional.empty();
    Optional<Sense> sense = Optional.empty();
    Optional<Path> startFile = Optional.empty();
    Optional<Path> solutionFile = Optional.empty();
    boolean relaxes;

    private final Deque<String> rest;
    private final Consumer<String> warnings;

    private CbcArguments(List<String> words, Consumer<String> warnings) {
        rest = new ArrayDeque<>(words);
        this.warnings = warnings;
    }

    /** Reads the words, or throws {@link InputException}. */
    static CbcArguments parse(List<String> words, Consumer<String> warnings) {
        CbcArguments arguments = new CbcArguments(words, warnings);
        if (!words.isEmpty() && !isCommand(words.get(0))) {
            arguments.modelFile = Optional.of(Path.of(arguments.rest.remove()));
        }
        while (!arguments.rest.isEmpty()) {
            arguments.take(arguments.rest.remove());
        }
        return arguments;
    }

    private void take(String word) {
        if (isModel(word)) {
            modelFile = Optional.of(Path.of(word));
            return;
        }
        String name = name(word);
        Optional<String> attached =
                word.contains("=") ? Optional.of(word.substring(word.indexOf('=') + 1)) : Optional.empty();
        Optional<Keyword> keyword = Keyword.of(name);
        if (keyword.isEmpty()) {
            takeOption(name, attached);
            return;
        }
        switch (keyword.get()) {
            case IMPORT -> modelFile = Optional.of(Path.of(value(name, attached)));
            case MAXIMIZE -> sense = Optional.of(Sense.MAXIMIZE);
            case MINIMIZE -> sense = Optional.of(Sense.MINIMIZE);
            case DIRECTION ->
                take(Words.choose("direction", value(name, attached), List.of("max", "maximize", "min", "minimize")));
            case SOLVE -> relaxes = false;
            case RELAX -> relaxes = true;
            case START -> startFile = Optional.of(Path.of(value(name, attached)));
            case SOLUTION -> solutionFile = Optional.of(Path.of(value(name, attached)));
            case ROUTINE -> skipValue(attached);
        }
    }

    private void takeOption(String name, Optional<String> attached) {
        if (!ToolOptions.knows(name)) {
            skipValue(attached);
            warnings.accept("the option " + Words.quote(name) + " means nothing to ilpt, and is ignored");
        } else if (ToolOptions.isSwitch(name) && attached.isEmpty()) {
            given.set(name, !rest.isEmpty() && ToolOptions.isSwitchValue(rest.element()) ? rest.remove() : "");
        } else {
            given.set(name, value(name, attached));
        }
    }

    private String value(String name, Optional<String> attached) {
        if (attached.isEmpty() && (rest.isEmpty() || isDashed(rest.element()))) {
            throw new InputException("the option " + Words.quote(name) + " has no value; give one after it");
        }
        return attached.orElseGet(rest::remove);
    }

    /** An ignored option may have no value, so a word that ilpt has a use for is never taken for one. */
    private void skipValue(Optional<String> attached) {
        if (attached.isEmpty() && !rest.isEmpty() && !isCommand(rest.element()) && !isModel(rest.element())) {
            rest.remove();
        }
    }

    private boolean isModel(String word) {
        return modelFile.isEmpty() && !isDashed(word) && new File(word).isFile();
    }

    private static boolean isCommand(String word) {
        return isDashed(word) || Keyword.of(name(word)).isPresent() || ToolOptions.knows(name(word));
    }

    /** Tells whether the word is an option with one or two dashes, and not a negative number. */
    private static boolean isDashed(String word) {
        return word.matches("--?\\p{L}.*");
    }

    private static String name(String word) {
        return word.replaceFirst("^--?", "").split("=", 2)[0];
    }
}
