package org.ilpt.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ilpt.harness.cli.Call.ilpt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two protocols, as files. {@code .ci/modelling-tools} has the real PuLP and Pyomo speak them. */
class ModellingToolsTest {
    /** Maximises 5 v0 + 4 v1 + 100 over the integers from 0 on, subject to 6 v0 + 4 v1 ≤ 23, from v0 = 3 and v1 = 0. */
    private static final String NL = ("g3 1 1 0| 2 1 1 0 0| 0 1| 0 0| 0 0 0| 0 0 0 1| 0 2 0 0 0| 2 2| 0 0| 0 0 0 0 0|"
                    + "C0|n0|O0 1|n100|x2|0 3|1 0|r|1 23|b|2 0|2 0|k1|1|J0 2|0 6|1 4|G0 2|0 5|1 4|")
            .replace('|', '\n');

    @TempDir
    Path folder;

    @Test
    void amplGivesAStubAndOptionsInAVariable() throws IOException {
        Files.writeString(folder.resolve("a model.nl"), NL);
        String stub = folder.resolve("a model").toString();

        assertThat(AmplCall.run(Session.silent(), List.of(stub, "-AMPL"), "timelim 60 method = 'auto' outlev=0"))
                .isZero();
        assertThat(folder.resolve("a model.sol"))
                .content()
                .endsWith("optimal solution; objective 121\n\nOptions\n3\n1\n1\n0\n1\n0\n2\n2\n1\n4\nobjno 0 0\n");

        assertThat(ilpt(stub + ".nl", "-AMPL", "first_solution=1", "without=proofs", "steps=1")
                        .err())
                .containsPattern(" 115 .* start");
        assertThat(folder.resolve("a model.sol"))
                .content()
                .contains("not proved optimal")
                .endsWith("objno 0 400\n");
    }

    @Test
    void aBadOptionIsRefusedAndLeavesNoReply() throws IOException {
        Path model = Files.writeString(folder.resolve("m.nl"), NL);

        ilpt(model, "-AMPL", "time_limt=3").assertRefused("did you mean 'time-limit'");
        ilpt(model, "-AMPL", "threads").assertRefused("has no value");
        ilpt("-AMPL").assertRefused("the model is missing");
        assertThat(folder.resolve("m.sol")).doesNotExist();
        assertThat(ilpt("-v").out()).startsWith("ilpt 0.");
    }

    @Test
    void cbcsLayoutHasTheRowsAndThenTheVariables() throws IOException {
        Path model =
                Files.writeString(folder.resolve("m.lp"), SolveCommandTest.KNAPSACK.replace("Maximize", "Minimize"));
        Path out = folder.resolve("out.sol");

        Call call = ilpt(
                CbcCall.FLAG,
                model,
                "-max",
                "-sec",
                60,
                "-gomory",
                "on",
                "knapsack",
                "on",
                "-timeMode",
                "elapsed",
                "-branch",
                "-solution",
                out);

        assertThat(call.status()).isZero();
        assertThat(call.err()).contains("'gomory' means nothing", "'knapsack' means nothing");
        assertThat(out).hasContent("Optimal - objective value 9\n0 weight 5 0\n0 a 0 0\n1 b 1 0\n2 c 1 0\n3 d 0 0\n");
        ilpt(CbcCall.FLAG, model, "-sec").assertRefused("has no value");
        ilpt(CbcCall.FLAG, model, "-solution", model).assertRefused("this is the model");
    }
}
