package org.ilpt.harness.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import org.ilpt.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResourcesTest {
    @ParameterizedTest
    @CsvSource({
        "90, 90",
        "2:30, 3",
        "2:00, 2",
        "1:30:00, 90",
        "48:00:01, 2881",
        "1-2, 1560",
        "1-2:03, 1563",
        "1000-00:00:00, 1440000",
        "2982616-00:00:00, 4294967040",
        "0-0:0:1, 1"
    })
    void readsEveryFormOfTimeThatSbatchDoes(String text, long minutes) {
        assertThat(Amounts.minutes(text)).isEqualTo(minutes);
        assertThat(Amounts.minutes(Amounts.clock(minutes))).isEqualTo(minutes);
    }

    @ParameterizedTest
    @CsvSource({"512, 512", "800M, 800", "4g, 4096", "4GB, 4096", "1T, 1048576"})
    void readsMemory(String text, long megabytes) {
        assertThat(Amounts.megabytes(text)).isEqualTo(megabytes);
    }

    @ParameterizedTest
    @CsvSource({
        "time, 2h, such as 2:00:00",
        "time, 0, above zero",
        "time, -5, above zero",
        "time, 1:2:3:4, H:MM:SS",
        "memory, 8, 512M or more",
        "memory, 1.5G, whole number",
        "memory, 99999999999999999999G, such as 4G",
        "max-jobs, 1, 2 or more",
        "max-running, 0, 1 or more",
        "account, ' ', leave it out",
        "partition, 'a\nb', on one line",
        "partiton, short, did you mean 'partition'"
    })
    void refusesABadValueInOneLineWithTheRemedy(String key, String text, String remedy) {
        assertThatThrownBy(() -> Resources.NONE.with(key, text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(key)
                .hasMessageContaining(remedy)
                .hasMessageNotContaining("\n");
    }

    @Test
    void theWinnerReplacesOnlyWhatItHas() {
        Resources file = Resources.NONE.with("time", "1:00:00").with("partition", "long");
        Resources flags = Resources.NONE.with("memory", "2G").with("time", "30");
        assertThat(file.and(flags).values())
                .containsExactly(entry("partition", "long"), entry("time", "30"), entry("memory", "2G"));
    }
}
