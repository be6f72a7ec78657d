package org.ilpt.harness.cli.solve;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A call of {@code solve} in its plainest form: one model, and common options, each given once as {@code --name value}.
 * Starting picocli takes longer than solving a small model, so it gets only the other calls, and with them every mistake of form.
 *
 * @param options the text of each option by its name, which is {@code true} for a flag
 */
public record PlainCall(
        Path model, @Nullable Path solution, @Nullable Path start, Map<String, String> options) {
    /** Reads the words after {@code solve}, if they have this form. */
    public static Optional<PlainCall> of(List<String> words) {
        Map<String, String> options = new HashMap<>();
        String model = null;
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (model == null && isValue(word)) {
                model = word;
                continue;
            }
            boolean flag = word.equals(SolveCommand.JSON) || word.equals(SolveCommand.QUIET);
            String value = flag ? "true" : takesValue(word) && rest.hasNext() ? rest.next() : "";
            if (!isValue(value) || options.put(word, value) != null) {
                return Optional.empty();
            }
        }
        try {
            return model == null
                    ? Optional.empty()
                    : Optional.of(new PlainCall(
                            Path.of(model),
                            path(options.get(SolutionOutput.SOLUTION)),
                            path(options.get(SolveCommand.START)),
                            options));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static boolean takesValue(String word) {
        return word.equals(SolutionOutput.SOLUTION)
                || word.equals(SolveCommand.START)
                || SettingOptions.takesValue(word);
    }

    private static boolean isValue(String word) {
        return !word.isEmpty() && !word.startsWith("-");
    }

    private static @Nullable Path path(@Nullable String text) {
        return text == null ? null : Path.of(text);
    }
}
