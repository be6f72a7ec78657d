package org.ilpt.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Options;
import org.ilpt.baselines.process.Job;
import org.ilpt.baselines.process.ParentChannel;
import org.ilpt.baselines.scip.NativeCache;
import org.ilpt.baselines.scip.OrTools;
import org.ilpt.baselines.scip.ScipEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What holds for SCIP and its four heuristics alone. */
class ScipTest {
    @Test
    void theNamedHeuristicRunsOftenAndItsRivalsNever(@TempDir Path temporary) throws IOException {
        List<String> command = new ArrayList<>(NativeCache.childOptions());
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(
                "-Djava.io.tmpdir=" + temporary, "-cp", System.getProperty("java.class.path"), Census.class.getName()));
        Process census = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();

        assertThat(census.inputReader().lines())
                .containsExactly(
                        "scip: alns once",
                        "dins: dins often",
                        "gins: gins often",
                        "rins: rins often",
                        "rens: rens often");
    }

    @Test
    void passesOnScipsOwnError() {
        ModelBuilder model = Model.builder();
        model.addBinary("x", 1e30);

        assertThatThrownBy(() -> Baseline.SCIP.solve(
                        model.build(), Options.builder().timeLimit(600).build()))
                .isInstanceOf(BaselineException.class)
                .message()
                .hasLineCount(1)
                .contains("infinite");
    }

    @Test
    void refusesAnUnboundedModel() {
        ModelBuilder model = Model.builder();
        model.addInteger("x", -1, 0, Models.INFINITY);

        assertThatThrownBy(() -> Baseline.SCIP.solve(
                        model.build(), Options.builder().timeLimit(600).build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("unbounded");
    }

    /** Prints which heuristics searched under each baseline. A limit on nodes makes that independent of speed. */
    static final class Census {
        private Census() {}

        interface Counters extends Library {
            Pointer SCIPfindHeur(Pointer scip, String name);

            long SCIPheurGetNCalls(Pointer heuristic);

            int SCIPsetLongintParam(Pointer scip, String name, long value);
        }

        public static void main(String[] args) throws IOException {
            Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
            Counters counters = Native.load(OrTools.find(NativeCache.load(temporary), "libscip."), Counters.class);
            for (Baseline baseline :
                    List.of(Baseline.SCIP, Baseline.DINS, Baseline.GINS, Baseline.RINS, Baseline.RENS)) {
                ScipEngine engine = (ScipEngine) baseline.load(temporary);
                Pointer scip = engine.solver().scip();
                counters.SCIPsetLongintParam(scip, "limits/totalnodes", 10);
                engine.solve(
                        new Job(Models.chain(120), 1e6, 0, 1),
                        new ParentChannel(new PrintStream(OutputStream.nullOutputStream())));
                List<String> ran = new ArrayList<>();
                for (String name : List.of("dins", "gins", "rins", "rens", "alns", "scheduler")) {
                    long calls = counters.SCIPheurGetNCalls(counters.SCIPfindHeur(scip, name));
                    if (calls > 0) {
                        ran.add(name + (calls == 1 ? " once" : " often"));
                    }
                }
                System.out.println(baseline.id() + ": " + String.join(", ", ran));
            }
        }
    }
}
