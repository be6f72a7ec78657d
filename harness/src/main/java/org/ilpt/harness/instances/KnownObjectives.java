package org.ilpt.harness.instances;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ilpt.InputException;
import org.ilpt.TextFiles;
import org.ilpt.harness.settings.Syntax;
import org.ilpt.harness.text.Words;
import org.ilpt.reports.format.InstanceRow;

/**
 * Optimal and best known objectives by the name of their model, from files in MIPLIB's {@code .solu} form. Only reports
 * use them.
 *
 * @param files where they were read
 */
public record KnownObjectives(List<Path> files, Map<String, Value> values) {
    public static final KnownObjectives NONE = new KnownObjectives(List.of(), Map.of());

    private static final int MAX_MEBIBYTES = 64;
    private static final String INFEASIBLE = "=inf=";
    private static final List<String> WITH_VALUE = List.of("=opt=", "=best=");
    private static final List<String> WITHOUT_VALUE =
            List.of("=unbd=", "=unkn=", "=feas=", "=best dual=", "=bestdual=");

    /** An objective in its model's own sense, and whether it is proved optimal. An infeasible model has NaN, proved. */
    public record Value(double objective, boolean optimal) {
        public boolean infeasible() {
            return Double.isNaN(objective);
        }
    }

    /** Reads the files, or throws {@link InputException}. Of two lines on one model, an optimum wins, and else the later. */
    public static KnownObjectives read(List<Path> files, Consumer<String> warnings) {
        Map<String, Value> values = new HashMap<>();
        for (Path file : files) {
            List<String> lines =
                    TextFiles.read(file, MAX_MEBIBYTES, warnings).lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                try {
                    readLine(lines.get(i).strip().replaceAll("\\s+", " "), values);
                } catch (InputException e) {
                    throw new InputException(file + ":" + (i + 1) + ": " + e.getMessage(), e);
                }
            }
        }
        return new KnownObjectives(files, values);
    }

    /** Returns the {@code .solu} files directly in a folder, or throws {@link InputException}. */
    public static List<Path> filesIn(Path folder) {
        return ModelGlob.list(
                        folder,
                        1,
                        file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".solu"))
                .stream()
                .map(folder::resolve)
                .toList();
    }

    Optional<Value> of(String model) {
        return Optional.ofNullable(values.get(model));
    }

    private static void readLine(String line, Map<String, Value> values) {
        String lower = line.toLowerCase(Locale.ROOT);
        if (line.isEmpty() || line.startsWith("#") || WITHOUT_VALUE.stream().anyMatch(lower::startsWith)) {
            return;
        }
        if (lower.startsWith(INFEASIBLE)) {
            values.putIfAbsent(
                    InstanceRow.withoutEndings(
                            line.substring(INFEASIBLE.length()).strip()),
                    new Value(Double.NaN, true));
            return;
        }
        int first = line.indexOf(' ');
        int last = line.lastIndexOf(' ');
        if (first == last || !WITH_VALUE.contains(lower.substring(0, first))) {
            throw new InputException(
                    Words.quote(line) + " is no reference value; write '=opt= NAME VALUE' or '=best= NAME VALUE'");
        }
        double objective = Syntax.number("V").parse(line.substring(last));
        if (!Double.isFinite(objective)) {
            throw new InputException("the value is too large; for a model with no solution, write '=inf= NAME'");
        }
        values.merge(
                InstanceRow.withoutEndings(line.substring(first + 1, last)),
                new Value(objective, lower.startsWith("=opt=")),
                (earlier, later) -> earlier.optimal() && !earlier.infeasible() && !later.optimal() ? earlier : later);
    }
}
