package org.ilpt.harness.cli.modelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.ilpt.InputException;
import org.ilpt.Options;
import org.junit.jupiter.api.Test;

class ToolOptionsTest {
    @Test
    void otherSolversValuesForAutomaticAndForNoLimitAreTaken() {
        assertThat(options("threads", "0").threads())
                .isEqualTo(Runtime.getRuntime().availableProcessors());
        assertThat(List.of("1", "1.0", "20", "inf"))
                .allSatisfy(ratio -> assertThat(options("ratio", ratio).gap()).hasValue(Math.nextDown(1.0)));
        assertThat(List.of("inf", "Inf", "Infinity", "1e100", "1e400", "-1"))
                .allSatisfy(seconds ->
                        assertThat(options("sec", seconds).timeLimit()).hasValue(1e9));
        assertThat(options("ratio", "0.5").gap()).hasValue(0.5);
        assertThat(List.of("nan", "-5", "0", "-inf"))
                .allSatisfy(seconds ->
                        assertThatThrownBy(() -> options("sec", seconds)).isInstanceOf(InputException.class));
    }

    private static Options options(String name, String value) {
        ToolOptions given = new ToolOptions();
        given.set(name, value);
        return given.options().build();
    }
}
