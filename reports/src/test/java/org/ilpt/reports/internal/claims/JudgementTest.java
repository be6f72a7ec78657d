package org.ilpt.reports.internal.claims;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.ilpt.reports.SyntheticFolder;
import org.ilpt.reports.format.Claim;
import org.ilpt.reports.format.Results;
import org.ilpt.reports.internal.stats.SetResults;
import org.ilpt.reports.internal.stats.Traces;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Verdicts on claims. The p-values and intervals are SciPy's, from ttest_1samp and binomtest. */
class JudgementTest {
    @TempDir
    Path path;

    private SyntheticFolder folder;

    @BeforeEach
    void createFolder() {
        folder = new SyntheticFolder(path);
    }

    @Test
    void betterIsAPairedIntervalWithSeedsAveragedFirst() throws IOException {
        // The instances differ far more than the labels, and the differences are 1, 2, 4 and 5 percent.
        folder.each("a", 100, 1000, 10, 200).each("b", 100, 1020, 10.4, 210).solved("b", "i0", 102);
        Judgement judgement = judge(Claim.Kind.BETTER);
        Evidence evidence = judgement.pairs().get(0).pooled();
        assertThat(evidence.interval().orElseThrow().mean()).isCloseTo(3, within(1e-9));
        assertThat(evidence.interval().orElseThrow().halfWidth()).isCloseTo(2.9051627, within(1e-6));
        assertThat(evidence.pValue()).isCloseTo(0.0462051, within(1e-6));
        assertThat(judgement.verdict()).isEqualTo(ClaimVerdict.SUPPORTED);
        assertThat(judgement.budgets()).isEqualTo("equal time");
    }

    @Test
    void degradingMoreIsTheChangeOfTheLeadFromASetToItsShiftedOne() throws IOException {
        // a trails b by 10% on s. On s-ood it trails by 1, 2, 4 and 5 points more.
        folder.set("s", "min").each("a", 110, 220, 110, 110).each("b", 100, 200, 100, 100);
        folder.set("alone", "min").each("a", 1, 2).each("b", 100, 100);
        folder.set("s-ood", "min").each("a", 111, 1120, 114, 115, 1).each("b", 100, 1000, 100, 100, 100);
        Judgement judgement = judge(Claim.Kind.DEGRADES_MORE);
        assertThat(judgement.pairs().get(0).bySet()).containsOnlyKeys("s-ood");
        assertThat(judgement.pairs().get(0).pooled().interval().orElseThrow().mean())
                .isCloseTo(3, within(1e-9));
        assertThat(judgement.pairs().get(0).pooled().pValue()).isCloseTo(0.0462051, within(1e-6));
        assertThat(judgement.verdict()).isEqualTo(ClaimVerdict.SUPPORTED);
    }

    @Test
    void aSolutionBeatsNoneByTheSignTest() throws IOException {
        folder.set("s", "max")
                .each("a", 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, NaN, 5)
                .each("b", NaN, NaN, NaN, NaN, NaN, NaN, NaN, 4, 4, 900, NaN, 5);
        Evidence evidence = judge(Claim.Kind.BETTER).pairs().get(0).pooled();
        assertThat(List.of(
                        evidence.sample().ahead(),
                        evidence.sample().behind(),
                        evidence.sample().unsolved()))
                .containsExactly(9, 1, 8);
        assertThat(evidence.pValue()).isCloseTo(0.021484375, within(1e-12));
        assertThat(evidence.verdict()).isEqualTo(ClaimVerdict.SUPPORTED);
    }

    @ParameterizedTest
    @CsvSource({"1,1,CANNOT_TELL", "5,1,CANNOT_TELL", "6,1,SUPPORTED", "6,-1,CONTRADICTED", "50,0,CANNOT_TELL"})
    void leadsThatDoNotVaryNeedSixInstances(int instances, double difference, ClaimVerdict verdict) throws IOException {
        IntStream.range(0, instances)
                .forEach(i -> folder.solved("a", "i" + i, 680 + i).solved("b", "i" + i, 680 + i + difference));
        assertThat(judge(Claim.Kind.BETTER).verdict()).isEqualTo(verdict);
    }

    @Test
    void smallSetsOfAnyScaleDecideTogether() throws IOException {
        for (int set = 0; set < 4; set++) {
            double scale = Math.pow(10, set);
            folder.set("s" + set, "min").each("a", 100, 100).each("b", 100 + scale, 100 + 3 * scale);
        }
        Judgement judgement = judge(Claim.Kind.BETTER);
        assertThat(judgement.verdict()).isEqualTo(ClaimVerdict.SUPPORTED);
        assertThat(judgement.grounds()).contains("8 instances in 4 sets, 10 s a run.", "Set by set: 4 cannot tell");
    }

