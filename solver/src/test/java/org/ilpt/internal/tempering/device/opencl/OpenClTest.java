package org.ilpt.internal.tempering.device.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ilpt.Device;
import org.ilpt.Hardware;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.Penalty;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.WorkerPool;
import org.ilpt.internal.tempering.device.DeviceChains;
import org.ilpt.internal.tempering.device.DeviceModel;
import org.ilpt.internal.tempering.device.Shape;
import org.ilpt.internal.tempering.energy.Landscape;
import org.ilpt.oracle.Needs;
import org.ilpt.oracle.SmallModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What PoCL cannot show of the kernel, since it runs a group's items in turn, and the faults of a driver. */
class OpenClTest {
    @TempDir
    Path folder;

    static Shape shape(int chains) {
        return new Shape(
                new DeviceModel(new Landscape(Problem.of(SmallModels.generalRows()), Penalty.LINEAR, false), 3, 1),
                chains,
                0);
    }

    static Hardware hardware() {
        Needs.device(Device.OPENCL);
        return Device.OPENCL.find().get(0);
    }

    /** Returns what a process prints whose only OpenCL driver is Oclgrind, with its race check on. */
    String underOclgrind(Class<?> main, String... arguments) throws IOException, InterruptedException {
        Optional<Path> library = Stream.of("/usr/lib/oclgrind", "/usr/local/lib")
                .map(place -> Path.of(place, "liboclgrind-rt-icd.so"))
                .filter(Files::exists)
                .findFirst();
        Needs.openClTool(library.isPresent(), "Oclgrind is missing; on Debian, apt install oclgrind");
        Files.writeString(folder.resolve("oclgrind.icd"), library.orElseThrow() + "\n");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        process.environment().put("OCL_ICD_VENDORS", folder.toString());
        List.of("OCLGRIND_DATA_RACES", "OCLGRIND_UNIFORM_WRITES")
                .forEach(check -> process.environment().put(check, "1"));
        process.environment().put("OCLGRIND_MAX_ERRORS", "5");
        process.environment().put("OCLGRIND_COMPUTE_UNITS", "2");
        process.start().waitFor();
        return Files.readString(folder.resolve("log"));
    }

