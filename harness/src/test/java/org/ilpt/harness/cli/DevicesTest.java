package org.ilpt.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ilpt.harness.cli.Call.ilpt;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ilpt.Device;
import org.ilpt.harness.Tables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DevicesTest {
    static final String EXPERIMENT = """
            sets: [mis-40]
            methods: [{label: A, method: sa, grid: {device: [cpu, opencl]}}]
            report: {show: table}
            scales: {quick: {steps: 300, instances: 1}}
            """;

    @TempDir
    Path folder;

    Path model;

    @BeforeEach
    void writeModel() throws IOException {
        model = Files.writeString(folder.resolve("knapsack.lp"), SolveCommandTest.KNAPSACK);
    }

    static void assumeOpenCl() {
        assumeFalse(ilpt("devices").out().contains("opencl   none"), "there is no OpenCL driver");
    }

    /** Runs a command in a process in which OpenCL's loader finds no driver. */
    Call withoutDriver(Object... arguments) throws IOException, InterruptedException {
        List<String> command = Stream.concat(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java"),
                                "-cp",
                                System.getProperty("java.class.path"),
                                Main.class.getName()),
                        Stream.of(arguments))
                .map(String::valueOf)
                .toList();
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder process =
                new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        process.environment()
                .put(
                        "OCL_ICD_VENDORS",
                        Files.createDirectories(folder.resolve("no drivers")).toString());
        int status = process.start().waitFor();
        return new Call(
                status, Files.readString(out), Files.readString(err).replaceAll("(?m)^(WARNING|Picked up).*\\R+", ""));
    }

    @Test
    void aDeviceAloneChoosesAScheduleAndSaysWhatRan() throws IOException {
        assumeOpenCl();

        JsonNode result = ilpt("solve", model, "--device", "opencl", "--steps", 500, "--json")
                .json();

        assertThat(result.get("objective"))
                .isEqualTo(ilpt("solve", model, "--steps", 500, "--json").json().get("objective"));
        assertThat(result.get("method").asText()).isEqualTo("tau-pt");
        assertThat(result.get("device").asText()).isEqualTo("opencl");
        assertThat(result.get("kernel_seconds").asDouble()).isPositive();
        ilpt("solve", model, "--device", "opencl", "--device-index", 99).assertRefused("there is no device 99");
    }

    @Test
    void anExperimentRunsOneAtATimeAndRecordsTheDevice() throws IOException {
        assumeOpenCl();
        String name = Device.OPENCL.find().get(0).name();

        Call run = ilpt(
                "run", Files.writeString(folder.resolve("e.yaml"), EXPERIMENT), "--out", folder.resolve("results"));

        assertThat(run.err()).contains("1 at a time");
        assertThat(ilpt("devices").out()).contains(name);
        assertThat(Tables.column(folder.resolve("results/runs.csv"), "cpu"))
                .map(cpu -> cpu.contains(" with "))
                .containsExactly(false, true);
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "only its loader can be told to find no driver")
    void withoutADriverNothingRunsOnTheCpuInstead() throws IOException, InterruptedException {
        Path experiment = Files.writeString(folder.resolve("e.yaml"), EXPERIMENT);

        withoutDriver("solve", model, "--device", "opencl").assertRefused("install your card's OpenCL driver");
        withoutDriver("run", experiment, "--out", folder.resolve("results"))
                .assertRefused("install your card's OpenCL driver");
        assertThat(withoutDriver("devices").out()).contains("opencl   none: ");
        assertThat(folder.resolve("results")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --device opencl --method auto            | auto runs on the CPU alone
            --device opencl --method scip            | scip does not take 'device'
            --device opencl --proposal rwm           | the mlbp proposal alone
            --device opencl --flips 33               | from 1 to 32
            --device gpu                             | cpu, opencl, tornado
            --device tornado                         | TornadoVM
            --method sa --group-size 8               | the CPU has no device index or group size
            --method sa --chains 1000 --ladders 9999 | use fewer
            """)
    void whatADeviceCannotDoIsRefused(String arguments, String message) {
        ilpt(Stream.concat(Stream.of("solve", model), Stream.of(arguments.split(" ")))
                        .toArray())
                .assertRefused(message);
    }
}
