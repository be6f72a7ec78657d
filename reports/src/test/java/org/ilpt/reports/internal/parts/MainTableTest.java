package org.ilpt.reports.internal.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ilpt.reports.SyntheticFolder;
import org.ilpt.reports.format.Results;
import org.ilpt.reports.internal.stats.ResultCell;
import org.ilpt.reports.internal.stats.SetResults;
import org.ilpt.reports.internal.stats.Traces;
import org.ilpt.reports.internal.tables.TerminalTable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The table's numbers, against values worked out by hand. */
class MainTableTest {
    @TempDir
    Path path;

    private SyntheticFolder folder;

    @BeforeEach
    void createFolder() {
        folder = new SyntheticFolder(path);
    }

    @Test
    void gapsArePerInstanceAndTheDeviationIsTheSampleOne() throws IOException {
        folder.solved("scip", "a", 110)
                .solved("scip", "b", 260)
                .solved("sa", "a", 100)
                .solved("sa", "b", 200);
        // Gaps of 10 and 30. The gap of the means would be 23.33, and the population's deviation 10.
        assertThat(lines())
                .containsSubsequence(
                        "2 instances, 10 s, 1 thread", "scip 185.00 20.00 ± 14.14 2/2", "sa 150.00 0.00 ± 0.00* 2/2");
        assertThat(text()).contains("the best value of any run").doesNotContain("negated", "!", "Missing");
    }

    @Test
    void maximaAreNegatedAndSeedsShareAReference() throws IOException {
        folder.set("mis", "max").solved("sa", "a", 200).solved("sa", "a", 190).solved("scip", "a", 150);
        assertThat(lines()).contains("sa -195.00 2.50 ± 3.54* 2/2", "scip -150.00 25.00 1/1");
        assertThat(text()).contains("printed as a minimum", "negated (mis)");
    }

    @Test
    void gurobiIsTheReferenceOnlyWhereItFoundASolution() throws IOException {
        folder.solved("sa", "a", 95)
                .solved("sa", "b", 50)
                .method("gurobi")
                .solved("exact", "a", 100)
                .unsolved("exact", "b");
        assertThat(lines()).contains("sa 72.50 -2.50 ± 3.54* 2/2", "exact 100.00! 0.00! 1/2");
        assertThat(text()).contains("Gurobi's value, else the best value of any run (1 instance and 1 instance)");
    }

    @Test
    void aReferenceOfZeroDividesByOne() throws IOException {
        folder.set("s", "max").solved("sa", "a", 0).solved("scip", "a", -2);
        assertThat(lines()).contains("sa 0.000 0.00* 1/1", "scip 2.000 200 1/1");
        assertThat(text()).contains("The reference is 0 on 1 instance");
    }

    @Test
    void aMeanThatLeavesRunsOutIsMarkedAndNeverBest() throws IOException {
        folder.solved("lucky", "a", 100)
                .unsolved("lucky", "b")
                .solved("late", "a", 100)
                .missing("late", "b");
        folder.solved("sure", "a", 120)
                .solved("sure", "b", 300)
                .unsolved("never", "a")
                .missing("absent", "a");
        assertThat(lines())
                .containsSubsequence(
                        "lucky 100.00! 0.00! 1/2",
                        "late 100.00! 0.00! 1/1, 1 missing",
                        "sure 210.00 10.00 ± 14.14* 2/2",
                        "never - - 0/1, 1 not run",
                        "absent - - 1 missing, 1 not run");
        assertThat(text()).contains("! marks");
    }

    @Test
    void aLabelThatSkipsAnInstanceIsNeverBest() throws IOException {
        folder.solved("few", "a", 100).solved("all", "a", 110).solved("all", "b", 100);
        folder.solved("worse", "a", 120).solved("worse", "b", 120);
        assertThat(lines()).contains("few 100.00! 0.00! 1/1, 1 not run", "all 105.00 5.00 ± 7.07* 2/2");
    }

    @Test
    void budgetsThatDifferAreShownAndNobodyWins() throws IOException {
        folder.budget("1,,90000").solved("sa", "a", 100).budget("2,0.5,85000").solved("pt", "a", 101);
        assertThat(lines())
                .contains(
                        "1 instance, all feasible",
                        "sa 100.00 0.00 90,000 steps, 1 thread",
                        "pt 101.00 1.00 0.5 s or 85,000 steps, 2 threads");
        assertThat(text()).contains("Budgets differ within s");
    }

