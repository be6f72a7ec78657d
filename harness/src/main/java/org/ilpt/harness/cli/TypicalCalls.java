package org.ilpt.harness.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ilpt.harness.Installation;
import org.ilpt.harness.cli.modelling.CbcCall;
import org.ilpt.harness.cli.session.Interruption;
import org.ilpt.harness.cli.session.Session;

/** Small calls that load the classes which most calls need. The launcher has the JVM archive those, for class-data sharing. */
final class TypicalCalls {
    private TypicalCalls() {}

    public static void main(String[] args) throws IOException {
        Interruption.bySignals();
        Path folder = Files.createTempDirectory("ilpt-");
        try {
            for (List<String> call : calls(folder)) {
                Main.execute(Session.silent(), call.toArray(String[]::new));
            }
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }

    /** Returns the calls, which write only to this folder. */
    static List<List<String>> calls(Path folder) {
        String lp = Installation.experiments().resolve("models/shifts.lp").toString();
        String mps = folder.resolve("model.mps").toString();
        String solution = folder.resolve("best.sol").toString();
        return List.of(
                List.of("solve", lp, "--solution", solution),
                List.of("check", lp, solution),
                List.of("convert", lp, mps),
                List.of("solve", mps, "--json", "--quiet", "--time-limit", "5", "--seed", "1"),
                List.of("solve", lp, "--method", "tau-pt", "--tau", "20:40", "--steps", "400", "--threads", "2"),
                List.of(CbcCall.FLAG, mps, "-solve", "-solution", solution));
    }
}
