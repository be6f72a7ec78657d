package org.ilpt.harness.cli.solve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.ilpt.harness.Installation;
import org.ilpt.harness.cli.Call;
import org.ilpt.harness.cli.Commands;
import org.ilpt.harness.cli.session.Session;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

class PlainCallTest {
    private static final List<String> VALUES =
            List.of("a.lp", "5", "-5", "-", "--", "", "@file", "solve", "\"a b\"", "${HOME}", "a=b", "true", "a\0b");

    @Test
    void whateverItReadsPicocliReadsAlike() {
        CommandLine picocli = Commands.all(Session.silent());
        List<String> options = List.copyOf(picocli.getSubcommands()
                .get("solve")
                .getCommandSpec()
                .optionsMap()
                .keySet());
        Random random = new Random(1);
        int withOptions = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            List<String> words = new ArrayList<>();
            for (int left = random.nextInt(7); left > 0; left--) {
                List<String> kind = random.nextBoolean() ? VALUES : options;
                words.add(kind.get(random.nextInt(kind.size())));
            }
            Optional<PlainCall> plain = PlainCall.of(words);
            if (plain.isPresent()) {
                words.add(0, "solve");
                assertThat(plain.get())
                        .as("%s", words)
                        .isEqualTo(read(
                                picocli.parseArgs(words.toArray(String[]::new)).subcommand()));
                withOptions += plain.get().options().isEmpty() ? 0 : 1;
            }
        }
        assertThat(withOptions).isGreaterThan(200);
    }

    @Test
    void aPlainCallLoadsNoClassOfPicocli() throws IOException {
        Path model = Installation.experiments().resolve("models/shifts.lp");
        assertThat(classesLoaded("solve", model, "--steps", 100, "--json"))
                .contains(" org.ilpt.Solver ")
                .doesNotContain(" picocli.");
        assertThat(classesLoaded("solve", model, "--steps=100")).contains(" picocli.");
    }

    private static PlainCall read(ParseResult call) {
        return new PlainCall(
                call.matchedPositional(0).getValue(),
                call.matchedOptionValue(SolutionOutput.SOLUTION, null),
                call.matchedOptionValue(SolveCommand.START, null),
                SettingOptions.typed(call));
    }

    private static String classesLoaded(Object... args) throws IOException {
        List<String> command = new ArrayList<>(Call.inOwnProcess(args));
        command.add(1, "-Xlog:class+load");
        Process jvm = new ProcessBuilder(command).redirectErrorStream(true).start();
        return new String(jvm.getInputStream().readAllBytes(), UTF_8);
    }
}
