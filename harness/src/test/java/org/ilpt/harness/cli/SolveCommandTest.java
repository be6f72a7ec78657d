package org.ilpt.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ilpt.harness.cli.Call.ilpt;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.ilpt.harness.cli.session.Interruption;
import org.ilpt.harness.methods.MethodRegistry;
import org.ilpt.harness.settings.Setting;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
    /** Of the pairs that fit, b and c are worth the most: 9. */
    static final String KNAPSACK = """
            Maximize
             value: 6 a + 5 b + 4 c + 1 d
            Subject To
             weight: 4 a + 3 b + 2 c + 2 d <= 5
            Binary
             a b c d
            End
            """;

    @TempDir
    Path folder;

    Path model;
    Path solution;

    @BeforeEach
    void writeModel() throws IOException {
        model = Files.writeString(folder.resolve("a knapsack.lp"), KNAPSACK);
        solution = folder.resolve("best.sol");
    }

    @ParameterizedTest
    @CsvSource({
        "max, auto, --steps=20000 --without=proofs, upper",
        "min, auto, --steps=20000 --without=proofs, lower",
        "max, cp-sat, --time-limit=60, upper"
    })
    void anUnboundedModelWithoutAProofGetsAWarning(String sense, String method, String budget, String side)
            throws IOException {
        String text = sense + "\n x + y\nst\n x - y = 1\nbounds\n x free\n y free\ngeneral\n x y\nend\n";
        Call call = ilpt(Stream.concat(
                        Stream.of("solve", Files.writeString(model, text), "--method", method),
                        Stream.of(budget.split(" ")))
                .toArray());
        assertThat(call.err()).contains("has no " + side + " bound", "may be unbounded");
        assertThat(call.out()).contains("feasible");

        Files.writeString(model, text.replace("x free", "-20000000 <= x <= 20000000"));
        assertThat(ilpt("solve", model, "--method", "scip").err()).doesNotContain("unbounded");
    }

    @Test
    void frozenChainsGetAWarningUnlessTheTemperatureWasChosen() throws IOException {
        // Every flip of three variables breaks the row by far.
        Files.writeString(
                model, "min\n a + b + c + d\nst\n 100 a + 100 b + 100 c + 100 d <= 0\nbinary\n a b c d\nend\n");
        assertThat(ilpt("solve", model, "--method", "sa", "--steps", 5000).err())
                .contains("nearly frozen");
        assertThat(ilpt("solve", model, "--method", "pt", "--flips", 3, "--steps", 5000)
                        .err())
                .doesNotContain("frozen");
        assertThat(ilpt("solve", model, "--method", "sa", "--steps", 5000, "--tau", 0.2)
                        .err())
                .doesNotContain("frozen");
    }

    @Test
    void aSolutionCannotGoToStandardOutput() {
        ilpt("solve", model, "--solution", "-").assertRefused("name a file");
    }

    @Test
    void theControlOfTheHybridAsksForASecondThread() {
        ilpt("solve", model, "--method=auto-and-scip", "--threads=1", "--quiet").assertRefused("give it 2 or more");
    }

    static List<String> methods() {
        return MethodRegistry.ids();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everyMethodFindsTheOptimumAndItsSolutionChecks(String method) throws IOException {
        String budget = MethodRegistry.named(method).takes(Setting.STEPS.scope()) ? "--steps=2000" : "--time-limit=60";

        Stream<String> policy = Stream.of("--policy=ilpt:policies/ca-2000-" + method + ".policy")
                .filter(option -> method.matches("[ic]l-lns"));

        Call call = ilpt(Stream.concat(
                        Stream.of(
                                "solve",
                                model,
                                "--method",
                                method,
                                budget,
                                "--threads=2",
                                "--json",
                                "--solution",
                                solution),
                        policy)
                .toArray());

        Optional<String> unavailable = MethodRegistry.named(method).unavailable();
        if (unavailable.isPresent()) {
            assertThat(call.status()).isEqualTo(2);
            assertThat(call.err().lines()).last().isEqualTo("ilpt: " + unavailable.get());
            return;
        }
        JsonNode json = call.json();
        assertThat(call.status()).isZero();
        assertThat(json.get("objective").doubleValue()).isEqualTo(9);
        assertThat(json.get("status").textValue()).isIn("feasible", "optimal");
        assertThat(json.get("method").textValue()).isEqualTo(method);
        assertThat(json.get("seconds").isNumber()).isTrue();
        assertThat(loggedObjectives(call)).last().isEqualTo("9");
        assertThat(ilpt("check", model, solution).out().lines()).containsExactly("feasible", "objective 9");
    }

    @Test
    void settingsReachTheSearch() throws IOException {
        Call call = ilpt(
                "solve",
                model,
                "--method=tau-pt",
                "--tau=1:4",
                "--chains=4",
                "--swap-interval=5",
                "--steps=1e3",
                "--check-state",
                "--quiet",
                "--json");

        assertThat(call.json().get("steps").longValue()).isEqualTo(1000);
        assertThat(call.json().get("swap_rates")).hasSize(3);
        assertThat(call.err()).isEmpty();
    }

    @Test
    void noSolutionExitsWithOneAndKeepsAnOldFile() throws IOException {
        Files.writeString(model, KNAPSACK.replace("Binary", " odd: 2 a + 2 b - 2 c = 1\nBinary"));
        Files.writeString(solution, "precious");

        Call call = ilpt("solve", model, "--steps", 100, "--json", "--solution", solution);

        assertThat(call.status()).isEqualTo(1);
        assertThat(call.json().get("objective").isNull()).isTrue();
        assertThat(solution).hasContent("precious");
    }

    @Test
    void withNoSolutionTheRowsThatStayedViolatedAreNamed() throws IOException {
        Files.writeString(model, KNAPSACK.replace("Binary", " odd: 2 a + 2 b - 2 c = 1\nBinary"));

        Call call = ilpt("solve", model, "--steps", 200, "--without", "proofs,presolve", "--json");

        assertThat(call.json().get("status").textValue()).isEqualTo("unknown");
        assertThat(call.err()).contains("still violates 1 row", "row odd is ");
        assertThat(ilpt("solve", model, "--json").json().get("status").textValue())
                .isEqualTo("infeasible");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--target=9", "--first-solution"})
    void aGoalEndsTheSearchAndEachImprovementIsLogged(String goal) throws IOException {
        Path start = Files.writeString(folder.resolve("start.sol"), goal.contains("9") ? "d 1\n" : "a 1\nb 1\n");

        Call call = ilpt("solve", model, goal, "--start", start, "--steps=1e7", "--without=proofs", "--json");

        assertThat(call.json().get("steps").longValue()).isLessThan(1_000_000);
        assertThat(loggedObjectives(call))
                .last()
                .isEqualTo(call.json().get("objective").asText());
        assertThat(loggedObjectives(call).get(0).equals("1")).isEqualTo(goal.contains("9"));
    }

    private static List<String> loggedObjectives(Call call) {
        return call.err()
                .lines()
                .map(line -> line.strip().split(" +"))
                .filter(words -> words.length > 2 && words[0].matches("[\\d.]+"))
                .map(words -> words[2])
                .toList();
    }

    /** With d continuous, b and c still fill the knapsack best. The LP relaxation has the same optimum. */
    @Test
    void autoLogsItsHeuristicsAndGivesTheBoundInTheModelsOwnSense() throws IOException {
        Files.writeString(model, KNAPSACK.replace("a b c d", "a b c"));

        Call call = ilpt("solve", model, "--steps=20000", "--without=presolve", "--json");

        assertThat(call.json().get("status").textValue()).isEqualTo("optimal");
        assertThat(call.json().get("bound").doubleValue()).isEqualTo(9);
        assertThat(call.json().get("gap").doubleValue()).isZero();
        assertThat(call.err())
                .containsPattern("objective +bound +gap +found by")
                .containsPattern(" 0 +2\\.5 +- +- +trivial")
                .containsPattern("heuristic +seconds +improvements\\Rannealing +[\\d.]+ +\\d+");
        assertThat(ilpt("solve", model, "--method=scip", "--json")
                        .json()
                        .get("bound")
                        .doubleValue())
                .isEqualTo(9);
    }

    @Test
    void thePoolGoesToNumberedFilesFromTheBestOn() throws IOException {
        Path start = Files.writeString(folder.resolve("start.sol"), "d 1\n");

        Call call = ilpt("solve", model, "--steps=2000", "--start", start, "--pool=20", "--solution", solution);

        List<Integer> objectives = new ArrayList<>();
        for (Path file = solution;
                Files.exists(file);
                file = folder.resolve("best." + (objectives.size() + 1) + ".sol")) {
            objectives.add(
                    Integer.valueOf(ilpt("check", model, file).out().replaceAll("^feasible\\s+objective |\\s", "")));
        }
        assertThat(objectives).startsWith(9).contains(1).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(call.err()).contains(objectives.size() + " distinct solutions", "were not written");
    }

    @Test
    void aPoolNeverReplacesTheModel() throws IOException {
        Path second = Files.copy(model, folder.resolve("best.2.lp"));

        ilpt("solve", second, "--pool=2", "--solution", folder.resolve("best.lp"))
                .assertRefused("this is the model");
    }

    @ParameterizedTest
    @ValueSource(strings = {"scip", "cp-sat", "hybrid"})
    void aStartIsTheFirstSolution(String method) throws IOException {
        Path start = Files.writeString(folder.resolve("start.sol"), "d 1\n");

        assertThat(loggedObjectives(ilpt("solve", model, "--method", method, "--start", start)))
                .startsWith("1")
                .endsWith("9");
    }

    @Test
    void anInterruptedSearchWritesItsBest() throws IOException {
        Path start = Files.writeString(folder.resolve("start.sol"), "b 1\nc 1\n");
        Interruption interruption = new Interruption();
        interruption.request();

        Call call = Call.in(
                UTF_8,
                interruption,
                "solve",
                model,
                "--steps",
                Long.MAX_VALUE,
                "--start",
                start,
                "--solution",
                solution);

        assertThat(call.status()).isZero();
        assertThat(solution).content().startsWith("=obj= 9");
    }

    /** The search is interrupted only once the file is there. */
    @Test
    @Timeout(60)
    void theSolutionFileIsKeptCurrentDuringTheSearch() throws InterruptedException {
        Interruption interruption = new Interruption();
        CompletableFuture<Call> call = CompletableFuture.supplyAsync(() -> Call.in(
                UTF_8,
                interruption,
                "solve",
                model,
                "--method",
                "pt",
                "--time-limit",
                50,
                "--threads",
                1,
                "--solution",
                solution,
                "--keep-current"));

        try {
            while (!Files.exists(solution)) {
                Thread.sleep(5);
            }
            assertThat(ilpt("check", model, solution).status()).isZero();
            assertThat(call).isNotDone();
        } finally {
            interruption.request();
        }

        assertThat(call.join().status()).isZero();
        ilpt("solve", model, "--keep-current").assertRefused("--solution");
    }

    @Test
    void aSolutionThatCannotBeSavedIsRefusedBeforeTheSearch() {
        ilpt("solve", model, "--solution", folder.resolve("absent/best.sol")).assertRefused("absent", "cannot write");
        ilpt("solve", model, "--solution", folder).assertRefused("is a folder");
        ilpt("solve", model, "--solution", model).assertRefused("this is the model");
        assertThat(model).hasContent(KNAPSACK);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --method scip --tau 1         | scip does not take 'tau'
            --method scip --steps 5       | scip does not take 'steps'
            --method scip --check-state   | scip does not take 'check-state'
            --method sa --gap 0.1         | sa does not take 'gap'
            --gap 5                       | such as 0.01 for 1%
            --method hybrid --steps 5     | hybrid does not take 'steps'
            --method scip --pool 2        | scip does not take 'pool'
            --pool 2                      | name the best solution's file with --solution
            --pool 0 --solution x.sol     | the size of the pool is 0
            --method scip --neighbourhood-size 5 | scip does not take 'neighbourhood-size'
            --neighbourhood-size 5        | auto does not take 'neighbourhood-size'
            --method lb-relax --neighbourhood-size 0 | the neighbourhood size is 0
            --method sa --proposal rwm-binomial --flips 1 | rwm-binomial draws its number of flips
            --method tau_pt               | did you mean 'tau-pt'?
            --method sa --tau 1:2         | annealing takes one tau
            --tau 0,5                     | decimal point
            --time-limit 10s              | --time-limit: '10s' is not a number
            --time-limit NaN              | not a number
            --time-limit -1               | positive
            --steps 1.5                   | not a whole number
            --chains 99999999999          | too large
            --penalty sqared              | did you mean 'squared'?
            """)
    void aBadSettingIsRefused(String arguments, String message) {
        List<Object> call = new ArrayList<>(List.of("solve", model));
        call.addAll(List.of(arguments.split(" ", -1)));

        ilpt(call.toArray()).assertRefused(message);
    }

    @Test
    void aMissingModelIsRefusedAndLeavesNoSolutionFile() {
        ilpt("solve", folder.resolve("absent.lp"), "--solution", solution).assertRefused("absent.lp");
        assertThat(solution).doesNotExist();
    }

    @Test
    void checkNamesWhatIsBroken() throws IOException {
        Files.writeString(solution, "a 1\nb 1\nc 0.5\n");

        Call call = ilpt("check", model, solution);

        assertThat(call.status()).isEqualTo(1);
        assertThat(call.out().lines())
                .containsExactly(
                        "not feasible: 2 violations",
                        "objective 13",
                        "row weight is 8, above 5",
                        "variable c is 0.5, not an integer");
    }
}
