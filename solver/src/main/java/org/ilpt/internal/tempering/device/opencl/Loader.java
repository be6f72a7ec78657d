package org.ilpt.internal.tempering.device.opencl;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a machine has of the way to a device: OpenCL's loader reads vendor files, each of which names a driver, and NVIDIA's driver loads a compiler.
 *
 * @param root the root of the file system
 * @param libraryPath the JVM's, which includes {@code LD_LIBRARY_PATH}
 */
record Loader(Path root, String libraryPath, Map<String, String> environment) {
    private static final String LOADER = "libOpenCL.so";
    private static final String NVIDIA_DRIVER = "libnvidia-opencl.so";
    private static final String NVIDIA_COMPILER = "libnvidia-nvvm.so";
    private static final String CAPABILITY = "a container needs NVIDIA_DRIVER_CAPABILITIES=compute,utility";
    private static final String REQUEST = "a container needs --gpus all, and a Slurm job a gres such as gpu:1";

    /** Where containers have NVIDIA's libraries, and the dynamic linker need not look. */
    private static final List<String> CONTAINER_FOLDERS =
            List.of("usr/local/nvidia/lib64", "usr/local/nvidia/lib", "usr/local/cuda/lib64");

    static Loader here() {
        return new Loader(Path.of("/"), System.getProperty("java.library.path", ""), System.getenv());
    }

    /** Looks for the loader before JOCL does, since JOCL reports its absence on standard output. */
    boolean isSurelyMissing() {
        return surelyLacks(LOADER);
    }

    /** Tells whether the machine has an NVIDIA card, even if this process may not use it. */
    boolean hasNvidiaCard() {
        return canReachCard() || Files.exists(root.resolve("proc/driver/nvidia"));
    }

    private boolean canReachCard() {
        return Files.exists(root.resolve("dev/nvidiactl"));
    }

    /** Names the first piece to supply if OpenCL does not find the device. */
    String remedy() {
        if (!hasNvidiaCard()) {
            return "install your card's OpenCL driver, or PoCL for the CPU (on Debian: apt install pocl-opencl-icd ocl-icd-libopencl1)";
        }
        if (!canReachCard()) {
            return "this machine has an NVIDIA card, and this process has no /dev/nvidiactl: " + REQUEST;
        }
        return "this machine has an NVIDIA card, and "
                + lack(LOADER, "loader " + LOADER + ".1", "install one (on Debian: apt install ocl-icd-libopencl1)")
                        .or(() -> lack(
                                NVIDIA_DRIVER, NVIDIA_DRIVER + ".1", "install NVIDIA's OpenCL driver; " + CAPABILITY))
                        .or(this::lackOfVendorFile)
                        .or(this::lackOfCompiler)
                        .orElse("its driver offers none: check nvidia-smi and CUDA_VISIBLE_DEVICES; " + REQUEST);
    }

    /** Names what to do if the device with this name cannot build a kernel. */
    String buildRemedy(String device) {
        return lackOfCompiler()
                .filter(lack -> device.contains("NVIDIA"))
                .map(lack -> "this machine has " + lack)
                .orElse("update its driver, or choose another device");
    }

    private Optional<String> lackOfCompiler() {
        return lack(NVIDIA_COMPILER, "compiler " + NVIDIA_COMPILER, "install it from NVIDIA's driver; " + CAPABILITY);
    }

    /** Says how to supply a library that is surely missing: by the folder that has it, or else by {@code install}. */
    private Optional<String> lack(String library, String name, String install) {
        if (!surelyLacks(library)) {
            return Optional.empty();
        }
        return Optional.of("no " + name
                + CONTAINER_FOLDERS.stream()
                        .map(root::resolve)
                        .filter(folder -> holds(folder.toFile(), library))
                        .findFirst()
                        .map(folder -> " on the library path: add " + folder + " to LD_LIBRARY_PATH")
                        .orElse(": " + install));
    }

    /** {@code OCL_ICD_FILENAMES} does not count, as Debian's loader ignores it. */
    private Optional<String> lackOfVendorFile() {
        String named = environment.getOrDefault("OCL_ICD_VENDORS", "");
        File vendors = named.isEmpty() ? root.resolve("etc/OpenCL/vendors").toFile() : new File(named);
        boolean found = (named.contains("nvidia") && !vendors.isDirectory())
                || entries(vendors)
                        .filter(name -> name.endsWith(".icd"))
                        .anyMatch(name -> text(new File(vendors, name).toPath())
                                .orElse("")
                                .contains(NVIDIA_DRIVER));
        return found
                ? Optional.empty()
                : Optional.of("no vendor file that names its driver: write the line " + NVIDIA_DRIVER + ".1 to "
                        + new File(vendors, "nvidia.icd")
                        + ", or to nvidia.icd in a folder that you set as OCL_ICD_VENDORS");
    }

    /** Without the dynamic linker's cache, as outside Linux, nothing is sure. */
    private boolean surelyLacks(String library) {
        return text(root.resolve("etc/ld.so.cache"))
                        .filter(cache -> !cache.contains(library))
                        .isPresent()
                && Stream.of(libraryPath.split(File.pathSeparator, -1))
                        .noneMatch(folder -> holds(new File(folder), library));
    }

    /** Tells whether a folder has the library in any version. */
    private static boolean holds(File folder, String library) {
        return entries(folder).anyMatch(name -> name.startsWith(library));
    }

    private static Stream<String> entries(File folder) {
        return Stream.ofNullable(folder.list()).flatMap(Stream::of);
    }

    private static Optional<String> text(Path file) {
        try {
            return Optional.of(Files.readString(file, StandardCharsets.ISO_8859_1));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
