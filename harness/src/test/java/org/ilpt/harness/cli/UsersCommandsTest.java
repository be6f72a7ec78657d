package org.ilpt.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ilpt.harness.cli.Call.ilpt;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.ilpt.harness.Installation;
import org.ilpt.harness.Tables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands as methods, from the experiment file to the report. The timeout only keeps a hang from blocking the build. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "the programs are shell scripts")
@Timeout(120)
class UsersCommandsTest {
    /** It sets x to its third argument, and prints all its arguments. */
    private static final String SETS_X = "printf '[%s]' \"$@\"; echo \"x $3\" > \"$2\"";

    @TempDir
    Path temp;

    Path folder;
    Path out;

    @BeforeEach
    void writeModels() throws IOException {
        folder = Files.createDirectories(temp.resolve("my $(touch pwned) {work}"));
        out = temp.resolve("my results");
        Files.createDirectories(folder.resolve("models"));
        for (int bound : List.of(9, 900)) {
            Files.writeString(
                    folder.resolve("models/$(m) " + bound + ".lp"),
                    "Maximize\n " + bound + " x\nSubject To\n c: x <= 5\nGeneral\n x\nEnd\n");
        }
        script("my solver.sh", SETS_X);
    }

    Path script(String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + text + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }

    Path experiment(String... methods) throws IOException {
        return Files.writeString(
                folder.resolve("e.yaml"),
                """
                sets: [{name: mine, files: models}]
                seeds: [7]
                report: {show: [summary, per-instance]}
                scales: {quick: {time-limit: 30}}
                methods:
                """ + Stream.of(methods).map(method -> "  - " + method + "\n").collect(joining()));
    }

    static String mine(String moreWords, String moreKeys) {
        return "{label: Mine, command: [./my solver.sh, '{model}', '{solution}'" + moreWords + "]" + moreKeys + "}";
    }

