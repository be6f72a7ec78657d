package org.ilpt.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ilpt.harness.cli.Call.ilpt;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ilpt.harness.Tables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From the experiment file to the report, users' names stay text, and the locale changes nothing. */
class UsersNamesTest {
    static final List<String> NAMES =
            List.of("<script>", "a_b%c", "=1+1", "../../x", "$(x) `y` %j", "it's \"é\", I", "two\nlines");

    @TempDir
    Path temp;

    Path file;
    Path out;

    @BeforeEach
    void writeExperiment() throws IOException {
        Path folder = Files.createDirectories(temp.resolve("my work/in"));
        out = temp.resolve("my work/my results");
        Files.writeString(
                folder.resolve("=<script>\n%j.lp"),
                "Maximize\n 1.5 a_b%c + 2.25 $(x)\nSubject To\n c: a_b%c + $(x) <= 1\nBinary\n a_b%c $(x)\nEnd\n");
        // JSON is YAML.
        file = Files.writeString(
                folder.resolve("=<script> %j.yaml"),
                new ObjectMapper()
                        .writeValueAsString(Map.of(
                                "title", String.join(" ", NAMES),
                                "sets", List.of(Map.of("name", "../<script>", "files", "."), "MIS-40"),
                                "methods",
                                        NAMES.stream()
                                                .map(name -> Map.of(
                                                        "label",
                                                        name,
                                                        "method",
                                                        "SA",
                                                        "settings",
                                                        Map.of(
                                                                "TAU",
                                                                0.5 + NAMES.indexOf(name),
                                                                "FLIPS",
                                                                1,
                                                                "penalty",
                                                                "LINEAR")))
                                                .toList(),
                                "report",
                                        Map.of(
                                                "show",
                                                List.of("table", "speed", "anytime", "acceptance", "DIAGNOSTICS"),
                                                "claims",
                                                Map.of("text", "=<script>", "better", Map.of("=1+1", "a_b%c"))),
                                "scales", Map.of("quick", Map.of("steps", 1200, "instances", 1)))));
    }

    static Map<Path, String> contents(Path folder) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path each : files.filter(Files::isRegularFile).toList()) {
                contents.put(folder.relativize(each), Files.readString(each, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    @Test
    void namesChooseNoPathAndAreNeverMarkupOrFormulas() throws IOException {
        Call run = ilpt("run", file, "--out", out);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(contents(temp).keySet())
                .filteredOn(path -> !temp.resolve(path).startsWith(out))
                .hasSize(2);
        assertThat(contents(out).keySet()).allMatch(path -> path.toString().matches("([a-z]+/)?[0-9a-z.-]+"));
        assertThat(out.resolve("report/index.html"))
                .content(StandardCharsets.UTF_8)
                .contains("&lt;script&gt;")
                .doesNotContain("<script");
        assertThat(out.resolve("report/table.tex"))
                .content()
                .contains("a\\_b\\%c", "\\$(x)")
                .doesNotContain("a_b");
        assertThat(Tables.column(out.resolve("report/table.csv"), "label"))
                .containsAll(NAMES.stream().map(name -> name.replace("=", "'=")).toList());
        assertThat(Tables.column(out.resolve("instances.csv"), "instance")).contains("'=<script>\n%j.lp");
        for (Path each : contents(out).keySet()) {
            if (each.toString().endsWith(".csv")) {
                assertThat(Tables.rows(out.resolve(each)))
                        .flatMap(row -> row.toList())
                        .noneMatch(field -> field.startsWith("="));
            }
        }
    }

    @Test
    void aClusterTaskDoesTheSameRunsFromTheResolvedFile() throws IOException {
        assertThat(ilpt("slurm-collect", file, out).status()).isZero();
        String plan = Files.readString(out.resolve("plan.csv"));
        Path frozen = Files.copy(out.resolve("experiment.yaml"), temp.resolve("frozen.yaml"));
        Path tasks = Files.writeString(
                temp.resolve("tasks"),
                String.join(
                        " ",
                        IntStream.range(0, 2 * NAMES.size())
                                .mapToObj(Integer::toString)
                                .toList()));
        assertThat(ilpt("slurm-task", frozen, out, tasks, 0).status()).isZero();
        assertThat(ilpt("slurm-collect", frozen, out).status()).isZero();
        assertThat(out.resolve("plan.csv")).content(StandardCharsets.UTF_8).isEqualTo(plan);
        assertThat(Tables.rows(out.resolve("runs.csv"))).hasSize(2 * NAMES.size());
    }

    @Test
    void everyFileIsTheSameInEveryLocale() throws IOException {
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.GERMANY);
            Call german = ilpt("run", file, "--out", out);
            assertThat(german.out()).contains("-2.25");
            Map<Path, String> files = contents(out);
            // Turkish has a dotless i, and Egyptian Arabic its own digits.
            for (String tag : List.of("en-US", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                Call again = ilpt("run", file, "--out", out);
                assertThat(again.err()).contains(" 0 to do");
                assertThat(again.out()).isEqualTo(german.out());
                assertThat(contents(out))
                        .allSatisfy((name, text) -> assertThat(text.equals(files.get(name)))
                                .as("%s in %s", name, tag)
                                .isTrue());
            }
        } finally {
            Locale.setDefault(usual);
        }
    }
}
