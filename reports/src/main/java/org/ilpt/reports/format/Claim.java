package org.ilpt.reports.format;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A statement that the runs are to test. It holds if it holds for every pair.
 *
 * @param marginPercent how far apart two objectives may be and still be alike; null for the other kinds
 */
public record Claim(String text, Kind test, @Nullable Double marginPercent, List<Pair> pairs) {
    /** What is claimed of each pair. */
    public enum Kind {
        BETTER,
        IMPROVES_LONGER,
        ALIKE,
        /** The left label falls further behind the right one on the set {@code NAME-ood} than on {@code NAME}. */
        DEGRADES_MORE;

        /** Returns the manifest's word for it. */
        @JsonValue
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Two labels. */
    public record Pair(String left, String right) {}

    /** Returns the margin in percent, which is 0 unless the test is {@link Kind#ALIKE}. */
    public double margin() {
        return marginPercent == null ? 0 : marginPercent;
    }

    static Claim of(JsonNode json, Path file) {
        String text = json.path("text").asText("");
        String test = json.path("test").asText("");
        Kind kind = Stream.of(Kind.values())
                .filter(candidate -> candidate.word().equals(test))
                .findFirst()
                .orElseThrow(() -> fault(
                        file,
                        text,
                        "has the test '" + test + "', not better, improves-longer, alike or degrades-more"));
        double margin = json.path("margin_percent").asDouble(0);
        if (kind == Kind.ALIKE && !(margin > 0 && Double.isFinite(margin))) {
            throw fault(file, text, "has no positive margin_percent");
        }
        List<Pair> pairs = json.path("pairs")
                .valueStream()
                .map(pair -> new Pair(
                        pair.path("left").asText(""), pair.path("right").asText("")))
                .distinct()
                .toList();
        if (pairs.stream()
                .anyMatch(pair -> pair.left().isEmpty() || pair.right().isEmpty())) {
            throw fault(file, text, "has a pair without a left or a right");
        }
        return new Claim(text, kind, kind == Kind.ALIKE ? margin : null, pairs);
    }

    private static ResultsException fault(Path file, String text, String fault) {
        return ResultsException.damaged(file.toString(), "the claim '" + text + "' " + fault);
    }
}
