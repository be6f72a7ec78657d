package org.ilpt.harness.experiment;

import java.util.Optional;
import org.ilpt.harness.instances.Instances;

/**
 * A column of the experiment's table: a set at one scale.
 *
 * @param instances how many of its instances are used, from the first
 */
record ColumnSpec(Instances set, int instances) {
    /** Takes the count {@code asked}, or else the scale's {@code instances}, or else all, and never more than the set has. */
    static ColumnSpec of(Instances set, YamlValue.Fields scale, Optional<Integer> asked) {
        Optional<Integer> written = scale.optional("instances").map(YamlValue::positive);
        return new ColumnSpec(
                set,
                asked.or(() -> written)
                        .map(count -> Math.min(count, set.size().orElse(count)))
                        .or(set::size)
                        .orElseThrow(() -> scale.owner()
                                .error("the key 'instances' is missing; say how many of " + set.name()
                                        + " to generate")));
    }
}
