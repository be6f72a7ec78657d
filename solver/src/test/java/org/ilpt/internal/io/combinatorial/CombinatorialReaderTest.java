package org.ilpt.internal.io.combinatorial;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.ilpt.Checker;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ModelFiles;
import org.ilpt.ReadAs;
import org.ilpt.Sense;
import org.ilpt.Solution;
import org.ilpt.internal.io.FileTest;
import org.ilpt.oracle.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CombinatorialReaderTest extends FileTest {
    private static final String FANO = "7 7|1 2 4|2 3 5|3 4 6|4 5 7|1 5 6|2 6 7|1 3 7";

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    @ParameterizedTest
    @EnumSource
    void everyPointMeansWhatTheProblemDefines(ReadAs problem) {
        boolean maximises =
                List.of(ReadAs.INDEPENDENT_SET, ReadAs.CLIQUE, ReadAs.AUCTION).contains(problem);
        for (int seed = 0; seed < 100; seed++) {
            CombinatorialSample sample = CombinatorialSample.of(problem, new Random(seed));
            Model model = ModelFiles.read(stream(sample.text()), "m", problem, warnings::add);
            int n = model.variableCount();

            assertThat(warnings).as(sample::text).isEmpty();
            assertThat(model.sense()).isEqualTo(maximises ? Sense.MAXIMIZE : Sense.MINIMIZE);
            assertThat(IntStream.range(0, n).mapToObj(model::cost))
                    .as(sample::text)
                    .isEqualTo(sample.weights());
            assertThat(IntStream.range(0, n)).allMatch(j -> domain(model, j).equals("int 0..1"));
            for (int set = 0; set < 1 << n; set++) {
                double[] x = new double[n];
                CombinatorialSample.members(set).forEach(j -> x[j] = 1);
                assertThat(Checker.check(model, Solution.of(model, x))
                                .violations()
                                .isEmpty())
                        .as(sample::text)
                        .isEqualTo(sample.feasible().test(set));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theContentGivesTheRightModelOrAsksForTheOption(ReadAs problem) {
        int told = 0;
        int steinerCounts = 0;
        for (int seed = 0; seed < 300; seed++) {
            String text = CombinatorialSample.of(problem, new Random(seed)).text();
            steinerCounts += text.matches("(?s)(4 2|6 5)\n.*") ? 1 : 0;
            try {
                assertThat(describe(ModelFiles.read(stream(text), "m.txt", warnings::add)))
                        .as(text)
                        .isEqualTo(describe(ModelFiles.read(stream(text), "m.txt", problem, warnings::add)));
                told++;
            } catch (InputException e) {
                assertThat(e.getMessage())
                        .as(text)
                        .contains(
                                "--read-as",
                                problem.name().toLowerCase(Locale.ROOT).replace('_', '-'));
            }
        }
        switch (problem) {
            case INDEPENDENT_SET, VERTEX_COVER, CLIQUE -> assertThat(told).isZero();
            case STEINER_TRIPLES -> assertThat(told).isPositive().isEqualTo(steinerCounts);
            default -> assertThat(told).isGreaterThan(280);
        }
    }

    @Test
    void theEndingTellsAGraphsProblem() {
        String path = "c A path|p edge 3 2|n 2 5|e 2 1|e 2 3";
        assertThat(describe(read("g.MIS", path)))
                .isEqualTo("MAXIMIZE 0 / x1 1 int 0..1 / x2 5 int 0..1 / x3 1 int 0..1"
                        + " / R1 1 x1 1 x2 -inf..1 / R2 1 x2 1 x3 -inf..1");
        assertThat(rows(read("g.clq", path))).isEqualTo("R1 1 x1 1 x3 -inf..1");
        assertThat(rows(ModelFiles.read(file("g.clq", path), ReadAs.VERTEX_COVER, warnings::add)))
                .isEqualTo("R1 1 x1 1 x2 1..inf / R2 1 x2 1 x3 1..inf");
        assertThat(read("lp.mis", "min|x|end").variableName(0)).isEqualTo("x");
        assertThat(read("fano.txt", FANO).nonzeroCount()).isEqualTo(21);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            p edge 3 2|e 1 2|e 2 2          ! 3 ! R1 1 x1 1 x2 -inf..1 ! :3: an edge from a vertex to itself
            p edge 3 2|e 1 2                ! 3 ! R1 1 x1 1 x2 -inf..1 ! :1: the problem line counts 2 edges
            p td 2 0|2 1                    ! 2 ! R1 1 x1 1 x2 -inf..1 ! :1: the problem line counts 0 edges
            p edge 2 1|e 1 2 0.5            ! 2 ! R1 1 x1 1 x2 -inf..1 ! :2: what follows an edge
            %%MatrixMarket|3 3 1|2 1 0.5    ! 3 ! R1 1 x1 1 x2 -inf..1 ! :3: what follows an edge
            3 2|1 2                         ! 3 ! R1 1 x1 1 x2 -inf..1 / R2 1 x2 1 x3 -inf..1 ! :1: this line is taken as an edge
            3 1|1 2|2 1                     ! 3 ! R1 1 x1 1 x2 -inf..1 ! :1: this line is taken as the numbers of vertices
            source,target|"0","1"           ! 2 ! R1 1 x0 1 x1 -inf..1 ! :1: this line is taken as a title
            4 1|2 3                         ! 4 ! R1 1 x2 1 x3 -inf..1 ! :1: this line is taken as the numbers of vertices
            4 1|0 3                         ! 4 ! R1 1 x0 1 x3 -inf..1 ! :1: this line is taken as the numbers of vertices
            7 2 {}                          ! 2 ! R1 1 x2 1 x7 -inf..1 ! :1: 5 of the numbers below 7
            """)
    void warnsOfWhatItLeavesOutOrTakesForGranted(String text, int vertices, String rows, String warning) {
        Model model = read("g.mis", text);

        assertThat(model.variableCount()).isEqualTo(vertices);
        assertThat(rows(model)).isEqualTo(rows);
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            g.mis ! e 1 2                          ! 1 ! before the problem line
            g.mis ! p cnf 2 1|1 2 0                ! 1 ! 'cnf' is no undirected graph
            g.mis ! p edge 2                       ! 1 ! lacks the number of edges
            g.mis ! p edge 2 1|e 0 1               ! 2 ! '0' cannot be a vertex
            g.mis ! p edge 2 1|e 1 3               ! 2 ! from 1 to 2
            g.mis ! p edge 3 3|e 1 2|e 1 3         ! 3 ! cut short
            g.mis ! p edge 2 1|e 1 2|p edge 2 1    ! 3 ! cannot begin with 'p'
            g.mis ! p edge 2 0|n 1 2|n 1 3         ! 3 ! already has a weight
            g.mis ! p edge 2 0|n 1 2,5             ! 2 ! has a comma
            g.mis ! p edge 2 0|n 1 inf             ! 2 ! not a finite number
            g.mis ! ann bob|bob eve                ! 2 ! write two vertex numbers
            g.mis ! 1 2|c1 c2                      ! 2 ! 'c1' cannot be a vertex
            g.mis ! 1,2|#N/A,3                     ! 2 ! '#N/A' cannot be a vertex
            g.mis ! ,from,to|0,1,2                 ! 1 ! may number the rows
            g.mis ! 1,2,5|3,,7                     ! 2 ! cells is empty
            g.mis ! 3 3|2 3|1 3 2                  ! 3 ! as METIS does
            g.mis ! 4 3|1 2 1|2 3 1                ! 1 ! cut short
            sppnw1.txt ! 1 2|5 1 1|6 1 1           ! 1 ! set partitioning
            s.txt ! 50000000 50000000              ! 1 ! cut short
            g.mis ! c nothing                      ! 1 ! has no edge
            g.clq ! p edge 20000 0                 ! 1 ! 199,990,000 pairs
            g.col ! c x|p edge 2 1|e 1 2           ! 1 ! --read-as independent-set, vertex-cover or clique
            g.txt ! 1 2|2 3                        ! 1 ! this is a list of edges
            g.txt ! 3 2|1 2 3|3 2 1                ! 1 ! steiner-triples for the second
            s.txt ! 1 1|1 1 1                      ! 1 ! cover-by-rows or cover-by-columns
            s.txt ! 2 2|1 1 1 1|1 1 2 2 2          ! 3 ! more numbers follow
            s.txt ! 2 3|5 6 7 2|1 2 1              ! 3 ! cut short
            s.txt ! 2 3|5 6 7 2|1 2|1 4            ! 4 ! cover-by-rows, 4 cannot be a column
            s.txt ! 7 7|1 2 4|2 3 5                ! 3 ! steiner-triples, the file ends
            a.txt ! goods 2|0 1 0 #                ! 2 ! number of bids is missing
            a.txt ! goods 2|bids 1|0 1 2 #         ! 3 ! from 0 to 1
            a.txt ! goods 2|bids 2|0 1 0 #|0 1 1 # ! 4 ! two bids have the number 0
            a.txt ! goods 2|bids 1|0 1 0 #|1 1 1 # ! 4 ! goes on after the 1 bids
            a.txt ! goods 2|bids 1|0 1 0           ! 3 ! cut short
            a.txt ! goods 2|bids 1|maximums|2 2    ! 3 ! several units
            """)
    void refusesWithTheLineAndARemedy(String name, String text, int line, String cause) {
        assertRefused(() -> read(name, text), name, line, cause);
    }

    /** A list of edges has no count, and so no truncation that could be noticed. */
    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            CLIQUE           ! p edge 4 3|e 1 2|e 1 3|e 3 4
            COVER_BY_ROWS    ! 2 3|5 6 7|2 1 2|1 3
            COVER_BY_COLUMNS ! 2 3|5 1 1|6 1 1|7 2 1 2
            STEINER_TRIPLES  ! 4 2|1 2 3|2 3 4
            AUCTION          ! goods 2|bids 2|dummy 0|0 1.5 0 #|1 2 0 1 #
            """)
    void refusesEveryTruncation(ReadAs problem, String text) {
        assertThat(ModelFiles.read(file("m", text), problem, warnings::add).rowCount())
                .isPositive();
        for (int length = 0; length < text.length(); length++) {
            String cut = text.substring(0, length);
            assertThatThrownBy(() -> ModelFiles.read(file("m", cut), problem, warnings::add), cut)
                    .isInstanceOf(InputException.class);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "graphs/MANN_a45.mis.gz, 1035, 1980, 3960",
        "graphs/frb50-23-1.mis.gz, 1150, 80072, 160144",
        "covers/scpcyc09.txt.gz, 2304, 4608, 18432",
        "covers/rail516.txt.gz, 47311, 516, 314896",
        "covers/steiner135.txt.gz, 135, 3015, 9045"
    })
    void readsThePublishedFiles(String name, int variables, int rows, int nonzeros) {
        Model model = ModelFiles.read(Needs.publicFile("data/" + name), warnings::add);

        assertThat(new int[] {model.variableCount(), model.rowCount(), model.nonzeroCount()})
                .containsExactly(variables, rows, nonzeros);
        assertThat(warnings).isEmpty();
    }
}
