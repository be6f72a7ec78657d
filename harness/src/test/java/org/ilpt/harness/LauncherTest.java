package org.ilpt.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the real script in a small checkout, with scripts that stand in for Maven and Java. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher needs a POSIX shell")
class LauncherTest {
    static final String MAVEN = """
            #!/bin/sh
            echo "Maven talks"
            printf '%s|' "$@" >>builds && echo >>builds
            [ -z "${READS_INPUT:-}" ] || cat >/dev/null
            grep -q broken harness/src/main/Code && exit 1
            mkdir -p harness/target/classes && cp harness/src/main/Code harness/target/classes
            touch "a library.jar" && printf %s "$PWD/a library.jar" >harness/target/libraries
            """;
    static final String JAVA = """
            #!/bin/sh
            while [ "$1" != -cp ]; do shift; done
            cat "${2%%:*}/Code"
            shift 3
            printf '|%s' "$@"
            """;

    @TempDir
    Path folder;

    Path root;
    Path source;
    String gurobi = "";
    String tornado = "";
    final Map<String, String> environment = new HashMap<>();

    @BeforeEach
    void makeCheckout() throws IOException {
        root = folder.resolve("a checkout");
        source = write(root.resolve("harness/src/main/Code"), "one");
        write(root.resolve("pom.xml"), "");
        write(root.resolve("harness/pom.xml"), "");
        for (String script : List.of(
                "ilpt",
                "harness/src/launcher/build.sh",
                "harness/src/main/resources/org/ilpt/harness/slurm/nvidia.sh")) {
            write(
                    root.resolve(script),
                    Files.readString(Installation.experiments().resolveSibling(script)));
        }
        write(folder.resolve("tools/release"), "IMPLEMENTOR=\"A vendor\"\nJAVA_VERSION=\"17.0.2\"\n");
        write(folder.resolve("tools/bin/mvn"), MAVEN);
        write(folder.resolve("tools/bin/java"), JAVA);
        Files.createSymbolicLink(folder.resolve("tools/link"), Path.of("../a checkout/ilpt"));
    }

    @Test
    void passesArgumentsOnAndKeepsTheBuildOffStandardOutput() throws IOException {
        assertThat(output(start("solve", "a b", "*", ""))).isEqualTo("one|solve|a b|*|");
        assertThat(builds()).singleElement().asString().contains("|-s|my settings.xml|");
    }

    @Test
    void pyomosProbesNeedNeitherJavaNorABuild() throws IOException {
        Files.delete(folder.resolve("tools/bin/java"));
        write(
                root.resolve("pom.xml"),
                Files.readString(Installation.experiments().resolveSibling("pom.xml")));
        assertThat(output(start("-v"))).isEqualTo("ilpt " + Installation.version() + "\n");
        assertThat(root.resolve("builds")).doesNotExist();

        write(folder.resolve("an archive/lib/ilpt-harness-1.2.3-rc1.jar"), "");
        write(folder.resolve("an archive/bin/ilpt"), Files.readString(root.resolve("ilpt")));
        Files.delete(folder.resolve("tools/link"));
        Files.createSymbolicLink(folder.resolve("tools/link"), folder.resolve("an archive/bin/ilpt"));
        assertThat(output(start("-v"))).isEqualTo("ilpt 1.2.3-rc1\n");

        Files.delete(folder.resolve("tools/link"));
        Files.createSymbolicLink(
                folder.resolve("tools/link"),
                write(
                        folder.resolve("an archive/bin/ilpt-cbc"),
                        Files.readString(Installation.experiments().resolveSibling("ilpt-cbc"))));
        assertThat(output(start("-stop"))).containsSubsequence("CBC 2.10", "ilpt 1.2.3-rc1");
        assertThat(output(start("dummy", "-AMPL", "-stop"))).startsWith("No match for AMPL");
    }

    @Test
    void buildsOnlyWhenTheSourcesChangeOrALibraryIsGone() throws IOException {
        output(start());
        output(start());
        assertThat(builds()).hasSize(1);

        Files.writeString(source, "two");
        assertThat(output(start())).startsWith("two");

        Files.delete(root.resolve("a library.jar"));
        output(start());
        assertThat(builds()).hasSize(3);
    }

