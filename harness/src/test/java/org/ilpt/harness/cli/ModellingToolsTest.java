package org.ilpt.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ilpt.harness.cli.Call.ilpt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ilpt.harness.cli.modelling.AmplCall;
import org.ilpt.harness.cli.modelling.CbcCall;
import org.ilpt.harness.cli.session.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The two protocols, as files. {@code .ci/modelling-tools} has the real PuLP and Pyomo speak them. */
class ModellingToolsTest {
    /** Maximises 5 v0 + 4 v1 + 100 over the integers from 0 on, subject to 6 v0 + 4 v1 ≤ 23, from v0 = 3 and v1 = 0. */
    private static final String NL = ("g3 1 1 0| 2 1 1 0 0| 0 1| 0 0| 0 0 0| 0 0 0 1| 0 2 0 0 0| 2 2| 0 0| 0 0 0 0 0|"
                    + "C0|n0|O0 1|n100|x2|0 3|1 0|r|1 23|b|2 0|2 0|k1|1|J0 2|0 6|1 4|G0 2|0 5|1 4|")
            .replace('|', '\n');

    /** The same with both variables at most 9, as the paper's schedules need. */
    private static final String BOUNDED_NL = NL.replace("b\n2 0\n2 0\n", "b\n0 0 9\n0 0 9\n");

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

    /** The LP's optimum is v1 = 23 / 4. Each unit of the row earns 1, and a unit of v0 would lose 1. */
    @Test
    void bothProtocolsGiveAnLpsDuals() throws IOException {
        Path model = Files.writeString(folder.resolve("m.nl"), NL.replace(" 0 2 0 0 0\n", " 0 0 0 0 0\n"));
        Path out = folder.resolve("out.sol");

        ilpt(model, "-AMPL");
        ilpt(CbcCall.FLAG, model, "-solution", out);

        assertThat(folder.resolve("m.sol"))
                .content()
                .endsWith("\n1\n1\n2\n2\n1\n0\n5.75\nobjno 0 0\nsuffix 4 2 3 0 0\nrc\n0 -1\n1 0\n");
        assertThat(out).content().matches("Optimal - objective value 123\n0 \\S+ 23 1\n0 \\S+ 0 -1\n1 \\S+ 5.75 0\n");
    }

    @Test
    void bothProtocolsSayUnbounded() throws IOException {
        Path model = Files.writeString(folder.resolve("m.nl"), NL.replace("r\n1 23", "r\n2 23"));
        Path out = folder.resolve("out.sol");

        ilpt(model, "-AMPL");
        ilpt(CbcCall.FLAG, model, "-solution", out);

        assertThat(folder.resolve("m.sol")).content().endsWith("objno 0 300\n");
        assertThat(out).content().startsWith("Unbounded - ");
    }

    @ParameterizedTest
    @CsvSource({"mipgap=0.5,-ratio,0.5", "absmipgap=40,-allow,40"})
    void aGapThatWasAskedForCountsAsSolved(String ampl, String cbc, String value) throws IOException {
        Path model = Files.writeString(folder.resolve("m.nl"), BOUNDED_NL);
        Path out = folder.resolve("out.sol");

        Call call = ilpt(model, "-AMPL", ampl, "without=proofs");
        ilpt(CbcCall.FLAG, model, cbc, value, "-without", "proofs", "-solution", out);

        assertThat(call.err()).contains("ended at the gap");
        assertThat(folder.resolve("m.sol")).content().endsWith("objno 0 2\n");
        assertThat(out).content().startsWith("Optimal (within gap tolerance) - objective value 1");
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
    void cbcsLayoutHasTheValuesAndNoFalseDuals() throws IOException {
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
        assertThat(out)
                .hasContent(
                        "Optimal - objective value 9\n0 weight 5 nan\n0 a 0 nan\n1 b 1 nan\n2 c 1 nan\n3 d 0 nan\n");
        assertThat(ilpt("check", model, out).out().lines()).containsExactly("feasible", "objective 9");
        ilpt(CbcCall.FLAG, model, "-sec").assertRefused("has no value");
        ilpt(CbcCall.FLAG, model, "-solution", model).assertRefused("this is the model");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-sec 60 -timeMode elapsed -printingOptions all -import MODEL -max -stat=1 -solve -solu OUT",
                "-import=MODEL direction maximize solve solution=OUT -quit",
                "-sec 60 -primalSimplex MODEL -max -solu OUT",
                "MODEL -threads 0 -sec inf -dualSimplex max -solu OUT",
                "MODEL -timeMode -max -printingOptions -solu OUT",
                "MODEL -check_state -max -first_solution off -solu OUT"
            })
    void noWordOfCbcsCommandLineIsLost(String line) throws IOException {
        Path model =
                Files.writeString(folder.resolve("m.lp"), SolveCommandTest.KNAPSACK.replace("Maximize", "Minimize"));
        Path out = folder.resolve("out.sol");

        Call call = ilpt(Stream.of((CbcCall.FLAG + " " + line).split(" "))
                .map(word -> word.replace("MODEL", model.toString()).replace("OUT", out.toString()))
                .toArray());

        assertThat(call.status()).as(call.err()).isZero();
        assertThat(call.err().lines())
                .filteredOn(said -> said.contains("means nothing"))
                .allMatch(said -> said.contains("Simplex"));
        assertThat(out).content().startsWith("Optimal - objective value 9\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-sec", "-method", "-solution", "-mips", "-import"})
    void aMissingValueIsNamedAndTheNextOptionIsNotTakenForIt(String option) {
        ilpt(CbcCall.FLAG, "m.lp", option, "-solve").assertRefused("'" + option.substring(1) + "' has no value");
    }

