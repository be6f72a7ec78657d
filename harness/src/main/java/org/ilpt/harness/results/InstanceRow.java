package org.ilpt.harness.results;

import java.util.List;
import java.util.Optional;
import org.ilpt.Model;
import org.ilpt.Sense;
import org.ilpt.harness.instances.Instance;
import org.ilpt.harness.instances.References;

/** A row of {@code instances.csv}. */
public record InstanceRow(Instance instance, Sense sense, int variables, int rows, int nonzeros) {
    static final List<String> COLUMNS =
            List.of("set", "instance", "sense", "variables", "rows", "nonzeros", "reference", "reference_kind");

    public static InstanceRow of(Instance instance, Model model) {
        return new InstanceRow(instance, model.sense(), model.variableCount(), model.rowCount(), model.nonzeroCount());
    }

    List<String> fields() {
        Optional<References.Value> reference = instance.reference();
        return List.of(
                Csv.text(instance.set().name()),
                Csv.text(instance.name()),
                RunRecord.spelling(sense),
                Integer.toString(variables),
                Integer.toString(rows),
                Integer.toString(nonzeros),
                Csv.number(reference.map(References.Value::objective).orElse(null)),
                reference.map(value -> value.optimal() ? "optimal" : "best").orElse(""));
    }
}
