package org.ilpt.reports;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measured figures beside published ones. The quantiles of t are SciPy's. */
class PublishedTest {
    @TempDir
    Path path;

    private SyntheticFolder folder;

    @BeforeEach
    void createFolder() {
        folder = new SyntheticFolder(path);
    }

    @ParameterizedTest
    @CsvSource({"-125.2,within", "-125.3,outside", "-74.8,within", "-74.7,outside", "-126,outside", "-1.3e2,within"})
    void theErrorCoversBothSamplesAndTheRounding(String printed, String result) throws IOException {
        folder.show("table").set("s", "max").each("sa", 90, 100, 110).published("s,sa," + printed + ",100,,");
        CSVRecord row = folder.csv("comparison.csv").get(0);
        double published = Double.parseDouble(printed);
        double rounding = printed.contains("e") ? 5 : printed.contains(".") ? 0.05 : 0.5;
        assertThat(number(row, "error_95"))
                .isCloseTo(4.302652729749 * 10 * Math.sqrt(1.0 / 3 + 0.01) + rounding, within(1e-6));
        assertThat(number(row, "difference")).isCloseTo(-100 - published, within(1e-9));
        assertThat(number(row, "difference_percent")).isCloseTo(100 * (100 + published) / published, within(1e-9));
        assertThat(row.get("result")).isEqualTo(result);
    }

    @ParameterizedTest
    @CsvSource({"11,optimal,true", "-12,optimal,true", "11,best,false", "12,optimal,false", "11.9999,optimal,false"})
    void aRunThatBeatsAGivenOptimumIsNamed(String value, String kind, boolean named) throws IOException {
        folder.show("table")
                .set("s", "max")
                .each("sa", 12)
                .file(
                        "instances.csv",
                        "set,instance,sense,variables,rows,nonzeros,reference,reference_kind",
                        "s,i0,max,1,1,1," + value + "," + kind);
        assertThat(folder.printed().contains("beats the optimum in the .solu file on i0"))
                .isEqualTo(named);
    }

    @Test
    void paddedValuesAndASpreadsheetsCapitalsAreRead() throws IOException {
        folder.show("table")
                .each("a", 1, 2, 3)
                .each("b", 1, 2, 3)
                .published("s , a , 2 , 100,,TRUE", "s,b,2,100,,FALSE");
        assertThat(folder.csv("comparison.csv"))
                .map(row -> row.get("result"))
                .containsExactly("within", "not comparable");
    }

    @Test
    void pairingFindsADifferenceThatTheSpreadOfTheInstancesHides() throws IOException {
        // b is 1, 2 and 3 percent worse than a, c is as far behind, and d always ties.
        folder.show("table")
                .generated()
                .set("s", "max")
                .each("a", 100, 200, 400)
                .each("b", 99, 196, 388)
                .each("c", 99, 196, 388)
                .each("d", 100, 200, 400)
                .published("s,a,-200.0,100,,", "s,b,-198.0,100,,", "s,c,-202.0,100,,", "s,d,-100.0,100,,");
        List<CSVRecord> pairs = folder.csv("paired-comparison.csv");
        assertThat(pairs)
                .map(row -> row.get("label") + " " + row.get("base") + " " + row.get("result"))
                .containsExactly("b a within", "c a outside", "d a no spread");
        assertThat(number(pairs.get(1), "measured_percent")).isCloseTo(2, within(1e-9));
        assertThat(number(pairs.get(1), "published_percent")).isCloseTo(-1, within(1e-9));
        assertThat(number(pairs.get(1), "error_95"))
                .isCloseTo(4.302652729749 * Math.sqrt(1.0 / 3 + 0.01) + 0.05, within(1e-6));
        assertThat(folder.csv("comparison.csv"))
                .allMatch(row -> row.get("result").equals("within"));
    }

    @Test
    void twoInstancesGiveNoVerdict() throws IOException {
        folder.show("table").each("sa", 2700, 3200).published("s,sa,301.6,100,,");
        assertThat(folder.csv("comparison.csv").get(0).get("result")).isEqualTo("error unknown");
    }

    @Test
    void seedsAreNoFurtherInstances() throws IOException {
        folder.show("table").each("sa", 80, 100, 100).each("sa", 100, 100, 120).published("s,sa,100.0,100,,");
        assertThat(number(folder.csv("comparison.csv").get(0), "error_95")).isCloseTo(25.2613, within(1e-3));
    }

