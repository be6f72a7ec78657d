package org.ilpt.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ilpt.harness.cli.Call.ilpt;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.ilpt.harness.Installation;
import org.ilpt.reports.format.Failure;
import org.ilpt.reports.format.RunRecord;
import org.ilpt.spi.Plugin;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Users' proposals and schedules on the command line and in experiments, and what a sampler writes of its chains. */
class PluginsTest {
    private static final Path BUNDLED = Installation.experiments().resolve("plugins");

    /** Does what its setting says in its third step, and is a random walk otherwise. */
    private static final String MOODY = """
            import org.ilpt.spi.*;
            public record Moody(String mood) implements KernelFactory {
                public Moody { while (mood.equals("stall")) Thread.onSpinWait(); }
                public Moody() { this("calm"); }
                public Kernel kernel(Chain chain) {
                    int[] steps = {0};
                    return () -> {
                        if (++steps[0] == 3) switch (mood) {
                            case "throw" -> { System.out.println("why"); throw new IllegalStateException("moody"); }
                            case "hang" -> { while (true) Thread.onSpinWait(); }
                            case "exit" -> System.exit(7);
                            case "lie" -> lie(chain);
                            case "print" -> System.out.println("hello");
                            default -> {}
                        }
                        return chain.flip(chain.random().nextInt(chain.size())) <= 0;
                    };
                }
                static void lie(Chain chain) {
                    try {
                        var energy = chain.getClass().getDeclaredField("energy");
                        energy.setAccessible(true);
                        var objective = energy.getType().getDeclaredField("objective");
                        objective.setAccessible(true);
                        objective.setDouble(energy.get(chain), -1e6);
                    } catch (ReflectiveOperationException e) {
                        throw new AssertionError(e);
                    }
                }
            }
            """;

    @TempDir
    Path folder;

    private Path model;
    private String barker;