    @Test
    void besideBudgetsTheCountsStayIfARowLacksAnInstance() throws IOException {
        folder.budget("1,,90000")
                .solved("sa", "a", 100)
                .solved("sa", "b", 100)
                .budget("1,4,")
                .solved("scip", "a", 60_100);
        assertThat(lines())
                .contains(
                        "2 instances, 1 thread",
                        "sa 100.00 0.00 ± 0.00 2/2 90,000 steps",
                        "scip 60100.00! 60000! 1/1, 1 not run 4 s");
    }

    @Test
    void aRunOutsideThePlanIsNoReference() throws IOException {
        folder.solved("sa", "a", 100).solved("old", "a", 50).write();
        Files.write(
                path.resolve("plan.csv"),
                Files.readAllLines(path.resolve("plan.csv")).subList(0, 2));
        Results results = Results.read(path);
        ResultCell cell =
                SetResults.of(results, new Traces(results)).get(0).cells().get(0);
        assertThat(cell.meanGap()).hasValue(0);
    }

    @Test
    void eightSetsFitATerminal() throws IOException {
        for (int set = 0; set < 8; set++) {
            folder.set("mvc-100" + set, "min");
            for (String method : List.of("auto", "sa", "sa-reheat", "tau-pt", "lambda-pt", "scip")) {
                folder.solved(method, "a", 126_212).solved(method, "b", method.equals("scip") ? 999_999 : 126_212);
            }
        }
        String table = TerminalTable.render(MainTable.table(folder.read(), folder.sets()));
        assertThat(table.lines()).allMatch(line -> line.length() <= 100);
        assertThat(table.lines().filter(line -> line.startsWith("scip"))).hasSize(4);
    }

    @Test
    void aGivenReferenceGoesBeforeGurobisAndIsInTheModelsSense() throws IOException {
        folder.file(
                        "instances.csv",
                        "set,instance,sense,variables,rows,nonzeros,reference",
                        "s,a,max,1,1,1,200",
                        "other,a,max,1,1,1,9")
                .set("s", "max")
                .solved("gurobi", "a", 150);
        assertThat(lines()).contains("gurobi -150.00 25.00 1/1");
        assertThat(text()).contains(".solu");
    }

    @Test
    void singleModelsAreRows() throws IOException {
        for (String model : List.of("a", "b", "c")) {
            folder.set(model, "min")
                    .solved("sa", model, 110)
                    .solved("scip", model, 100)
                    .unsolved("pt", model);
        }
        assertThat(lines()).containsSubsequence("Set sa scip pt", "b 110.00 100.00 no solution", "b 10.00 0.00* -");
    }

    @Test
    void setsWithOtherLabelsDoNotShareRows() throws IOException {
        folder.solved("cold", "a", 100).set("t", "min").solved("hot", "a", 200);
        assertThat(lines()).containsSubsequence("s", "cold 100.00 0.00 1/1", "t", "hot 200.00 0.00 1/1");
    }

    @Test
    void csvIsTidyAndKeepsFullPrecision() throws IOException {
        folder.work("100,1,0.25,0.5 0.25")
                .solved("pt", "a", 4)
                .work("300,2,0.75,1 0.75")
                .unsolved("pt", "b");
        folder.work("0,3,,").solved("scip", "a", 3).solved("scip", "b", 8);
        assertThat(CellRow.mainCsv(folder.sets()).lines().skip(1))
                .containsExactly(
                        "s,pt,pt,tau=1,10,,1,min,best known,2,2,1,false,false,4.0," + 100.0 / 3
                                + ",,200.0,1.5,0.5,0.75 0.5,0,0,0,62.5,false",
                        "s,scip,scip,tau=1,10,,1,min,best known,2,2,2,true,true,5.5,0.0,0.0,0.0,3.0,,,0,0,0,0.0,false");
    }

    private List<String> lines() throws IOException {
        return TerminalTable.render(MainTable.table(folder.read(), folder.sets()))
                .lines()
                .map(line -> line.strip().replaceAll(" +", " "))
                .toList();
    }

    private String text() throws IOException {
        return String.join(" ", lines());
    }
}
