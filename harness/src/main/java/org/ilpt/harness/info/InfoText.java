package org.ilpt.harness.info;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.ilpt.harness.text.NumberText;
import org.ilpt.harness.text.Words;
import org.jspecify.annotations.Nullable;

/** What {@code ilpt info} prints. */
public final class InfoText {
    private InfoText() {}

    /** Returns the lines for a reader. Kinds that do not occur are left out. */
    public static List<String> plain(ModelInfo info) {
        List<String> lines = new ArrayList<>();
        if (!info.name().isBlank()) {
            lines.add(line("name", info.name()));
        }
        lines.add(line("sense", info.sense()));
        if (info.objectiveConstant() != 0) {
            lines.add(line("constant", NumberText.readable(info.objectiveConstant())));
        }
        lines.add(line(
                "variables",
                info.variables()
                        + kinds(info.variableKinds())
                        + (info.fixedVariables() > 0 ? "; " + info.fixedVariables() + " fixed" : "")
                        + (info.unboundedVariables() > 0 ? "; " + info.unboundedVariables() + " unbounded" : "")));
        lines.add(line("rows", info.rows() + kinds(info.rowKinds())));
        lines.add(line("nonzeros", Integer.toString(info.nonzeros())));
        lines.add(line("|matrix|", range(info.ranges().matrix())));
        lines.add(line("|objective|", range(info.ranges().objective())));
        lines.add(line("|sides|", range(info.ranges().sides())));
        lines.add(line("|bounds|", range(info.ranges().bounds())));
        lines.add(line("samplers", samplers(info)));
        return lines;
    }

    /** Returns one line of JSON in ASCII, which no locale can garble. */
    public static String json(ModelInfo info) throws JsonProcessingException {
        return JsonMapper.builder()
                .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .build()
                .writeValueAsString(info);
    }

    private static String kinds(Map<? extends Enum<?>, Integer> counts) {
        String list = counts.entrySet().stream()
                .filter(count -> count.getValue() > 0)
                .map(count -> count.getValue() + " " + Words.spelling(count.getKey()))
                .collect(Collectors.joining(", "));
        return list.isEmpty() ? "" : ": " + list;
    }

    private static String range(@Nullable Magnitudes sizes) {
        if (sizes == null) {
            return "none";
        }
        return NumberText.readable(sizes.min())
                + (sizes.min() < sizes.max() ? " to " + NumberText.readable(sizes.max()) : "");
    }

    private static String samplers(ModelInfo info) {

        return info.schedulesRefusal() == null ? "all take it" : "only auto takes it: " + info.schedulesRefusal();
    }

    private static String line(String name, String value) {
        return String.format(Locale.ROOT, "%-11s %s", name, Words.oneLine(value));
    }
}
