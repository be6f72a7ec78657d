package org.ilpt.harness.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.ilpt.harness.experiment.ExperimentFiles;
import org.ilpt.harness.experiment.RunSpec;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeysTest {
    static final String EXPERIMENT = """
            title: Keys
            sets: [{name: mine, files: m.lp}]
            seeds: [0]
            methods: [{label: A, method: sa, settings: {tau: 1, lambda: 2}}]
            scales: {quick: {time-limit: 50, threads: 1}}
            """;
    static final String MODEL = """
            Minimize
             cost: 3 x + 4 y
            Subject To
             row: 5 x + 6 y >= 7
            Bounds
             0 <= y <= 8
            General
             x y
            End
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            method: sa     | method: tau-pt
            tau: 1         | tau: 1.0000001
            tau: 1         | tau: 1, chains: 15
            time-limit: 50 | time-limit: 51
            time-limit: 50 | steps: 50
            threads: 1     | threads: 2
            seeds: [0]     | seeds: [1]
            Minimize       | Maximize
            3 x            | 2 x
            4 y            | 4 y + 1
            5 x            | 4 x
            >= 7           | >= 6
            >= 7           | = 7
            0 <= y         | 1 <= y
            <= 8           | <= 9
            x y            | x
            ' x'           | ' z'
            """)
    void whatDecidesTheOutcomeChangesTheKey(String before, String after) throws IOException {
        assertThat(key(before, after)).isNotEqualTo(key(before, before));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            label: A          | label: B
            name: mine        | name: yours
            title: Keys       | title: Locks
            quick             | paper
            tau: 1, lambda: 2 | lambda: 2.0, tau: 1e0
            row:              | other:
            """)
    void namesAndSpellingDoNot(String before, String after) throws IOException {
        assertThat(key(before, after)).isEqualTo(key(before, before));
    }

    String key(String before, String after) throws IOException {
        assertThat(EXPERIMENT + MODEL).contains(before);
        Files.writeString(folder.resolve("m.lp"), MODEL.replace(before, after));
        Path file = Files.writeString(folder.resolve("e.yaml"), EXPERIMENT.replace(before, after));
        RunSpec run = ExperimentFiles.read(file, Optional.empty()).runs().get(0);
        return Keys.ofRun(run, Keys.ofModel(run.instance().load(warning -> {})));
    }
}
