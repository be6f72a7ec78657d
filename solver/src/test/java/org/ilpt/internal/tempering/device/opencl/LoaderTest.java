package org.ilpt.internal.tempering.device.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The advice on made-up file systems. */
class LoaderTest {
    @TempDir
    Path root;

    private Loader loader(Map<String, String> environment) {
        return new Loader(root, root.resolve("lib").toString(), environment);
    }

    private String remedy() {
        return loader(Map.of()).remedy();
    }

    private void write(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.writeString(root.resolve(file), text);
    }

    @Test
    void theLibraryIsMissingOnlyIfTheLinkerAndThePathBothLackIt() throws IOException {
        Loader loader = loader(Map.of());
        assertThat(loader.isSurelyMissing()).isFalse();
        write("etc/ld.so.cache", "libOpenCL.so.1");
        assertThat(loader.isSurelyMissing()).isFalse();
        write("etc/ld.so.cache", "libc.so.6");
        assertThat(loader.isSurelyMissing()).isTrue();
        write("lib/libOpenCL.so.1", "");
        assertThat(loader.isSurelyMissing()).isFalse();
    }

    @Test
    void aMachineWithAnNvidiaCardIsToldEachMissingPieceInTurnAndNeverOfPocl() throws IOException {
        write("etc/ld.so.cache", "");
        write("etc/OpenCL/vendors/pocl.icd", "libpocl.so.2");
        assertThat(remedy()).contains("PoCL");
        String[][] suppliedAndNext = {
            {"proc/driver/nvidia/version", "no /dev/nvidiactl: a container needs --gpus all"},
            {"dev/nvidiactl", "no loader libOpenCL.so.1: install one"},
            {
                "lib/libOpenCL.so.1",
                "no libnvidia-opencl.so.1: install NVIDIA's OpenCL driver; a container needs NVIDIA_DRIVER_CAPABILITIES=compute"
            },
            {
                "usr/local/nvidia/lib64/libnvidia-opencl.so.1",
                "add " + root.resolve("usr/local/nvidia/lib64") + " to LD_LIBRARY_PATH"
            },
            {
                "lib/libnvidia-opencl.so.1",
                "write the line libnvidia-opencl.so.1 to " + root.resolve("etc/OpenCL/vendors/nvidia.icd")
            },
            {"etc/OpenCL/vendors/any.icd", "no compiler libnvidia-nvvm.so: install"},
            {"lib/libnvidia-nvvm.so.4", "check nvidia-smi"}
        };
        for (String[] step : suppliedAndNext) {
            write(step[0], "libnvidia-opencl.so.1");
            assertThat(remedy()).contains(step[1]).doesNotContain("PoCL", "\n");
        }
        assertThat(loader(Map.of("OCL_ICD_VENDORS", root.resolve("lib").toString()))
                        .remedy())
                .contains("no vendor file", root.resolve("lib/nvidia.icd").toString());
        Files.delete(root.resolve("etc/OpenCL/vendors/any.icd"));
        assertThat(loader(Map.of("OCL_ICD_FILENAMES", "libnvidia-opencl.so.1")).remedy())
                .contains("no vendor file");
    }

    @Test
    void aFailedBuildOnAnNvidiaCardNamesItsMissingCompiler() throws IOException {
        Loader loader = loader(Map.of());
        write("etc/ld.so.cache", "");
        write("usr/local/nvidia/lib64/libnvidia-nvvm.so.4", "");

        assertThat(loader.buildRemedy("H100 (NVIDIA CUDA 580)")).contains("libnvidia-nvvm", "lib64 to LD_LIBRARY_PATH");
        assertThat(loader.buildRemedy("another card")).startsWith("update its driver");
        write("etc/ld.so.cache", "libnvidia-nvvm.so.4");
        assertThat(loader.buildRemedy("H100 (NVIDIA CUDA 580)")).startsWith("update its driver");
    }
}
