package org.ilpt.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ilpt.harness.cli.Call.ilpt;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.ilpt.harness.Tables;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Models that an experiment asks for by name. The only server that these tests talk to is their own, on loopback. */
class NamedModelsTest {
    @TempDir
    Path folder;

    HttpServer server;
    final Queue<String> requests = new ConcurrentLinkedQueue<>();

    @BeforeEach
    void startServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/models/", this::answer);
        server.start();
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
    }

    void answer(HttpExchange exchange) throws IOException {
        String name = exchange.getRequestURI().getPath().substring("/models/".length());
        requests.add(name);
        byte[] body = (name.equals("page.lp") ? "<html>Sign in</html>" : SolveCommandTest.KNAPSACK).getBytes(UTF_8);
        exchange.getResponseHeaders().add("Location", "/models/good.lp");
        switch (name) {
            case "absent.lp" -> exchange.sendResponseHeaders(404, body.length);
            case "moved.lp" -> exchange.sendResponseHeaders(302, body.length);
            case "cut.lp" -> exchange.sendResponseHeaders(200, body.length + 100L);
            default -> exchange.sendResponseHeaders(200, body.length);
        }
        // Closing a body that is too short throws, on which the server drops the connection.
        try (var out = exchange.getResponseBody()) {
            out.write(body);
            out.flush();
        }
    }

    Call run(String models, Object... options) throws IOException {
        return runEntry("models: [" + models + "]", options);
    }

    Call runEntry(String keys, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("e.yaml"), """
                sets: [{%s, download: "http://localhost:%d/models/NAME.lp"}]
                methods: [sa]
                report: {show: table}
                scales: {quick: {steps: 100}}
                """.formatted(
                        keys, server.getAddress().getPort()));
        return ilpt(Stream.concat(
                        Stream.of("run", file, "--out", folder.resolve("out"), "--cache", folder.resolve("cache")),
                        Stream.of(options))
                .toArray());
    }

    List<String> setsRun() throws IOException {
        return Tables.column(folder.resolve("out/plan.csv"), "set");
    }

    Path models() throws IOException {
        Path models = Files.createDirectories(folder.resolve("my models"));
        Files.writeString(models.resolve("mine.LP"), SolveCommandTest.KNAPSACK);
        Files.writeString(models.resolve("known.solu"), "=best= mine 99.5\n");
        return models;
    }

    @Test
    void aMissingModelIsListedAndTheRestRunWithTheirReferences() throws IOException {
        Call run = run("good, mine, other", "--models", models());

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("skipping good, other: no model file was found", "--download");
        assertThat(setsRun()).containsExactly("mine");
        assertThat(Tables.column(folder.resolve("out/instances.csv"), "reference"))
                .containsExactly("99.5");
        assertThat(folder.resolve("out/report/index.html")).content().contains("good, other");
        assertThat(requests).isEmpty();
    }

    @Test
    void aNameMakesOneSetOfTheModelsThatItLists() throws IOException {
        Path models = models();
        Files.writeString(models.resolve("second.v2.lp"), SolveCommandTest.KNAPSACK);
        Files.writeString(models.resolve("unlisted.lp"), SolveCommandTest.KNAPSACK);

        Call run = runEntry("name: both, models: [second.v2, other, mine]", "--models", models);

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("skipping other: no model file was found");
        assertThat(setsRun()).containsOnly("both");
        assertThat(Tables.column(folder.resolve("out/instances.csv"), "instance"))
                .containsExactly("mine.LP", "second.v2.lp");
        assertThat(Tables.column(folder.resolve("out/instances.csv"), "reference"))
                .containsExactly("99.5", "");
    }

    @Test
    void oneSetsModelsAreAllDownloadedOrAllInTheFolder() throws IOException {
        assertThat(runEntry("name: both, models: [good, other]", "--download").status())
                .isZero();
        assertThat(setsRun()).containsOnly("both");

        runEntry("name: both, models: [good, mine]", "--models", models()).assertRefused("put them all in the folder");
    }

    @Test
    void nothingIsDownloadedUnlessAskedAndRun() throws IOException {
        run("good").assertRefused("good: no model file was found", "--models", "--download");
        assertThat(run("good", "--download", "--dry-run").status()).isZero();

        assertThat(requests).isEmpty();
        assertThat(folder.resolve("cache")).doesNotExist();
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void onlyMissingModelsAreDownloadedAndOnlyOnce() throws IOException {
        assertThat(run("good, mine", "--download", "--models", models()).status())
                .isZero();
        assertThat(run("good, mine", "--download", "--models", models()).status())
                .isZero();
        assertThat(setsRun()).containsExactly("good", "mine");
        assertThat(run("good").status()).isZero();

        assertThat(requests).containsExactly("good.lp");
    }

    @Test
    void aBadDownloadIsNotKeptAndDoesNotStopTheOthers() throws IOException {
        Call run = run("absent, page, cut, moved", "--download");

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("answers 404", "does not read as a model", "skipping absent, page, cut:");
        assertThat(setsRun()).containsExactly("moved");
        try (Stream<Path> files = Files.walk(folder.resolve("cache"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .singleElement()
                    .satisfies(file -> assertThat(file).hasFileName("moved.lp"));
        }
    }

    @Test
    void aNameNeverChoosesAPath() throws IOException {
        run("../escape", "--download").assertRefused("e.yaml:1", "is no model's name");
        run("good", "--models", folder.resolve("typo")).assertRefused("typo: this is no folder");

        assertThat(requests).isEmpty();
    }
}
