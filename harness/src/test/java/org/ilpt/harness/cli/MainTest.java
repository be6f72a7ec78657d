package org.ilpt.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ilpt.harness.cli.Call.ilpt;

import java.io.IOException;
import java.nio.file.Files;
import org.ilpt.harness.Installation;
import org.ilpt.harness.methods.MethodRegistry;
import org.ilpt.harness.settings.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"solve", "check", "info", "convert", "generate", "run", "report", "pack", "devices", "completion"
            })
    void everyCommandHasHelpWithItsOwnExample(String command) {
        Call help = ilpt(command, "--help");

        assertThat(help.status()).isZero();
        assertThat(help.out()).containsPattern("Example:\\R  ilpt " + command + " ");
        assertThat(ilpt("--help").out()).containsPattern("\\R  " + command + " ");
    }

    @Test
    void helpAndManualNameEverySettingAndMethod() throws IOException {
        String help = ilpt("solve", "--help").out();
        String manual = Files.readString(Installation.experiments().resolveSibling("docs/command-line.md"));

        for (String text : new String[] {help, manual}) {
            Setting.ALL.forEach(setting -> assertThat(text).contains("--" + setting.name()));
            assertThat(text).contains(MethodRegistry.ids());
        }
    }

    @Test
    void noCommandIsABadCallThatShowsTheUsage() {
        Call call = ilpt();

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("Usage: ilpt");
    }

    @Test
    void aMistypedWordGetsTheNearestOne() {
        ilpt("slove", "model.lp").assertRefused("did you mean 'solve'?");
        ilpt("solve", "model.lp", "--time_limit=3").assertRefused("did you mean '--time-limit'?");
        ilpt("run", "main-result").assertRefused("did you mean 'main_results'?");
        ilpt("run", "main_results", "--scale", "quik").assertRefused("did you mean 'quick'?");
    }

    @Test
    void aMissingArgumentPointsToTheHelp() {
        ilpt("check", "model.lp").assertRefused("SOLUTION", "ilpt check --help");
    }

    @Test
    void theVersionIsTheBuilds() {
        assertThat(ilpt("--version").out()).matches("ilpt \\d+\\.\\d+\\S*\\R");
    }
}
