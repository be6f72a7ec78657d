package org.ilpt.harness.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ilpt.harness.instances.ModelRepository;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An experiment and the files that it names mean the same however an editor saves them. */
class FileFormsTest {
    static final String EXPERIMENT = """
            sets:
              - mis-40
              - name: größe
                files: m.lp
                family: mis
                references: known.solu
            methods:
              - label: été
                method: sa
                from: settings.yaml
                for:
                  mis:
                    penalty: squared
                grid:
                  flips: [2]
            scales:
              quick:
                time-limit: 0.5
                instances: 1
            """;
    static final String SETTINGS = """
            - label: été
              method: sa
              for:
                mis:
                  tau: 0.25
            """;

    @TempDir
    Path folder;

    final List<String> warnings = new ArrayList<>();

    ExperimentSpec read(UnaryOperator<String> form, Charset charset) throws IOException {
        Files.writeString(folder.resolve("m.lp"), "");
        Files.writeString(folder.resolve("settings.yaml"), form.apply(SETTINGS), charset);
        Files.writeString(folder.resolve("known.solu"), form.apply("# größe\n=opt= m -3.5\n"), charset);
        Path file = Files.writeString(folder.resolve("e.yaml"), form.apply(EXPERIMENT), charset);
        return ExperimentFiles.read(
                file, Optional.empty(), Optional.empty(), new ModelRepository(Optional.empty(), folder), warnings::add);
    }

    static void assertAsMeant(ExperimentSpec experiment) {
        String rest = ", seed 0 | flips=2 penalty=squared tau=0.25 | threads=1 time-limit=0.5";
        assertThat(ExperimentFilesTest.lines(experiment))
                .containsExactly("été flips=2 on mis-40 test-0" + rest, "été flips=2 on größe m.lp" + rest);
        assertThat(experiment.instances().get(1).reference().orElseThrow().objective())
                .isEqualTo(-3.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void anyUnicodeEncodingWithOrWithoutAMark(String charset) throws IOException {
        assertAsMeant(read(text -> text, Charset.forName(charset)));
        assertAsMeant(read(text -> "\uFEFF" + text, Charset.forName(charset)));
        assertThat(warnings).isEmpty();
    }

    @Test
    void theWindowsCodePageWithOneWarningForEachFile() throws IOException {
        assertAsMeant(read(text -> text, Charset.forName("windows-1252")));
        assertThat(warnings).hasSize(3).allMatch(warning -> warning.contains("Windows-1252"));
    }

    static Stream<Named<UnaryOperator<String>>> forms() {
        return Stream.of(
                Named.of("CRLF", text -> text.replace("\n", "\r\n")),
                Named.of("CR", text -> text.replace("\n", "\r")),
                Named.of("blank lines", text -> text.replace("\n", " \t\n\t\n\n")),
                Named.of("no-break spaces", text -> text.replace(' ', '\u00A0')),
                Named.of("tabs of two", text -> text.replace("  ", "\t")),
                Named.of("tabs of four", text -> text.equals(EXPERIMENT) ? text.replace("    ", "\t") : text),
                Named.of(
                        "tabs after signs",
                        text -> text.replace("  ", "\t").replace(": ", ":\t").replace("- ", "-\t")),
                Named.of("a long line", text -> "# " + "x".repeat(200_000) + "\n" + text),
                Named.of(
                        "capitals",
                        text -> Stream.of("mis", "squared", "method", "sets", "quick", "tau", "sa\n", "=opt=")
                                .reduce(text, (sofar, word) -> sofar.replace(word, word.toUpperCase(Locale.ROOT)))),
                Named.of("a family in capitals", text -> text.replace("family: mis", "family: MIS")),
                Named.of("settings in capitals", text -> text.equals(SETTINGS) ? text.toUpperCase(Locale.ROOT) : text));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void anyLayoutAndLetterCase(UnaryOperator<String> form) throws IOException {
        assertAsMeant(read(form, UTF_8));
    }

    @Test
    void tabsWhoseWidthDecidesTheMeaningAreRefused() {
        // With a tab of two, 'b' is beside 'a', and with one of four it is inside.
        assertThatThrownBy(() -> read(text -> "scales:\n  a:\n\tb: 1\n", UTF_8))
                .hasMessageContaining("depends on a tab's width");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[0,1,2,3]", "[0, 1,2,3]", "['0','1', 2, 3]", "[0,1,2,\n  3]"})
    void commasBetweenWholeNumbersAreSeparators(String seeds) throws IOException {
        assertThat(read(text -> text.equals(EXPERIMENT) ? text + "seeds: " + seeds : text, UTF_8)
                        .runs())
                .map(RunSpec::seed)
                .startsWith(0L, 1L, 2L, 3L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\\tb", "a\\u00A0b\\u2212", "a\\e[2J", "a\\n\\tb", "a\\u200Bb", "<<", "1:2"})
    void theResolvedFileKeepsEveryCharacterOfALabel(String label) throws IOException {
        Path file = Files.writeString(
                folder.resolve("e.yaml"),
                "sets: [mis-40]\nmethods: [{method: sa, label: \"" + label
                        + "\"}]\nscales: {quick: {steps: 1, instances: 1}}");
        ExperimentSpec first = ExperimentFiles.read(file, Optional.empty());
        ExperimentSpec second = ExperimentFiles.read(Files.writeString(file, first.toYaml()), Optional.empty());
        assertThat(second.runs().get(0).label()).isEqualTo(first.runs().get(0).label());
    }
}
