package org.ilpt.harness.experiment;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ilpt.harness.instances.Instances;

/**
 * Values by family or by set, as the key {@code for} gives them. A set's own value wins over its family's.
 *
 * @param bySelector the values by the name of a family or a set
 */
record SetOverrides<T>(Map<String, T> bySelector) {
    /** Reads the key {@code for} of {@code owner}, if it has one. Its keys must be among {@code selectors}. */
    static <T> SetOverrides<T> read(YamlValue.Fields owner, Set<String> selectors, Function<YamlValue, T> reader) {
        Map<String, T> values = new LinkedHashMap<>();
        owner.optional("for")
                .ifPresent(each -> each.fields("family or set", selectors)
                        .values()
                        .forEach((selector, value) -> values.put(selector, reader.apply(value))));
        return new SetOverrides<>(values);
    }

    boolean covers(Instances set) {
        return set.selectors().stream().anyMatch(bySelector::containsKey);
    }

    /** Returns {@code general} overridden by each value that selects {@code set}. The second argument of {@code merge} wins. */
    T apply(T general, Instances set, BinaryOperator<T> merge) {
        return set.selectors().stream()
                .flatMap(selector -> Stream.ofNullable(bySelector.get(selector)))
                .reduce(general, merge);
    }
}
