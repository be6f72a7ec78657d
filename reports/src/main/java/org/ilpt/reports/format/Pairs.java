package org.ilpt.reports.format;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Settings as one text: {@code name=value} pairs, joined by spaces. In a value, a space is {@code %20} and a percent sign {@code %25}. */
public final class Pairs {
    private Pairs() {}

    public static String join(Map<String, String> values) {
        return values.entrySet().stream()
                .map(pair -> pair.getKey() + "="
                        + pair.getValue().replace("%", "%25").replace(" ", "%20"))
                .collect(Collectors.joining(" "));
    }

    /** Returns the values by name, in the text's order. */
    public static Map<String, String> split(String text) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String pair : text.split(" ", -1)) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                values.put(
                        pair.substring(0, equals),
                        pair.substring(equals + 1).replace("%20", " ").replace("%25", "%"));
            }
        }
        return values;
    }
}