    @Test
    void callsThatStartTogetherShareOneBuild() throws IOException {
        for (Process call : List.of(start(), start(), start())) {
            assertThat(output(call)).startsWith("one");
        }
        assertThat(builds()).hasSize(1);
    }

    @Test
    void aFailedBuildRunsNoOlderCodeAndADeadOnesLockIsTaken() throws IOException {
        output(start());
        Files.writeString(source, "broken");
        Process failed = start();
        assertThat(output(failed)).isEmpty();
        assertThat(failed.exitValue()).isEqualTo(2);

        Files.writeString(source, "mended");
        Files.createSymbolicLink(root.resolve("target/launcher/lock"), Path.of(Long.toString(failed.pid())));
        assertThat(output(start())).startsWith("mended");
    }

    @Test
    void theBuildsWithAndWithoutGurobiAreKeptApart() throws IOException {
        for (String choice : List.of("", "1", "0", "1")) {
            gurobi = choice;
            assertThat(output(start())).startsWith("one");
        }
        assertThat(builds()).hasSize(2);
        assertThat(builds().get(0)).contains("|-P!gurobi|");
        assertThat(builds().get(1)).contains("|-Pgurobi|");
    }

    @Test
    void anNvidiaDriverThatNoVendorFileNamesGetsOne() throws IOException {
        assumeFalse(Files.exists(Path.of("/etc/OpenCL/vendors/nvidia.icd")), "this machine names its driver");
        write(
                folder.resolve("tools/bin/java"),
                "#!/bin/sh\ncat \"${OCL_ICD_VENDORS:-none/}nvidia.icd\" || echo unnamed");
        Path driver = write(folder.resolve("a driver/libnvidia-opencl.so.1"), "");
        environment.put("LD_LIBRARY_PATH", "/nowhere::" + driver.getParent());

        assertThat(output(start("devices"))).isEqualTo("libnvidia-opencl.so.1\n");
        assertThat(output(start("solve", "m.lp"))).isEqualTo("unnamed\n");
        assertThat(output(start("run", "e.yaml", "--slurm"))).isEqualTo("unnamed\n");
        environment.put("OCL_ICD_FILENAMES", "libpocl.so.2:libnvidia-opencl.so.1");
        assertThat(output(start("devices"))).isEqualTo("libnvidia-opencl.so.1\n");
        environment.put("OCL_ICD_VENDORS", "own/");
        assertThat(output(start("devices"))).isEqualTo("unnamed\n");
    }

