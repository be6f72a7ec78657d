package org.ilpt.harness.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ilpt.harness.text.Words;
import org.ilpt.reports.format.Results;
import org.ilpt.reports.format.ResultsException;
import org.ilpt.reports.format.Run;

/**
 * A row of another results folder that an experiment shows beside its own.
 *
 * @param label its label here
 * @param source the other folder
 * @param sourceLabel its label there
 */
public record StoredRow(String label, Results source, String sourceLabel) {
    /**
     * Reads an entry under {@code methods} that has the key {@code stored}. With no label at all, it is every row.
     *
     * @param folders those that were read before, by path
     */
    static List<StoredRow> read(YamlValue.Fields entry, Map<Path, Results> folders) {
        entry.values().keySet().stream()
                .filter(key -> !List.of("label", "stored", "scales").contains(key))
                .forEach(key -> entry.refuse(key, "stored runs are shown as they are; remove this key"));
        YamlValue stored = entry.required("stored");
        Optional<YamlValue.Fields> fields =
                stored.isMapping() ? Optional.of(stored.fields("key", List.of("folder", "label"))) : Optional.empty();
        Results source;
        try {
            source = folders.computeIfAbsent(
                    fields.map(each -> each.required("folder")).orElse(stored).path(), Results::read);
        } catch (ResultsException e) {
            throw stored.error(String.valueOf(e.getMessage()));
        }
        List<String> labels =
                source.runs().stream().map(run -> run.label()).distinct().toList();
        Optional<String> label = entry.optional("label").map(YamlValue::text);
        Optional<String> asked = fields.flatMap(each -> each.optional("label"))
                .map(YamlValue::text)
                .or(() -> label);
        List<String> rows = asked.map(typed -> List.of(Words.match(typed, labels)
                        .orElseThrow(() -> stored.error("that folder has no row " + Words.quote(typed)
                                + "; write {folder: PATH, label: LABEL} with one of: " + Words.listing(labels)))))
                .orElse(labels);
        return rows.stream()
                .map(row -> new StoredRow(label.orElse(row + Run.STORED_MARK), source, row))
                .toList();
    }
}