    @ParameterizedTest
    @CsvSource({"1,0", "5,0", "5,32768", "32,0", "32,32768"})
    void oclgrindFindsNoRaceAndNoAccessOutOfBounds(String items, String localBytes)
            throws IOException, InterruptedException {
        String log = underOclgrind(OclgrindRun.class, items, localBytes)
                .replaceAll("(?m)^(WARNING|Picked up).*\\R+", "")
                .strip();

        assertThat(log).matches("Oclgrind.*\\R(accepted [1-9].*\\R){3}accepted [1-9]\\d?, best at step [1-9]\\d*");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE) ; barrier(CLK_LOCAL_MEM_FENCE) ; data race
            atomic_add(&(place), amount)                        ; ((place) += (amount))        ; data race
            [board->drawn - 1] = scaledChange                   ; [board->drawn] = scaledChange ; Invalid write
            """)
    void oclgrindFindsSuchFaultsWhenTheyAreThere(String right, String wrong, String finding)
            throws IOException, InterruptedException {
        assertThat(KernelSource.text()).containsOnlyOnce(right);

        assertThat(underOclgrind(OclgrindRun.class, "5", "0", right, wrong)).contains(finding);
    }

    @Test
    void theAuditFindsAKernelThatLosesAnUpdate() {
        OpenClDriver faulty =
                new OpenClDriver(KernelSource.text().replace("if (change != 0", "if (change > 0"), Long.MAX_VALUE);
        try (DeviceChains chains = new DeviceChains(shape(1), faulty, hardware(), OptionalInt.of(1));
                WorkerPool team = new WorkerPool(1)) {
            chains.start(chain -> new byte[6], 0, team, () -> false);
            chains.setTarget(0, 1, 1);
            chains.advance(20);

            assertThatThrownBy(() -> chains.audit(0)).hasMessageContaining("differs from a recomputation");
        }
    }

    /** The limits leave room for none of a chain's four arrays, then for one more each. */
    @Test
    void aChainsPathIsTheSameInLocalAndInGlobalMemoryAndInLaunchesOfAnyLength() {
        Model model = SmallModels.copies(SmallModels.unitRows(), 800);
        Shape shape = new Shape(new DeviceModel(new Landscape(Problem.of(model), Penalty.LINEAR, false), 3, 1), 1, 0);
        Hardware hardware = hardware();
        Map<Integer, byte[]> ends = new TreeMap<>();

        for (long localBytes = 0; ends.size() < 5; localBytes += 1000) {
            int staged = Variant.of(shape, hardware, 7, localBytes).staged();
            if (!ends.containsKey(staged)) {
                OpenClDriver driver = new OpenClDriver(KernelSource.text(), localBytes);
                try (DeviceChains chains = new DeviceChains(shape, driver, hardware, OptionalInt.of(7));
                        WorkerPool team = new WorkerPool(1)) {
                    chains.start(chain -> new byte[model.variableCount()], 0, team, () -> false);
                    chains.setTarget(0, 0.5, 2);
                    IntStream.rangeClosed(0, staged).forEach(launch -> chains.advance(6000 / (staged + 1)));
                    chains.audit(0);
                    ends.put(staged, chains.bits(0));
                }
            }
        }

        assertThat(ends.get(0)).contains(0, 1);
        assertThat(ends.values()).allSatisfy(bits -> assertThat(bits).isEqualTo(ends.get(0)));
    }

    @Test
    void theKernelNeedsNoDoublesAndNoExtension() {
        assertThat(KernelSource.text())
                .doesNotContain("double", "EXTENSION")
                .doesNotContainPattern("\\d\\.\\d+(?![\\df])\\)")
                .matches("\\p{ASCII}*");
    }

    @Test
    void aFailedBuildIsOneLineWithItsCauseAndRemedy() {
        Hardware hardware = hardware();

        assertThatThrownBy(() -> new OpenClDriver("kernel void sample() { unheard(); }", 0)
                        .open(hardware, OptionalInt.empty(), shape(1)))
                .isInstanceOf(InputException.class)
                .hasMessageMatching(".* could not build the kernel \\(.*unheard.*\\); update its driver.*");
    }

    @Test
    void tooLittleMemoryNamesTheChainsThatFit() {
        Hardware real = hardware();
        long perChain = shape(1).bytesPerChain();
        Hardware small = new Hardware(
                0, "a small card", true, 1, 1000 * perChain + perChain / 2 + 2000, real.largestBufferBytes());

        assertThatThrownBy(() -> new DeviceChains(shape(2000), new OpenClDriver(), small, OptionalInt.empty()))
                .isInstanceOf(InputException.class)
                .hasMessageMatching(
                        "too little device memory: 2000 chains .* a small card .*; use 100\\d chains or fewer.*");
    }

    @Test
    void theDefaultsFillACardWithinHalfItsMemory() {
        Hardware card = new Hardware(0, "a card", true, 108, 1L << 35, 1L << 33);
        Hardware small = new Hardware(0, "a card", true, 108, 200 * shape(1).bytesPerChain() + 2000, 1L << 33);
        Hardware processor = new Hardware(0, "a CPU", false, 108, 1L << 35, 1L << 33);

        assertThat(Stream.of(card, small, processor).map(each -> shape(15).fillingLadders(each, 15)))
                .containsExactly(28, 6, 1);
        assertThat(shape(1000).fillingLadders(card, 1000)).isOne();
        assertThat(Stream.of(433, 432, 15).map(chains -> shape(chains).groupSize(card)))
                .containsExactly(32, 128, 128);
        DeviceModel heavy =
                new DeviceModel(new Landscape(Problem.of(OclgrindRun.clique()), Penalty.LINEAR, false), 3, 1);
        assertThat(Stream.of(433, 432, 15).map(chains -> new Shape(heavy, chains, 0).groupSize(card)))
                .containsExactly(128, 256, 256);
        assertThat(shape(15).groupSize(processor)).isOne();
        assertThat(shape(15).idleWarning(card, 15).orElseThrow())
                .endsWith("idle with 15; leave out --ladders to get 28");
        assertThat(shape(90).idleWarning(small, 15)).isEmpty();
        assertThat(shape(216).idleWarning(card, 15)).isEmpty();
        assertThat(shape(15).idleWarning(processor, 15)).isEmpty();
    }

    /** Oclgrind calls itself a GPU, and is given two compute units here, which have room for 8 chains. */
    @Test
    void aSearchOnAGpuTakesTheLaddersThatFillItAndSaysHowMany() throws IOException, InterruptedException {
        assertThat(underOclgrind(FillingRun.class).lines().filter(line -> !line.matches("(WARNING|Picked up).*")))
                .containsExactly(
                        "2 ladders in groups of 128, 2 samples",
                        "2 ladders in groups of 128, 2 samples",
                        "the same search: true",
                        "leave out --ladders to get 2",
                        "1 ladders in groups of 128, 1 samples");
    }

    @Test
    void aGroupThatTheDeviceCannotRunIsRefused() {
        Hardware hardware = hardware();

        assertThatThrownBy(() -> new OpenClDriver().open(hardware, OptionalInt.of(1 << 20), shape(1)))
                .hasMessageContaining("give that or less");
    }
}