    @Test
    void eachKindOfCellIsToldApartAndCounted() throws IOException {
        folder.show("table")
                .generated()
                .each("holes", 10, 11, 12, NaN)
                .each("far", 10, 11, 12, 11)
                .each("both", 1, NaN)
                .each("ours", 1, 1, 1, 1)
                .each("theirs", NaN)
                .each("other", 1, 2)
                .each("barred", 1, 2)
                .each("model", 7, 7, 7, 7)
                .each("new", 1)
                .missing("late", "test-0")
                .published(
                        "s,holes,11,100,tau=1.0,",
                        "s,far,50,100,,",
                        "s,both,infeasible,100,,",
                        "s,ours,infeasible,100,,",
                        "s,theirs,1,100,,",
                        "s,other,1,100,tau=10,",
                        "s,barred,1,100,,false",
                        "s,model,5,1,,",
                        "s,late,1,100,,",
                        "s,lns,0.5,100,,",
                        "absent,far,1,100,,");
        assertThat(folder.csv("comparison.csv").stream().map(row -> row.get("result") + " " + row.get("difference")))
                .containsExactly(
                        "within 0.0",
                        "outside -39.0",
                        "both infeasible ",
                        "feasible here ",
                        "infeasible here ",
                        "not comparable ",
                        "not comparable ",
                        "same model 2.0",
                        "measured only ",
                        "unfinished ",
                        "published only ");
        assertThat(folder.printed())
                .contains(
                        "published mean: 1 of 2 cells",
                        "leave out unsolved or missing runs: 1 (holes on s)",
                        "holes 11.000! 3/4",
                        "published with tau=10",
                        "0 better here, 0 equal and 1 worse",
                        "Published, but not run here: absent.");
        assertThat(Files.readString(path.resolve("report/table.md"))).doesNotContain("lns");
    }

    @Test
    void speedIsWorkedOutFromTheTraces() throws IOException {
        folder.show("speed")
                .traced("sa", "test-0", 1, 200, 4, 100)
                .traced("sa", "test-1", 3, -50, 12, -100)
                .traced("pt", "test-0", 2, 110)
                .traced("pt", "test-1", 1, 5, 6, -70)
                .solved("gwg", "test-0", 100)
                .unsolved("gwg", "test-1")
                .published("s,sa,25,100,,", "s,lns,20,100,,");
        List<CSVRecord> rows = folder.csv("speed.csv");
        // On the first, 1 + 3 * 0.5. On the second, 3 + 7 * 0.5, as the last incumbent comes after the limit.
        assertThat(number(rows.get(0), "primal_integral_seconds")).isCloseTo(4.5, within(1e-9));
        // On the second, a value of the wrong sign counts as none.
        assertThat(number(rows.get(1), "primal_integral_seconds"))
                .isCloseTo((2 + 8.0 / 11 + 6 + 4 * 0.3) / 2, within(1e-9));
        assertThat(number(rows.get(2), "primal_integral_seconds")).isCloseTo(5.5, within(1e-9));
        assertThat(rows.stream()
                        .map(row -> row.get("first_solution_seconds") + " " + row.get("target_label") + " "
                                + row.get("reached_seconds")))
                .containsExactly("2.0 sa 4.0", "1.5 lns 6.0", "1.0 lns ");
        assertThat(number(rows.get(1), "gap_difference")).isCloseTo(20, within(1e-9));
        assertThat(number(rows.get(1), "gap_difference_half_width_95")).isCloseTo(127.0620474, within(1e-5));
        assertThat(folder.printed()).contains("Comparator: sa", "not reached 0.00!");
    }

    @Test
    void stepsAreComparedAsRates() throws IOException {
        folder.show("steps")
                .work("1000,1,,")
                .solved("sa", "a", 1)
                .work("5000,2,,")
                .solved("sa", "b", 1)
                .file("published.csv", "set,label,steps,time_limit", "s,sa,10000,200");
        assertThat(folder.printed()).contains("sa 3,000 1.5 2,000 10,000 200 50 40");
    }

    @Test
    void anEmptyPlanShowsTheSizes() throws IOException {
        folder.file(
                        "instances.csv",
                        "set,instance,sense,variables,rows,nonzeros",
                        "s,a,min,10,100,500",
                        "s,b,min,10,120,700")
                .file("published.csv", "set,label,variables,rows", "s,,10,100");
        assertThat(folder.printed()).contains("s 2 10 10 0.00 110 100 +10.00 600");
    }

    private static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