    @Test
    void oneClearContradictionDecides() throws IOException {
        winningSets();
        folder.set("odd", "min").each("a", 110, 111, 112).each("b", 100, 100, 100);
        Judgement judgement = judge(Claim.Kind.BETTER);
        assertThat(judgement.pairs().get(0).pooled().verdict()).isEqualTo(ClaimVerdict.SUPPORTED);
        assertThat(judgement.verdict()).isEqualTo(ClaimVerdict.CONTRADICTED);
        assertThat(judgement.grounds()).contains("Clearly contradicted: on odd");
    }

    @Test
    void aContradictionThatMayBeChanceIsNamedAndWithholdsSupport() throws IOException {
        winningSets();
        // Its p-value is 0.0163, and there are 8 tests.
        folder.set("odd", "min").each("a", 101, 102, 102, 103).each("b", 100, 100, 100, 100);
        Judgement judgement = judge(Claim.Kind.BETTER);
        assertThat(judgement.verdict()).isEqualTo(ClaimVerdict.CANNOT_TELL);
        assertThat(judgement.grounds()).contains("may be chance: on odd");
    }

    @Test
    void aSetThatLacksThePairIsNoObstacleButOneStillToRunIs() throws IOException {
        winningSets();
        folder.set("other", "min").each("a", 1);
        assertThat(judge(Claim.Kind.BETTER).verdict()).isEqualTo(ClaimVerdict.SUPPORTED);
        folder.missing("b", "i0");
        assertThat(judge(Claim.Kind.BETTER).verdict()).isEqualTo(ClaimVerdict.CANNOT_TELL);
        assertThat(judge(Claim.Kind.BETTER).grounds()).contains("1 run missing");
    }

    @ParameterizedTest
    @EnumSource(Claim.Kind.class)
    void aPairThatNoSetHasCannotTell(Claim.Kind kind) throws IOException {
        folder.each("a", 1, 2);
        assertThat(judge(kind).verdict()).isEqualTo(ClaimVerdict.CANNOT_TELL);
    }

    @ParameterizedTest
    @CsvSource({"0,SUPPORTED", "0.4,CANNOT_TELL", "-0.7,CANNOT_TELL", "0.7,CONTRADICTED", "-0.8,CONTRADICTED"})
    void alikeNeedsTheWholeIntervalOnOneSideOfTheMargin(double shift, ClaimVerdict verdict) throws IOException {
        // Without the shift, the interval of the differences runs from -0.155 to 0.255.
        folder.each("a", 99.9 - shift, 100.1 - shift, 99.8 - shift, 100 - shift).each("b", 100, 100, 100, 100);
        assertThat(judge(Claim.Kind.ALIKE).verdict()).isEqualTo(verdict);
    }

    @Test
    void sidesThatDifferInFeasibilityAreNotAlike() throws IOException {
        folder.budget("1,,5").each("a", 99.9, 100.1, 99.8, 100, NaN).each("b", 100, 100, 100, 100, 100);
        assertThat(judge(Claim.Kind.ALIKE).verdict()).isEqualTo(ClaimVerdict.CANNOT_TELL);
        assertThat(judge(Claim.Kind.ALIKE).budgets()).isEqualTo("equal steps");
        IntStream.range(0, 5)
                .forEach(i -> folder.unsolved("a", "more" + i).budget("1,,6").solved("b", "more" + i, 1));
        assertThat(judge(Claim.Kind.ALIKE).verdict()).isEqualTo(ClaimVerdict.CONTRADICTED);
        assertThat(judge(Claim.Kind.ALIKE).budgets()).isEqualTo("unequal steps");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,10,|1", "1,,2000|0.5"})
    void improvesLongerIsInSharesOfTheBudgetAndIgnoresProofsAndRepeats(String budget, double scale) throws IOException {
        folder.budget(budget).traced("a", "proved", 1, 77).traced("b", "proved", 9, 80);
        double[] ends = {2.1, 2.2, 2.4, 2.5};
        IntStream.range(0, 4)
                .forEach(i -> folder.traced("a", "i" + i, 1, 9, ends[i], 5).traced("b", "i" + i, 2, 5, 8, 5));
        SyntheticFolder.edit(folder.write().resolve("runs.csv"), "feasible,77", "optimal,77");
        Evidence evidence = judge(Claim.Kind.IMPROVES_LONGER, Results.read(path))
                .pairs()
                .get(0)
                .pooled();
        assertThat(evidence.sample().differences()).hasSize(4);
        assertThat(evidence.interval().orElseThrow().mean()).isCloseTo(3 * scale, within(1e-9));
        assertThat(evidence.verdict()).isEqualTo(ClaimVerdict.SUPPORTED);
    }

    private void winningSets() {
        IntStream.range(0, 6)
                .forEach(set ->
                        folder.set("s" + set, "min").each("a", 100, 100, 100).each("b", 101, 103, 108));
    }

    private Judgement judge(Claim.Kind kind) throws IOException {
        return judge(kind, folder.read());
    }

    private static Judgement judge(Claim.Kind kind, Results results) {
        return Judgement.of(
                new Claim("c", kind, 0.5, List.of(new Claim.Pair("a", "b"))),
                SetResults.of(results, new Traces(results)),
                new Traces(results));
    }
}