    @Test
    void theCompilersThresholdsAreRaisedOnlyOnFewCores() throws IOException {
        write(folder.resolve("tools/bin/java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"");

        environment.put("PATH", folder.resolve("tools/bin") + ":" + System.getenv("PATH"));
        write(folder.resolve("tools/bin/nproc"), "#!/bin/sh\necho 2");
        assertThat(output(start())).contains("@" + root.toRealPath().resolve("harness/src/launcher/few-cores.options"));
        write(folder.resolve("tools/bin/nproc"), "#!/bin/sh\necho 12");
        assertThat(output(start())).contains("jvm.options").doesNotContain("few-cores");
    }

    @Test
    void tornadoVmGetsItsOwnBuildAndItsOptions() throws IOException {
        tornado = "1";
        Process refused = start();
        assertThat(output(refused)).isEmpty();
        assertThat(refused.exitValue()).isEqualTo(2);

        Path options = write(folder.resolve("a tornado/tornado-argfile"), "");
        write(folder.resolve("tools/bin/java"), "#!/bin/sh\nprintf %s \"$1\"");
        assertThat(output(start())).isEqualTo("@" + options);
        tornado = "";
        assertThat(output(start())).endsWith("jvm.options");
        assertThat(builds()).map(build -> build.contains("|-Ptornado|")).containsExactly(true, false);
    }

    @Test
    void theJvmsSignalHandlersAreGuardedWhereADeviceMayRun() throws IOException {
        write(folder.resolve("tools/lib/libjsig.so"), "");
        write(folder.resolve("tools/bin/java"), "#!/bin/sh\nprintf %s \"$LD_PRELOAD\"");
        String own = "tools/lib/libjsig.so";

        assertThat(output(start("solve", "m.lp", "--device=opencl"))).contains(own);
        assertThat(output(start("run", "mine.yaml"))).contains(own);
        assertThat(output(start("solve", "m.lp"))).doesNotContain(own);
    }

    @Test
    void aBuildLeavesStandardInputToTheCommand() throws IOException {
        write(folder.resolve("tools/bin/java"), "#!/bin/sh\ncat");
        environment.put("READS_INPUT", "1");
        Process call = start("solve", "-");
        try (OutputStream input = call.getOutputStream()) {
            input.write("a model".getBytes(UTF_8));
        }
        assertThat(output(call)).isEqualTo("a model");
        assertThat(builds()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_392,2", "9,2", "11.0.21,2", "16-ea,2", "17,0", "21.0.1+12,0", "25-ea,0", "100.0.1,0"})
    void aJavaBefore17IsRefusedInOneLineHoweverItTellsItsVersion(String version, int status) throws IOException {
        output(start());
        Path release = write(folder.resolve("tools/release"), "JAVA_VERSION=\"" + version + "\"\n");
        assertEnds(start(), status, "is Java " + version + "; install Java 17");

        Files.delete(release);
        write(
                folder.resolve("tools/bin/java"),
                "#!/bin/sh\n[ \"$1\" != -fullversion ] || echo 'openjdk full version \"" + version + "\"' >&2");
        assertEnds(start(), status, "is Java " + version + "; install Java 17");
    }

    @Test
    void aMissingJavaOrAScriptAwayFromItsFolderGetsOneLine() throws IOException {
        Files.delete(folder.resolve("tools/link"));
        Files.copy(root.resolve("ilpt"), folder.resolve("tools/link"));
        assertEnds(start(), 2, "make a link to it");

        Files.delete(folder.resolve("tools/bin/java"));
        assertEnds(start(), 2, "cannot find " + folder.resolve("tools/bin/java"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ILPT_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"})
    void theUsersCollectorReplacesTheLaunchers(String variable) throws IOException {
        write(folder.resolve("tools/bin/java"), "#!/bin/sh\necho \"$@\"");
        environment.put(variable, "-XX:+UseNUMA -XX:+DisableExplicitGC");
        assertThat(output(start())).contains("-XX:+UseParallelGC");
        environment.put(variable, "-Xmx1g -XX:+UseZGC");
        assertThat(output(start())).doesNotContain("-XX:+UseParallelGC");
    }

    static void assertEnds(Process call, int status, String refusal) throws IOException {
        String errors = new String(call.getErrorStream().readAllBytes(), UTF_8);
        assertThat(call.onExit().join().exitValue()).isEqualTo(status);
        if (status == 0) {
            assertThat(errors).isEmpty();
        } else {
            assertThat(errors).hasLineCount(1).contains(refusal);
        }
    }

    Process start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("sh", "tools/link"));
        command.addAll(List.of(arguments));
        ProcessBuilder call = new ProcessBuilder(command).directory(folder.toFile());
        call.environment().remove("LD_PRELOAD");
        call.environment().putAll(environment);
        call.environment().put("JAVA_HOME", folder.resolve("tools").toString());
        call.environment().put("ILPT_MAVEN", folder.resolve("tools/bin/mvn").toString());
        call.environment().put("ILPT_MAVEN_ARGS", "-s\nmy settings.xml");
        call.environment().put("ILPT_GUROBI", gurobi);
        call.environment().put("ILPT_TORNADO", tornado);
        call.environment().put("TORNADOVM_HOME", folder.resolve("a tornado").toString());
        return call.start();
    }

    List<String> builds() throws IOException {
        return Files.readAllLines(root.resolve("builds"));
    }

    static String output(Process call) throws IOException {
        String output = new String(call.getInputStream().readAllBytes(), UTF_8);
        call.onExit().join();
        return output;
    }

    static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.setPosixFilePermissions(
                Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }
}
