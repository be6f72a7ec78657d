package org.ilpt.harness.slurm;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Stand-ins for Slurm's commands, which record their arguments. Arrays hold 3 tasks, and jobs count from 101. */
record FakeSlurm(Path folder) {
    static FakeSlurm in(Path folder) throws IOException {
        FakeSlurm slurm = new FakeSlurm(Files.createDirectories(folder));
        slurm.define("sbatch", "echo 'Welcome to cluster 7'; echo \"$((100 + call));big\"");
        slurm.define("scontrol", "echo 'MaxArraySize = 3'; echo 'SelectTypeParameters = CR_CORE_MEMORY'");
        slurm.define("squeue", "");
        slurm.define("scancel", "");
        return slurm;
    }

    /** Creates a command from shell code, in which {@code $call} counts its calls from 1. */
    Path define(String tool, String code) throws IOException {
        Path script = Files.writeString(folder.resolve(tool), """
                #!/bin/sh
                call=1
                while [ -e "$0.$call" ]; do call=$((call + 1)); done
                printf '%s\\0' "$@" >"$0.$call"
                """ + code + "\n");
        return Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
    }

    List<List<String>> calls(String tool) throws IOException {
        List<List<String>> calls = new ArrayList<>();
        while (Files.exists(folder.resolve(tool + "." + (calls.size() + 1)))) {
            String arguments = Files.readString(folder.resolve(tool + "." + (calls.size() + 1)));
            calls.add(List.of(arguments.substring(0, arguments.length() - 1).split("\0", -1)));
        }
        return calls;
    }

    /** Returns an environment in which no real Slurm can be found. */
    Map<String, String> environment() {
        return new HashMap<>(Map.of("PATH", folder.resolve("none") + File.pathSeparator + folder));
    }
}