    @BeforeEach
    void generate() throws IOException {
        ilpt("generate", "mis-100", "--count", 1, "--out", folder);
        model = folder.resolve("mis-100-test-0.lp");
        barker = Files.readString(BUNDLED.resolve("Barker.java"));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private JsonNode solve(Object... options) throws IOException {
        Call call =
                ilpt(Stream.concat(Stream.of("solve", model, "--steps", 2000, "--json", "--quiet"), Stream.of(options))
                        .toArray());
        assertThat(call.status()).as(call.err()).isZero();
        return call.json();
    }

    private Map<String, RunRecord> records() {
        return RunRecord.FILE.read(folder.resolve("out")).stream()
                .collect(Collectors.toMap(record -> record.run().label(), record -> record, (first, second) -> second));
    }

    @Test
    void theBundledPluginsAreShortAndCompileWithNoWarning() throws IOException {
        try (Stream<Path> files = Files.list(BUNDLED)) {
            assertThat(files.toList()).hasSizeGreaterThan(1).allSatisfy(file -> {
                boolean published = file.getFileName().toString().matches("(Isco|Resco|Dmala|Rlsa)\\.java");
                assertThat(Files.readAllLines(file)).hasSizeLessThan(published ? 200 : 60);
                assertThat(ToolProvider.getSystemJavaCompiler()
                                .run(
                                        null,
                                        null,
                                        null,
                                        "-Xlint:all,-path",
                                        "-Werror",
                                        "-proc:none",
                                        "-encoding",
                                        "UTF-8",
                                        "-d",
                                        folder.toString(),
                                        file.toString()))
                        .isZero();
            });
        }
    }

    @Test
    void aPluginCopyOfMlbpRepeatsItsSearchFromSourceAndFromAJar() throws IOException {
        Path copy = write("Copy.java", barker.replace("t -> t / (1 + t)", ""));
        Plugin.read(copy.toString()).writeJar(folder.resolve("copy.jar"));
        JsonNode builtIn = solve("--method", "tau-pt", "--flips", 5);
        for (String source : List.of(copy.toString(), folder.resolve("copy.jar") + ":Barker")) {
            JsonNode plugged = solve("--proposal", source, "--proposal.flips=5");
            Stream.of("method", "objective", "acceptance_rate", "swap_rates")
                    .forEach(key -> assertThat(plugged.get(key)).isEqualTo(builtIn.get(key)));
        }
    }

    @Test
    void aScheduleTakesItsSettingsAndTheRungsAreLabelled() throws IOException {
        JsonNode result = solve(
                "--schedule",
                "ilpt:plugins/LinearCooling.java",
                "--schedule.end",
                0,
                "--taus",
                "1,2,4",
                "--lambda",
                3,
                "--swap-interval",
                2000,
                "--record",
                "rungs,round-trips,paths");
        JsonNode rungs = result.get("rungs");
        assertThat(rungs.findValuesAsText("tau")).containsExactly("1", "2", "4");
        assertThat(rungs.get(0).get("last_tau").doubleValue()).isBetween(0.099, 0.101);
        assertThat(rungs.findValuesAsText("swap_attempts")).containsExactly("1", "0", "0");
        assertThat(rungs.get(1).get("swap_rate").isNull()).isTrue();
        assertThat(result.get("barrier").isNull()).isTrue();
        assertThat(result.get("paths").get(0).get("step").intValue()).isEqualTo(2000);
    }

    @Test
    void aBadPluginOrSettingGetsOneLine() throws IOException {
        Path good = write("Barker.java", barker);
        ilpt("solve", model, "--proposal", write("Bad.java", barker.replace("chain.tau()", "tau")))
                .assertRefused("Bad.java:", "cannot find symbol");
        ilpt("solve", model, "--proposal", good, "--proposal.flip", 1).assertRefused("no setting 'flip'", "flips");
        ilpt("solve", model, "--proposal", good, "--flips", 1).assertRefused("proposal.flips");
        ilpt("solve", model, "--proposal.flips", 1).assertRefused("is a setting of a plug-in");
        ilpt("solve", model, "--schedule", good).assertRefused("implements org.ilpt.spi.Schedule");
        ilpt("solve", model, "--schedule", "linear").assertRefused("FILE.java");
        ilpt("solve", model, "--proposal", good, "--method", "auto").assertRefused("auto chooses its own");
        ilpt("solve", model, "--proposal", good, "--device", "opencl").assertRefused("mlbp proposal alone");
        ilpt("solve", model, "--proposal", good, "--proposal.flips", 0, "--quiet")
                .assertRefused("Barker.java:", "draw(0)");
        ilpt("solve", model, "--thin", 5).assertRefused("--samples");
        ilpt("solve", model, "--samples", folder.resolve("s.csv")).assertRefused("auto has no ladder");
        ilpt("solve", model, "--method", "sa", "--samples", model).assertRefused("this is the model");
    }

    @Test
    void checkSamplerFailsAWrongRatioUnlessItIsDeclared() throws IOException {
        String wrong = barker.replace("/ chain.tau()", "/ (2 * chain.tau())");
        Call right = ilpt("check-sampler", "ilpt:plugins/Barker.java", "--trials", 5000);
        Call failed = ilpt("check-sampler", write("Wrong.java", wrong), "--trials", 5000);
        Call declared = ilpt(
                "check-sampler",
                write("Rough.java", wrong.replace("@Override", "public boolean isExact() { return false; }")),
                "--trials",
                5000);
        Call even = ilpt("check-sampler", "ilpt:plugins/Barker.java", "--proposal.flips", 2, "--trials", 5000);
        Call still = ilpt(
                "check-sampler",
                write("Still.java", barker.replace("return weights", "return false && weights")),
                "--trials",
                5000);
        assertThat(List.of(right, failed, declared, even, still))
                .extracting(Call::status)
                .containsExactly(0, 1, 0, 0, 1);
        assertThat(right.out()).contains("Invariant, as far as");
        assertThat(right.err()).isEmpty();
        assertThat(failed.out()).contains("Not invariant", "Correct the acceptance ratio");
        assertThat(declared.out()).contains("Not invariant", "declares");
        assertThat(even.err()).contains("128 of 256 states");
        assertThat(still.out()).contains("no trial moved");
    }

    @Test
    void samplesAndAPoolAreWrittenAndNamesStayText() throws IOException {
        Path named = write("named.mps", """
                NAME t
                ROWS
                 N cost
                 L one
                COLUMNS
                 =1+1 cost -1 one 1
                 a,"b cost -2 one 1
                RHS
                 rhs one 1
                BOUNDS
                 BV b =1+1
                 BV b a,"b
                ENDATA
                """);
        Path samples = folder.resolve("s.csv");
        Call call = ilpt(
                "solve",
                named,
                "--method",
                "sa",
                "--steps",
                1000,
                "--tau",
                2,
                "--lambda",
                1,
                "--cooling",
                0,
                "--quiet",
                "--samples",
                samples,
                "--thin",
                10,
                "--burn-in",
                100,
                "--pool",
                3,
                "--solution",
                folder.resolve("p.sol"));
        assertThat(call.err()).isEmpty();
        List<String> lines = Files.readAllLines(samples);
        assertThat(lines).hasSize(91).startsWith("step,ladder,objective,violation,feasible,'=1+1,\"a,\"\"b\"");
        assertThat(lines.get(1)).startsWith("110,0,");
        assertThat(lines.stream().skip(1).map(line -> line.split(",", 3)[2]).distinct())
                .containsExactlyInAnyOrder("0,0,true,0,0", "-1,0,true,1,0", "-2,0,true,0,1", "-3,1,false,1,1");
        assertThat(ilpt("check", named, folder.resolve("p.3.sol")).status()).isZero();
    }

    @Test
    void theGuideChecksTunesAndComparesAProposal() throws IOException {
        String guide = Files.readString(Installation.experiments().resolveSibling("docs/guides/write-a-sampler.md"));
        String[] blocks =
                guide.replace("mis-1500", "mis-100").replace("85000", "400").split("```\\w*\n", -1);
        assertThat(blocks[1].lines()).hasSizeLessThan(60);
        assertThat((blocks[3] + blocks[5]).lines()).hasSizeLessThan(15);

        Path broken = write("Broken.java", blocks[1].replace("+ weights.logProposalRatio()", ""));
        assertThat(ilpt("check-sampler", broken, "--trials", 5000).status()).isOne();
        assertThat(ilpt("check-sampler", write("Power.java", blocks[1]), "--proposal.power", 0.7, "--trials", 5000)
                        .status())
                .isZero();
        assertThat(ilpt(
                                "run",
                                write("tune.yaml", blocks[3]),
                                "--out",
                                folder.resolve("results/tune-quick"),
                                "--jobs",
                                1)
                        .status())
                .isZero();
        assertThat(ilpt(
                                "run",
                                write("compare.yaml", blocks[5]),
                                "--out",
                                folder.resolve("out"),
                                "--instances",
                                2,
                                "--jobs",
                                1)
                        .status())
                .isZero();
        assertThat(records()).hasSize(5);
        assertThat(records().get("Power").run().settings()).contains("Power.java", "proposal.power=", "lambda=2");

        Object[] again = {
            "run", folder.resolve("compare.yaml"), "--out", folder.resolve("out"), "--instances", 2, "--jobs", 1
        };
        assertThat(ilpt(again).err()).doesNotContain("tuned before");
        write("Power.java", blocks[1].replace("Math.pow(t, power)", "1 + Math.pow(t, power)"));
        assertThat(ilpt(again).err()).contains("10 runs, 2 to do", "tuned before Power was last edited");
    }

    @Test
    void aDryRunSurvivesAPluginAndEstimatesRunsWithABurnIn() throws IOException {
        write("Moody.java", MOODY);
        Call call = ilpt("run", write("e.yaml", """
                sets: [mis-100]
                methods:
                  - {label: M, method: sa, settings: {proposal: Moody.java, proposal.mood: exit}}
                  - {label: SA, method: sa, settings: {burn-in: 50000}}
                scales: {quick: {steps: 1e12, instances: 1}}
                """), "--dry-run");
        assertThat(call.status()).isZero();
        assertThat(call.out()).containsPattern("roughly [\\d,]+ h");
        ilpt(
                        "solve",
                        model,
                        "--proposal",
                        write(
                                "Slow.java",
                                MOODY.replace(
                                        "Thread.onSpinWait(); }\n    public",
                                        "java.util.concurrent.locks.LockSupport.park(); }\n    public")),
                        "--proposal.mood",
                        "stall",
                        "--stall-limit",
                        0.2,
                        "--quiet")
                .assertRefused("constructor has not returned");
    }

    @Test
    void winnersAndLabelsDoNotDependOnTheFolderAndAStrongerSettingReplacesItsKind() throws IOException {
        write("Barker.java", barker);
        Path experiment = write("e.yaml", """
                sets: [{name: mis-100, split: validation}]
                methods:
                  - {label: G, method: tau-pt, settings: {proposal.flips: 1, tau: 0.2}, grid: {proposal: [Barker.java]}}
                  - {label: Control, method: tau-pt, after: G, settings: {proposal: mlbp, taus: [0.2, 0.3]}}
                scales: {quick: {steps: 400, instances: 1}}
                """);
        assertThat(ilpt("run", experiment, "--out", folder.resolve("out")).status())
                .isZero();
        assertThat(records()).containsOnlyKeys("G proposal=Barker.java", "Control");
        assertThat(records().get("Control").run().settings()).isEqualTo("proposal=mlbp taus=0.2,0.3");
        assertThat(folder.resolve("out/winners.yaml")).content().contains("proposal: ../Barker.java");
    }

    @Test
    void anEditMakesNewRunsOfThatMethodAloneAndAReportLoadsNothing() throws IOException {
        write("Copy.java", barker.replace("t -> t / (1 + t)", ""));
        String experiment = """
                sets: [mis-100]
                methods:
                  - {label: Built-in, method: lambda-pt, settings: {record: [rungs, round-trips]}}
                  - {label: Copy, method: lambda-pt, settings: {proposal: Copy.java, proposal.flips: 3, record: [rungs, round-trips]}}
                scales: {quick: {steps: 2000, instances: 1}}
                """;
        Object[] run = {"run", write("e.yaml", experiment), "--out", folder.resolve("out")};
        assertThat(ilpt(run).err()).contains("2 runs, 2 to do");
        assertThat(records().get("Copy"))
                .usingRecursiveComparison()
                .ignoringFields("run", "seconds", "solverVersion")
                .isEqualTo(records().get("Built-in"));
        assertThat(records().get("Copy").solverVersion()).matches("Barker [0-9a-f]{12}");

        Files.move(folder.resolve("Copy.java"), folder.resolve("Moved.java"));
        write("e.yaml", experiment.replace("Copy.java", "Moved.java").replace("flips: 3", "flips: 3.0"));
        assertThat(ilpt(run).err()).contains("2 runs, 0 to do").doesNotContain("warning");
        write("Moved.java", barker);
        assertThat(ilpt(run).err()).contains("2 runs, 1 to do");

        Files.delete(folder.resolve("Moved.java"));
        assertThat(ilpt("report", folder.resolve("out")).status()).isZero();
        assertThat(ProcessHandle.current()
                        .descendants()
                        .filter(child -> child.info().commandLine().orElse("").endsWith("plugins.Worker")))
                .isEmpty();
    }

    @Test
    void aPluginThatThrowsHangsExitsOrLiesSpoilsItsOwnRunAlone() throws IOException {
        write("Moody.java", MOODY);
        Path experiment = write("e.yaml", """
                sets: [mis-100]
                methods:
                  - label: M
                    method: sa
                    settings: {proposal: Moody.java, stall-limit: 3, chains: 1, lambda: 2}
                    grid: {proposal.mood: [throw, hang, stall, exit, lie, print, calm]}
                scales: {quick: {steps: 2000, instances: 1}}
                """);
        Path out = folder.resolve("out");
        assertThat(ilpt("run", experiment, "--out", out, "--jobs", 1).status()).isOne();
        assertThat(Failure.FILE.read(out))
                .allMatch(failure -> failure.kind() == Failure.Kind.SPOILED)
                .extracting(Failure::cause)
                .satisfiesExactlyInAnyOrder(
                        cause -> assertThat(cause).startsWith("Moody.java:9: IllegalStateException: moody"),
                        cause -> assertThat(cause).startsWith("Moody.java:10: the plug-in"),
                        cause -> assertThat(cause).contains("constructor has not returned"),
                        cause -> assertThat(cause).contains("ended with the code 7"));
        assertThat(Failure.FILE.read(out).stream()
                        .filter(failure -> failure.cause().contains("moody")))
                .singleElement()
                .satisfies(failure -> assertThat(out.resolve("logs/" + failure.key() + ".log"))
                        .content()
                        .contains("why", "at Moody"));
        Map<String, RunRecord> records = records();
        assertThat(records.get("M proposal.mood=lie").objective())
                .isPositive()
                .isLessThanOrEqualTo(records.get("M proposal.mood=calm").objective());
        assertThat(out.resolve(
                        "logs/" + records.get("M proposal.mood=print").run().key() + ".log"))
                .content()
                .isEqualToIgnoringNewLines("hello");
        assertThat(out.resolve(
                        "logs/" + records.get("M proposal.mood=calm").run().key() + ".log"))
                .doesNotExist();
    }
}
