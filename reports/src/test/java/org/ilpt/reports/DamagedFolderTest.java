package org.ilpt.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A folder that cannot be used gets one line, and nothing is written. */
class DamagedFolderTest {
    @TempDir
    Path path;

    @BeforeEach
    void writeFolder() throws IOException {
        new SyntheticFolder(path)
                .solved("sa", "a", 100)
                .solved("scip", "a", 125)
                .write();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            manifest.json | "format_version": 1 | "format_version": 2 | in format 2, and this ilpt reads format 1
            manifest.json | "format_version": 1 | "version": 1        | no valid format_version
            manifest.json | "cores": 2          | "cores" 2           | manifest.json:2: it is not valid JSON
            plan.csv      | label               | name                | plan.csv:1: there is no column 'label'
            plan.csv      | k2                  | ../k2               | plan.csv:3: key is '../k2'
            plan.csv      | "scip",tau          | "scip,tau           | plan.csv: it is not CSV
            runs.csv      | 125.0               | NaN                 | runs.csv:3: objective is 'NaN'
            runs.csv      | 125.0               | 125,0               | runs.csv:3: the row has 18 values, not 17
            runs.csv      | 125.0,              | ,                   | runs.csv:3: status is feasible, but there is no objective
            runs.csv      | feasible,125        | unknown,125         | runs.csv:3: status is unknown, but there is an objective
            runs.csv      | min                 | up                  | runs.csv:2: sense is 'up'
            runs.csv      | k2                  | k1                  | runs.csv:3: run k1 is listed twice
            traces/k2.csv | 125.0               | x                   | k2.csv:2: objective is 'x'
            """)
    void aBadValueIsNamed(String file, String from, String to, String message) throws IOException {
        SyntheticFolder.edit(path.resolve(file), from, to);
        assertRefused(path, message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"manifest.json", "plan.csv", "runs.csv"})
    void anEmptyBinaryOrMissingFileIsNamed(String file) throws IOException {
        Files.write(path.resolve(file), new byte[0]);
        assertRefused(path, file);
        Files.write(path.resolve(file), new byte[] {(byte) 0xFF, 0, (byte) 0xC0});
        assertRefused(path, file);
        Files.delete(path.resolve(file));
        assertRefused(path, file);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'show': ['plot']                                          | show names 'plot'
            'show': 'table'                                           | show is not a list
            'claims': [{'text': 'c', 'test': 'worse'}]                | the claim 'c' has the test 'worse'
            'claims': [{'text': 'c', 'test': 'alike'}]                | no positive margin_percent
            'claims': [{'test': 'better', 'pairs': [{'left': 'sa'}]}] | a pair without a left or a right
            """)
    void aBadManifestIsNamed(String member, String message) throws IOException {
        assertRefused(new SyntheticFolder(path).manifest(member).write(), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            s,sa,low,100,,   | published.csv:2: objective is 'low'
            s,sa,1,0,,       | published.csv:2: instances is '0', which is not positive
            s,sa,1,100,tau,  | published.csv:2: settings holds 'tau'
            s,sa,1,100,,no   | published.csv:2: comparable is 'no'
            """)
    void aBadPublishedRowIsNamed(String row, String message) throws IOException {
        assertRefused(new SyntheticFolder(path).published(row).write(), message);
    }

    @Test
    void aBrokenPackedFileIsNamed() throws IOException {
        Files.delete(path.resolve("traces/k1.csv"));
        Files.writeString(path.resolve("traces.csv.gz"), "key,seconds,step,objective");
        assertRefused(path, "traces.csv.gz: it is not a whole gzip file");
    }

    @Test
    void aMissingFolderIsNamed() {
        assertRefused(path.resolve("absent"), "absent: there is no such folder");
    }

    @Test
    void aFileInPlaceOfTheReportIsKept() throws IOException {
        Files.writeString(path.resolve("report"), "mine");
        assertRefused(path, "report: cannot write it (a file is in the way)");
        assertThat(path.resolve("report")).hasContent("mine");
    }

    private static void assertRefused(Path folder, String message) {
        assertThatThrownBy(() -> Report.write(folder))
                .isInstanceOf(ReportException.class)
                .hasMessageContaining(message)
                .hasMessageMatching("[^\\n]*; [^\\n]+");
        assertThat(Files.isDirectory(folder.resolve("report"))).isFalse();
    }
}