    List<String> column(String file, String name) throws IOException {
        return Tables.column(out.resolve(file), name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sleep 0.3; printf 'model ré'; sleep 0.1; echo ad; sleep 0.3; SOLVE; echo réad | true
            echo reading; SOLVE                                                          | false
            SOLVE; sleep 2; echo réad                                                    | false
            """)
    void theStartUpEndsWhereTheReadyTextFirstAppearsBeforeASolution(String program, boolean known) throws IOException {
        script("my solver.sh", program.replace("SOLVE", "echo 'x 4' > \"$2\""));

        Call run = ilpt("run", experiment(mine("", ", ready: réad")), "--out", out);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(out.resolve("experiment.yaml")).content(UTF_8).contains("réad");
        assertThat(Tables.rows(out.resolve("runs.csv"))).hasSize(2).allSatisfy(row -> {
            if (known) {
                assertThat(Double.parseDouble(row.get("start_up")))
                        .isStrictlyBetween(0.0, Double.parseDouble(row.get("seconds")));
            } else {
                assertThat(row.get("start_up")).isEmpty();
            }
        });
    }

    @Test
    void everyWordReachesTheProgramAsText() throws IOException {
        Call run = ilpt(
                "run",
                experiment(mine(
                        ", 4, '{time-limit} {seed}', 't={threads}', '$(touch pwned)', '', '{{seed}}', '${x}', '{p}'",
                        ", settings: {p: 'a b; {seed} %20'}")),
                "--out",
                out);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(column("runs.csv", "objective")).containsExactly("36", "3600");
        assertThat(column("runs.csv", "solver_version").get(0)).matches("my solver.sh [0-9a-f]{12}");
        assertThat(out.resolve("logs/" + column("runs.csv", "key").get(0) + ".log"))
                .content()
                .containsSubsequence(
                        "[/",
                        "/model.mps][/",
                        "/solution.sol][4][30 7][t=1][$(touch pwned)][][{seed}][${x}][a b; {seed} %20]");
        assertThat(Path.of("pwned")).doesNotExist();
    }

    @Test
    void aBadCommandSpoilsItsOwnRunsAloneAndKeepsItsLog() throws IOException {
        script("crash.sh", "echo dying; exit 9");
        Call run = ilpt(
                "run",
                experiment(
                        mine(", 4", ""),
                        mine(", 6", "").replace("Mine", "Liar"),
                        "{command: [./crash.sh, '{solution}']}"),
                "--out",
                out);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err())
                .contains("Liar on mine $(m) 9.lp, seed 7 failed", "crash.sh on", "Its output is in")
                .doesNotContain("\tat ");
        assertThat(column("runs.csv", "label")).containsExactly("Mine", "Mine");
        assertThat(column("failures.csv", "kind")).hasSize(4).containsOnly("spoiled");
        assertThat(out.resolve("logs/" + column("failures.csv", "key").get(3) + ".log"))
                .hasContent("dying");
        assertThat(column("report/summary.csv", "failed")).startsWith("0", "2", "2");
        assertThat(run.out())
                .contains("No winner. Every run of \"Liar\" and \"crash.sh\" failed. That leaves only \"Mine\".")
                .doesNotContain("issing");
    }

    @Test
    void aChangedProgramOrFileIsANewRunAndAMovedOneIsNot() throws IOException {
        Path file = experiment(mine(", 4, --options=a.prm", ", depends: [lib]"));
        Files.createDirectories(folder.resolve("lib"));
        for (String name : List.of("a.prm", "lib/helper")) {
            Files.writeString(folder.resolve(name), "1");
        }
        ilpt("run", file, "--out", out);
        assertThat(out.resolve("logs/" + column("runs.csv", "key").get(0) + ".log"))
                .content()
                .contains("[--options=" + folder.resolve("a.prm") + "]");
        assertThat(ilpt("run", out.resolve("experiment.yaml"), "--out", out).err())
                .contains("2 runs, 0 to do");

        Files.createFile(
                Files.createDirectory(folder.resolve("lib/__pycache__")).resolve("helper.pyc"));
        folder = Files.move(folder, temp.resolve("moved"));
        file = folder.resolve("e.yaml");
        assertThat(ilpt("run", file, "--out", out).err()).contains("2 runs, 0 to do");

        for (String name : List.of("my solver.sh", "a.prm", "lib/helper")) {
            Files.writeString(folder.resolve(name), "\n", StandardOpenOption.APPEND);
            assertThat(ilpt("run", file, "--out", out).err()).as(name).contains("2 runs, 2 to do");
        }
    }

    @Test
    void equalWrappersOfDifferentSolversAreDifferentRuns() throws IOException {
        for (int version : List.of(1, 2)) {
            Files.createDirectories(folder.resolve("v" + version));
            script("v" + version + "/solver", "echo 'x " + version + "' > \"$1\"");
            script("v" + version + "/run", "exec \"$(dirname \"$0\")/solver\" \"$1\"");
        }

        ilpt(
                "run",
                experiment(
                        "{label: a, command: [v1/run, '{solution}']}", "{label: b, command: [v2/run, '{solution}']}"),
                "--out",
                out);

        assertThat(column("runs.csv", "objective")).containsExactly("9", "900", "18", "1800");
    }

    @Test
    void aCrashStaysOnRecordWhenAnotherTrySucceeds() throws IOException {
        Path cured = temp.resolve("cured");
        script("my solver.sh", "[ -e '" + cured + "' ] || exit 1; " + SETS_X);
        Path file = experiment(mine(", 4", ""));
        ilpt("run", file, "--out", out);
        Files.createFile(cured);

        Call again = ilpt("run", file, "--out", out);

        assertThat(again.status()).isZero();
        assertThat(again.out()).contains("Spoiled at first");
        assertThat(column("retried.csv", "key")).isEqualTo(column("runs.csv", "key"));
        assertThat(column("failures.csv", "key")).isEmpty();
    }

    @Test
    void aProgramThatChangesMeanwhileIsNotRecordedUnderItsOldKey() throws IOException {
        script("my solver.sh", SETS_X + "; echo '#' >> \"$0\"; exit");

        assertThat(ilpt("run", experiment(mine(", 4", "")), "--out", out).err())
                .contains("changed while the experiment ran");
        assertThat(column("runs.csv", "key")).isEmpty();
    }

    @Test
    void aGridTunesACommandAndItsWinnerCanBeTaken() throws IOException {
        ilpt(
                "run",
                experiment(mine(", '{x}', '{note}'", ", settings: {note: a b}, grid: {x: [2, 5, 6]}")),
                "--out",
                out);

        assertThat(column("grid.csv", "winner")).containsExactly("false", "true", "false");
        Call dry = ilpt(
                "run",
                experiment(mine(", '{x}', '{note}'", ", from: '" + out.resolve("winners.yaml") + "'")),
                "--dry-run",
                "--out",
                temp.resolve("test"));
        assertThat(dry.out()).contains("SCRATCH/solution.sol 5 'a b'");
    }

    @Test
    void tuningThatFindsNoSolutionFails() throws IOException {
        script("my solver.sh", "true");
        Call run = ilpt("run", experiment(mine(", '{x}'", ", grid: {x: [1, 2]}")), "--out", out);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("the grid Mine on mine has no winner");
    }

    @Test
    void aDryRunPrintsTheCommandAndNeitherItNorAReportRunsIt() throws IOException {
        Path mark = temp.resolve("ran");
        script("my solver.sh", "touch '" + mark + "'; exit 1");
        Path file = experiment(mine(", '{seed}', '$(x)'", ""));

        for (List<String> flags : List.of(List.of("--dry-run"), List.of("--dry-run", "--slurm"))) {
            assertThat(ilpt(Stream.concat(Stream.of("run", file, "--out", out), flags.stream())
                                    .toArray())
                            .out())
                    .contains("Mine runs: '" + folder.resolve("my solver.sh")
                            + "' SCRATCH/model.mps SCRATCH/solution.sol 7 '$(x)'");
        }
        assertThat(mark).doesNotExist();
        ilpt("run", file, "--out", out);
        Files.delete(mark);
        assertThat(ilpt("report", out).status()).isZero();
        assertThat(mark).doesNotExist();
    }

    @Test
    void aLikelySlipInACommandGetsAWarning() throws IOException {
        Call dry = ilpt("run", experiment("{command: [sh, ./mnie.sh, '>', out]}"), "--out", out, "--dry-run");

        assertThat(dry.err()).contains("there is no './mnie.sh'", "no shell sees '>'", "no word has {solution}");
    }

    @Test
    void anArgumentThatNeedsAShellGetsAWarningUnlessItIsALineForOne() throws IOException {
        Path file = experiment("{command: [sh, ~/mine.sh, --conf=~/a.prm, '{model} {solution}']}");
        assertThat(ilpt("run", file, "--out", out, "--dry-run").err())
                .contains(
                        "the '~' in '~/mine.sh'", "the '~' in '--conf=~/a.prm'", "'{model} {solution}' is one string");

        file = experiment("{command: [sh, -c, '~/mine.sh {model} {solution}']}");
        assertThat(ilpt("run", file, "--out", out, "--dry-run").err()).doesNotContain("no shell");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ./s.sh     | '#!/bin/sh<CR>'              | Windows line ends (CRLF)
            ./s.py     | '#!/usr/bin/env python3<CR>' | Windows line ends (CRLF)
            ./s.sh     | 'true<CR>'                   | Windows line ends (CRLF)
            sh, s.sh   | 'true<CR>'                   | Windows line ends (CRLF)
            ./s.py     | '#!/opt/absent/python -u'    | is missing: '/opt/absent/python' is not the full path
            ./s.py     | '#! /usr/bin/env python0'    | is missing: 'python0' is not on the PATH
            ./s.py     | 'import sys'                 | has no #! line that names its interpreter
            ./s.sh     | '<BOM>#!/bin/sh'             | byte-order mark
            """)
    void aScriptThatCannotRunIsRefusedWithTheCause(String words, String firstLine, String cause) throws IOException {
        for (String name : List.of("s.sh", "s.py")) {
            Files.writeString(script(name, ""), firstLine.replace("<CR>", "\r").replace("<BOM>", "\uFEFF") + "\n");
        }

        ilpt("run", experiment("{command: [" + words + ", '{solution}']}"), "--out", out)
                .assertRefused("e.yaml:6", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "#!/usr/bin/env sh", "#! /bin/sh -e", "#!/usr/bin/env -S sh -e"})
    void aScriptThatCanRunIsNotRefusedAndNorIsItsDataWithCrlf(String firstLine) throws IOException {
        Files.writeString(script("s.sh", ""), firstLine + "\necho 'x 1' > \"$2\"\n");
        Files.writeString(folder.resolve("a.prm"), "gap = 0\r\n");

        ilpt("run", experiment("{command: [./s.sh, a.prm, '{solution}']}"), "--out", out);

        assertThat(column("runs.csv", "objective")).containsExactly("9", "900");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            files: models | files: ~/models
            seeds: [7]    | command-folder: ~/bin
            """)
    void aTildeInAnyOtherPathIsNamedToo(String usual, String typed) throws IOException {
        Path file = experiment(mine("", ""));
        Files.writeString(file, Files.readString(file).replace(usual, typed));

        Call run = ilpt("run", file, "--out", out);

        run.assertRefused("no shell expands the '~'");
        assertThat(run.err()).containsOnlyOnce("e.yaml");
    }

    @Test
    void aModelThatASoluFileCallsInfeasibleIsNoMiss() throws IOException {
        Files.writeString(folder.resolve("models/void.lp"), "Minimize\n x\nSubject To\n c: 2 x = 1\nBinary\n x\nEnd\n");
        Files.writeString(folder.resolve("known.solu"), "=inf= void\n");
        script("my solver.sh", "grep -q MAX \"$1\" && echo 'x 1' > \"$2\"; true");
        Path file = experiment(mine("", ""));
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("files: models", "files: models, references: known.solu")
                        .replace("summary,", "table,"));

        assertThat(ilpt("run", file, "--out", out).status()).isZero();

        assertThat(column("instances.csv", "reference_kind")).containsExactly("", "", "infeasible");
        assertThat(column("report/table.csv", "complete")).containsExactly("true");
    }

    @Test
    void aKillOfIlptItselfEndsTheProgram() throws Exception {
        Path note = temp.resolve("pid");
        script(
                "my solver.sh",
                "sleep 0.5; pwd > '" + temp.resolve("scratch") + "'; echo $$ > '" + note + "'; exec sleep 1000");
        Process ilpt = new ProcessBuilder(Call.inOwnProcess("run", experiment(mine("", "")), "--out", out, "--jobs", 1))
                .redirectErrorStream(true)
                .redirectOutput(temp.resolve("log").toFile())
                .start();
        try {
            RecoveryTest.await(() -> !ilpt.isAlive() || note.toFile().length() > 0);
        } finally {
            ilpt.destroyForcibly().waitFor();
        }
        Path program = Path.of("/proc", Files.readString(note).strip(), "cwd");
        Path scratch = Path.of(Files.readString(temp.resolve("scratch")).strip());

        RecoveryTest.await(() -> Files.notExists(scratch) && Files.notExists(program));
        assertThat(out.resolve("runs")).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {command: [./absent.sh, '{solution}']}                         | there is no program './absent.sh'
            {command: [no-such-solver, '{solution}']}                      | cannot find 'no-such-solver' on the PATH
            {command: 'sh {solution}'}                                     | give the command as a list of words
            {command: './my.sh {model} {solution}'}                        | is one string, which no shell splits
            {command: ['/bin/sh mine.sh', '{solution}']}                   | as in [/bin/sh, "{model}", "{solution}"]
            {command: [./my solvr.sh, '{solution}']}                       | there is no program './my solvr.sh'
            {command: [~/bin/mine, '{solution}']}                          | no shell expands the '~' in '~/bin/mine'
            {command: [$HOME/mine, '{solution}']}                          | no shell expands the '$HOME'
            {command: [sh, '{solution}'], depends: [~/lib]}                | no shell expands the '~' in '~/lib'
            {command: [./e.yaml, '{solution}']}                            | not executable
            {command: [sh, {solution}]}                                    | put quotes around
            {command: [sh, '{solution}', '{time_limit}']}                  | did you mean {time-limit}?
            {command: [sh, '{solution}'], grid: {x: [1]}}                  | no placeholder for the setting 'x'
            {command: [sh, '{solution}', '{seed}'], settings: {seed: 1}}   | in the list 'seeds'
            {command: [sh, '{solution}'], method: sa}                      | not both
            {command: [sh, '{solution}'], format: nl}                      | unknown value 'nl'
            {command: [sh, '{solution}'], grace: -1}                       | 0 or more
            {command: [sh, '{solution}'], depends: [absent]}               | no file, folder or program 'absent'
            {method: sa, format: lp}                                       | only a command has this key
            """)
    void aMistakeIsRefusedWithItsLine(String method, String message) throws IOException {
        ilpt("run", experiment(method), "--out", out).assertRefused("e.yaml:6", message);
        assertThat(out).doesNotExist();
    }

    /** CI sets ILPT_REQUIRE_CBC, so that one at least is never skipped. */
    @ParameterizedTest
    @ValueSource(strings = {"highs", "cbc"})
    void theExamplesProveWhatScipProves(String solver) throws IOException {
        Files.writeString(
                folder.resolve("models/void.lp"), "Minimize\n x\nSubject To\n c: 2 x + 2 y = 1\nBinary\n x y\nEnd\n");
        Files.writeString(
                folder.resolve("models/offset.lp"),
                "Maximize\n 2 x + 1.5 y + 10\nSubject To\n c: 2 x + 2 y <= 7\nBounds\n x <= 2\nGeneral\n x\nEnd\n");
        Files.writeString(
                folder.resolve("models/least.lp"),
                "Minimize\n 3 x + 1000\nSubject To\n c: 2 x >= 3\nGeneral\n x\nEnd\n");
        String example = Files.readString(Installation.experiments().resolve("commands/" + solver + ".yaml"));
        Path file = Files.writeString(
                folder.resolve("e.yaml"),
                example.replace("ca-400]", "{name: mine, files: models}]")
                        .replace("  - auto\n", "")
                        .replace("time-limit: 10, instances: 5", "time-limit: 60"));

        Call run = ilpt("run", file, "--out", out);

        assumeTrue(
                System.getenv("ILPT_REQUIRE_" + solver.toUpperCase(Locale.ROOT)) != null
                        || !run.err().contains("on the PATH"),
                solver + " is not installed");
        assertThat(run.status()).as(run.err()).isZero();
        Map<String, List<String>> results = Tables.rows(out.resolve("runs.csv")).stream()
                .collect(groupingBy(
                        row -> row.get("method"),
                        mapping(row -> row.get("status") + " " + row.get("objective"), toList())));
        assertThat(results.get("command"))
                .isEqualTo(results.get("scip"))
                .contains("optimal 520", "optimal 16.25", "optimal 1006", "infeasible ");
    }

    private Path inSteps(String scale, String... methods) throws IOException {
        Path file = experiment(methods);
        return Files.writeString(
                file,
                Files.readString(file).replace("time-limit: 30", scale).replace("[summary,", "[anytime, summary,"));
    }

    @Test
    void aCommandWithStepsIsRankedWithTheSamplers() throws IOException {
        script("my solver.sh", "printf '=step= %s\\nx 4\\n' $(($3 / 2)) > \"$2\"");
        Path file = inSteps("steps: 500", mine(", '{steps}'", ", timeout: 45"), "auto");

        assertThat(ilpt("run", file, "--out", out, "--dry-run").out())
                .contains("solution.sol 500  # estimated at its timeout of 45 s");
        Call run = ilpt("run", file, "--out", out);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(column("runs.csv", "step_limit")).hasSize(4).containsOnly("500");
        assertThat(column("runs.csv", "time_limit")).containsOnly("");
        assertThat(column("runs.csv", "steps").get(0)).isEqualTo("500");
        assertThat(column("traces/" + column("runs.csv", "key").get(0) + ".csv", "step"))
                .containsExactly("250");
        assertThat(column("report/summary.csv", "wins")).startsWith("0", "2");
        assertThat((run.out() + run.err()).replaceAll("\\s+", " "))
                .contains("\"auto\" wins", "A command's steps are its own claim");
        assertThat(ilpt("run", out.resolve("experiment.yaml"), "--out", out, "--dry-run")
                        .out())
                .contains("0 to do", "timeout of 45 s");
        assertThat(ilpt(
                                "run",
                                inSteps("steps: 500", mine(", '{steps}'", ", timeout: 99"), "auto"),
                                "--out",
                                out,
                                "--dry-run")
                        .out())
                .contains("4 runs, 0 to do");
    }

    @Test
    void aCommandThatOutlastsItsTimeoutSpoilsItsRuns() throws IOException {
        script("my solver.sh", "sleep 1000");

        Call run = ilpt("run", inSteps("steps: 500", mine(", '{steps}'", ", timeout: 0.1, grace: 0")), "--out", out);

        assertThat(run.err()).contains("raise its 'timeout'");
        assertThat(column("failures.csv", "kind")).containsExactly("spoiled", "spoiled");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        steps: 5                         | , 4                         | ``           | add a word with "{steps}"
        steps: 5                         | , '{steps}', '{time-limit}' | ``           | nothing fills its {time-limit}
        time-limit: 1                    | , '{steps}'                 | ``           | add a count under its label
        time-limit: 1, steps: {auto: 5}  | , '{steps}'                 | ``           | add a count under its label
        steps: 5                         | , '{steps}'                 | , timeout: 0 | a positive number of seconds
        """)
    void aCommandMustBeToldItsKindOfBudget(String scale, String words, String keys, String remedy) throws IOException {
        Call run = ilpt("run", inSteps(scale, mine(words, keys), "auto"), "--out", out);

        assertThat(run.status()).isNotZero();
        assertThat(run.err()).contains("e.yaml:", remedy).hasLineCount(1);
    }
}