    @ParameterizedTest
    @CsvSource({"-1,-solve,-3", "1,-max,3"})
    void pulpsMaximumNeedsNoAdviceWhetherNegatedOrNot(int cost, String word, int objective) throws IOException {
        Path model = Files.writeString(
                folder.resolve("m.mps"),
                "*SENSE:Maximize\nNAME MODEL\nROWS\n N OBJ\n L C0\nCOLUMNS\n X0 C0 1 OBJ " + cost
                        + "\nRHS\n RHS C0 3\nENDATA\n");

        Call call = ilpt(CbcCall.FLAG, model, word);

        assertThat(call.out()).containsPattern("objective +" + objective + "\\R");
        assertThat(call.err()).doesNotContain("-max", "SENSE");
    }

    @Test
    void pyomosStartHasNoHeadingAndMayBeEmpty() throws IOException {
        Path model = Files.writeString(folder.resolve("m.lp"), SolveCommandTest.KNAPSACK);
        Path start = Files.writeString(folder.resolve("start.soln"), "0 b 1.0\n1 d 1\n");
        assertThat(ilpt(CbcCall.FLAG, "-import", model, "-mipstart", start).err())
                .containsPattern(" 6 .* start");

        Files.writeString(start, "0 b 1\n1 d\n");
        ilpt(CbcCall.FLAG, "-import", model, "-mipstart", start).assertRefused("start.soln:2");

        Files.writeString(start, "");
        assertThat(ilpt(CbcCall.FLAG, "-import", model, "-mipstart", start).status())
                .isZero();
    }

    @Test
    void jumpQuotesItsStringsAndLeavesASwitchBare() throws IOException {
        Path model = Files.writeString(folder.resolve("m.nl"), BOUNDED_NL);

        Call call =
                ilpt(model, "-AMPL", "method=\"sa\"", "first_solution", "time_limit=Inf", "threads=0", "outlev=\"0\"");

        assertThat(call.err()).isEmpty();
        assertThat(folder.resolve("m.sol")).content().contains("not proved optimal");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "first_solution method=sa",
                "first_solution method sa",
                "first_solution= method = \"sa\"",
                "first_solution True method= sa",
                "wantsol method=sa first_solution"
            })
    void aSwitchInAmplsVariableLeavesTheNextOptionAlone(String variable) throws IOException {
        Path model = Files.writeString(folder.resolve("m.nl"), BOUNDED_NL);

        AmplCall.run(Session.silent(), List.of(model.toString(), "-AMPL"), variable);

        assertThat(folder.resolve("m.sol")).content().contains(": feasible solution, not proved optimal");
    }

    @ParameterizedTest
    @ValueSource(strings = {"threads seed=1", "threads= seed=1", "threads"})
    void aMissingValueInAmplsVariableIsNamed(String variable) {
        assertThatThrownBy(() -> AmplCall.run(Session.silent(), List.of("m.nl", "-AMPL"), variable))
                .hasMessageContaining("'threads' has no value");
    }
}
