package org.ilpt.reports.format;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The content of {@code manifest.json}. A text or a list that the file lacks is empty.
 *
 * @param reproduces the paper's table or figure that the experiment is for
 * @param solvers the version of each solver, by its name
 * @param lines the labels that line plots draw, or none for all
 */
public record Manifest(
        int formatVersion,
        String experiment,
        String title,
        String reproduces,
        String scale,
        String commit,
        String jdk,
        String cpu,
        int cores,
        Map<String, String> solvers,
        List<Show> show,
        List<String> lines,
        List<Claim> claims,
        List<Omission> notRun) {
    /** Something that the experiment asks for and the plan lacks. */
    public record Omission(String what, String why) {
        public String describe() {
            return what + ": " + why;
        }
    }

    record Version(int formatVersion) {}

    /** Reads a folder's manifest, or throws {@link ResultsException}. */
    public static Manifest read(Path folder) {
        Path file = folder.resolve(Layout.MANIFEST);
        JsonNode json = Json.tree(file);
        JsonNode version = json.path("format_version");
        if (!version.isInt() || version.intValue() < 1) {
            throw ResultsException.damaged(file.toString(), "there is no valid format_version");
        }
        requireKnown(folder, version.intValue());
        Map<String, String> solvers = new LinkedHashMap<>();
        json.path("solvers")
                .properties()
                .forEach(
                        solver -> solvers.put(solver.getKey(), solver.getValue().asText()));
        return new Manifest(
                version.intValue(),
                text(json, "experiment"),
                text(json, "title"),
                text(json, "reproduces"),
                text(json, "scale"),
                text(json, "commit"),
                text(json, "jdk"),
                text(json, "cpu"),
                json.path("cores").asInt(),
                solvers,
                list(json, "show", file)
                        .map(word -> show(word.asText(), file))
                        .distinct()
                        .toList(),
                list(json, "lines", file).map(JsonNode::asText).toList(),
                list(json, "claims", file).map(claim -> Claim.of(claim, file)).toList(),
                list(json, "not_run", file)
                        .map(item -> new Omission(text(item, "what"), text(item, "why")))
                        .toList());
    }

    /**
     * Returns whether a folder has a manifest that tells its format.
     *
     * @throws ResultsException if that format is a later one
     */
    public static boolean existsIn(Path folder) {
        int version = Json.read(folder.resolve(Layout.MANIFEST), Version.class)
                .map(Version::formatVersion)
                .orElse(0);
        requireKnown(folder, version);
        return version > 0;
    }

    public String toJson() {
        return Json.text(this);
    }

    /** Returns the title with the scale, so that a smoke run is never taken for the real experiment. */
    public String heading() {
        String name = Stream.of(title, experiment)
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse("Results");
        return scale.isEmpty() ? name : name + " (" + scale + " scale)";
    }

    private static void requireKnown(Path folder, int version) {
        if (version > Layout.VERSION) {
            throw new ResultsException(folder + ": the results are in format " + version
                    + ", and this ilpt reads format " + Layout.VERSION + "; use a newer ilpt");
        }
    }

    private static Show show(String word, Path file) {
        return Stream.of(Show.values())
                .filter(show -> show.word().equals(word))
                .findFirst()
                .orElseThrow(() -> ResultsException.damaged(
                        file.toString(), "show names '" + word + "', which is no part of a report"));
    }

    private static Stream<JsonNode> list(JsonNode json, String name, Path file) {
        if (json.hasNonNull(name) && !json.path(name).isArray()) {
            throw ResultsException.damaged(file.toString(), name + " is not a list");
        }
        return json.path(name).valueStream();
    }

    private static String text(JsonNode json, String name) {
        return json.hasNonNull(name) ? json.path(name).asText() : "";
    }
}
