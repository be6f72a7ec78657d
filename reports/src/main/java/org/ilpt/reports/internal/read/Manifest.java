package org.ilpt.reports.internal.read;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ilpt.reports.internal.text.Fault;

/**
 * What {@code manifest.json} says about an experiment. Text that it lacks is empty.
 *
 * @param show the parts that it asks for, if it names any
 * @param notRun what was left out of the plan and why, a line for each
 */
public record Manifest(
        String experiment,
        String title,
        String scale,
        Machine machine,
        List<Show> show,
        List<Claim> claims,
        List<String> notRun) {
    static final String FILE = "manifest.json";
    private static final int FORMAT_VERSION = 1;

    /** Where the experiment was planned. */
    public record Machine(String commit, String jdk, String cpu, String cores, String solvers) {}

    static Manifest read(Path file) {
        JsonNode json = parse(file);
        JsonNode version = json.path("format_version");
        if (!version.isInt() || version.intValue() < 1) {
            throw Fault.damaged(file.toString(), "there is no valid format_version");
        }
        if (version.intValue() > FORMAT_VERSION) {
            throw new Fault(file + ": the results are in format " + version + ", and this ilpt reads format "
                    + FORMAT_VERSION + "; make the report with a newer ilpt");
        }
        String solvers = json.path("solvers").properties().stream()
                .map(solver -> solver.getKey() + ": " + solver.getValue().asText())
                .collect(Collectors.joining("; "));
        return new Manifest(
                text(json, "experiment"),
                text(json, "title"),
                text(json, "scale"),
                new Machine(text(json, "commit"), text(json, "jdk"), text(json, "cpu"), text(json, "cores"), solvers),
                list(json, "show", file)
                        .map(word -> show(word.asText(), file))
                        .distinct()
                        .toList(),
                list(json, "claims", file).map(claim -> Claim.of(claim, file)).toList(),
                list(json, "not_run", file)
                        .map(item -> text(item, "what") + ": " + text(item, "why"))
                        .toList());
    }

    /** Returns the title with the scale, so that a smoke run is never taken for the real experiment. */
    public String heading() {
        String name = Stream.of(title, experiment)
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse("Results");
        return scale.isEmpty() ? name : name + " (" + scale + " scale)";
    }

    private static Show show(String word, Path file) {
        return Show.named(word)
                .orElseThrow(() ->
                        Fault.damaged(file.toString(), "show names '" + word + "', which is no part of a report"));
    }

    private static Stream<JsonNode> list(JsonNode json, String name, Path file) {
        if (json.hasNonNull(name) && !json.path(name).isArray()) {
            throw Fault.damaged(file.toString(), name + " is not a list");
        }
        return json.path(name).valueStream();
    }

    private static JsonNode parse(Path file) {
        try {
            return new ObjectMapper().readTree(Files.readAllBytes(file));
        } catch (JsonProcessingException e) {
            String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
            throw Fault.damaged(file + line, "it is not valid JSON");
        } catch (IOException e) {
            throw Fault.unreadable(file, e);
        }
    }

    private static String text(JsonNode json, String name) {
        return json.hasNonNull(name) ? json.path(name).asText() : "";
    }
}
