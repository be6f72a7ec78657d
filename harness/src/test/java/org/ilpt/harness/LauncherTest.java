package org.ilpt.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real script in a small checkout, with scripts that stand in for Maven and Java. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher needs a POSIX shell")
class LauncherTest {
    static final String MAVEN = """
            #!/bin/sh
            echo "Maven talks"
            printf '%s|' "$@" >>builds && echo >>builds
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

    @BeforeEach
    void makeCheckout() throws IOException {
        root = folder.resolve("a checkout");
        source = write(root.resolve("harness/src/main/Code"), "one");
        write(root.resolve("pom.xml"), "");
        write(root.resolve("harness/pom.xml"), "");
        write(root.resolve("ilpt"), Files.readString(Installation.experiments().resolveSibling("ilpt")));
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
    void tornadoVmGetsItsOwnBuildAndItsOptions() throws IOException {
        tornado = "1";
        Process refused = start();
        assertThat(output(refused)).isEmpty();
        assertThat(refused.exitValue()).isEqualTo(2);

        Path options = write(folder.resolve("a tornado/tornado-argfile"), "");
        write(folder.resolve("tools/bin/java"), "#!/bin/sh\nprintf %s \"$1\"");
        assertThat(output(start())).isEqualTo("@" + options);
        tornado = "";
        assertThat(output(start())).doesNotStartWith("@");
        assertThat(builds()).map(build -> build.contains("|-Ptornado|")).containsExactly(true, false);
    }

    @Test
    void theJvmsSignalHandlersAreGuardedWhereADeviceMayRun() throws IOException {
        write(folder.resolve("tools/lib/libjsig.so"), "");
        write(folder.resolve("tools/bin/java"), "#!/bin/sh\nprintf %s \"$LD_PRELOAD\"");
        String own = "tools/bin/../lib/libjsig.so";

        assertThat(output(start("solve", "m.lp", "--device=opencl"))).contains(own);
        assertThat(output(start("run", "mine.yaml"))).contains(own);
        assertThat(output(start("solve", "m.lp"))).doesNotContain(own);
    }

    Process start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("sh", "tools/link"));
        command.addAll(List.of(arguments));
        ProcessBuilder call =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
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
