package org.ilpt.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Optional;
import org.ilpt.InputException;
import org.ilpt.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The two ways in which Gurobi is unavailable. With a licence, {@link BaselineTest} runs it. */
class GurobiTest {
    @Test
    @DisabledIfSystemProperty(named = "ilpt.gurobi", matches = "true")
    void theDefaultBuildHasNoGurobiAndSaysHowToAddIt() {
        assertThat(System.getProperty("java.class.path")).doesNotContainPattern("gurobi-[0-9.]+jar");
        assertRefused("gurobi is not built in", "ILPT_GUROBI=1");
    }

    @Test
    @EnabledIfSystemProperty(named = "ilpt.gurobi", matches = "true")
    void withoutALicenceItSaysSoAndAsksOnce() {
        Optional<String> first = Baseline.GUROBI.unavailable();
        assumeTrue(first.isPresent(), "Gurobi has a licence here");

        assertRefused("no valid licence", "GRB_LICENSE_FILE");
        assertThat(Baseline.GUROBI.unavailable().orElseThrow()).isSameAs(first.get());
    }

    @Test
    void theOthersAreAlwaysAvailable() {
        assertThat(Baseline.values())
                .filteredOn(baseline -> baseline != Baseline.GUROBI)
                .allMatch(baseline -> baseline.unavailable().isEmpty());
    }

    private static void assertRefused(String cause, String remedy) {
        String line = Baseline.GUROBI.unavailable().orElseThrow();

        assertThat(line).hasLineCount(1).contains(cause, remedy);
        assertThatThrownBy(() ->
                        Baseline.GUROBI.solve(Models.small(0), Options.builder().build()))
                .isInstanceOf(InputException.class)
                .hasMessage(line);
    }
}
