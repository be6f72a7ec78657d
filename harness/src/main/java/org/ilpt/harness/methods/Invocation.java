package org.ilpt.harness.methods;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ilpt.Options;
import org.ilpt.baselines.Command;
import org.ilpt.harness.settings.Settings;
import org.ilpt.reports.format.Decimals;

/** A {@link CommandTemplate} with its settings filled in and its files found, as they were at that moment. */
final class Invocation {
    private static final Pattern OPTION = Pattern.compile("^-[^=/]*=");

    private final CommandTemplate template;
    private final Settings settings;

    /** The words that name a file or a folder, by their index, with the path made absolute. */
    private final Map<Integer, String> located = new HashMap<>();

    private final List<ProgramFiles.Version> versions = new ArrayList<>();
    private final String digest;

    Invocation(CommandTemplate template, Settings settings, ProgramFiles files) {
        this.template = template;
        this.settings = settings;
        List<String> identity = new ArrayList<>();
        for (int i = 0; i < template.words().size(); i++) {
            String word = template.words().get(i);
            boolean perRun = CommandTemplate.placeholders(word).anyMatch(CommandTemplate.PER_RUN::contains);
            String text = perRun ? word : CommandTemplate.fill(word, settings.texts());
            String rest = i == 0 ? text : OPTION.matcher(text).replaceFirst("");
            String option = text.substring(0, text.length() - rest.length());
            Optional<Path> path =
                    i == 0 ? Optional.of(files.program(text)) : perRun ? Optional.empty() : files.argument(rest);
            if (path.isPresent()) {
                located.put(i, option + path.get());
            }
            if (i == 1 && path.filter(Files::isRegularFile).isPresent()) {
                ScriptCheck.asArgument(Path.of(Objects.requireNonNull(located.get(0))), path.get());
            }
            // The word counts too: two wrappers with one text may each start the solver that lies beside them.
            identity.add(text);
            identity.add(path.filter(Files::isRegularFile)
                    .map(file -> note(files.version(file)))
                    .orElse(""));
        }
        template.depends().stream()
                .flatMap(files::dependencies)
                .forEach(file -> identity.add(note(files.version(file))));
        Command command = template.command();
        identity.add(
                command.format() + " " + Decimals.exact(command.grace()) + " " + new TreeSet<>(command.exitCodes()));
        if (!command.ready().isEmpty()) {
            identity.add(command.ready());
        }
        digest = ProgramFiles.digest(identity);
    }

    /** Returns a hash of the words, the content of the files, and the rules that a run is held to. */
    String digest() {
        return digest;
    }

    /** Returns the program and its arguments, for a run in a folder. */
    List<String> words(Path folder, Options options) {
        Map<String, String> values = settings.texts();
        values.put("model", folder.resolve(template.command().modelFile()).toString());
        values.put("solution", folder.resolve(Command.SOLUTION_FILE).toString());
        options.timeLimit().ifPresent(limit -> values.put("time-limit", Decimals.exact(limit)));
        options.steps().ifPresent(steps -> values.put("steps", Long.toString(steps)));
        values.put("seed", Long.toString(options.seed()));
        values.put("threads", Integer.toString(options.threads()));
        return IntStream.range(0, template.words().size())
                .mapToObj(i -> located.getOrDefault(
                        i, CommandTemplate.fill(template.words().get(i), values)))
                .toList();
    }

    /** Throws {@link UncheckedIOException} if a file is no longer the one that the keys of the runs name. */
    void requireUnchanged() {
        for (ProgramFiles.Version version : versions) {
            if (!version.isCurrent()) {
                String message = version.file()
                        + " changed while the experiment ran; start it again, and let the command write in its working folder alone";
                throw new UncheckedIOException(message, new IOException(message));
            }
        }
    }

    private String note(ProgramFiles.Version version) {
        versions.add(version);
        return version.digest();
    }
}
