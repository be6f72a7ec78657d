package org.ilpt.harness.slurm;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ilpt.InputException;
import org.ilpt.harness.text.Words;

/** The requests that a submission makes of Slurm. One that fails throws {@link InputException}, with no remedy. */
record Controller(Tools tools) {

    /**
     * Directs every later request to one cluster. Given several, or in a federation, sbatch would choose for each job, and
     * perhaps one that lacks the results folder. The choice is the local cluster, unless the user names only others.
     */
    void chooseCluster() {
        List<String> asked = tools.askedClusters();
        if (!asked.isEmpty() && !asked.contains("all")) {
            Optional<String> local = asked.size() == 1
                    ? Optional.empty()
                    : ClusterLimits.find("^ClusterName *= *(\\S+)", tools.call("scontrol", List.of("show", "config")));
            tools.useCluster(local.filter(asked::contains).orElse(asked.get(0)));
        } else {
            ClusterLimits.find("^Self: *([^:\\s]+)", tools.call("scontrol", List.of("show", "federation")))
                    .ifPresent(tools::useCluster);
        }
    }

    /** Returns the start of a command with which the user can cancel jobs. */
    String cancelCommand() {
        return tools.variable("SLURM_CLUSTERS")
                .map(name -> "scancel --clusters=" + name + " ")
                .orElse("scancel ");
    }

    ClusterLimits limits() {
        return ClusterLimits.parse(
                tools.call("scontrol", List.of("show", "config")),
                tools.call("scontrol", List.of("--all", "--oneliner", "show", "partition")),
                tools.variable("SBATCH_PARTITION"));
    }

    /** Returns, by number, the names of anyone's jobs and arrays that have one of these names and have not ended. */
    Map<Long, String> queued(Collection<String> names) {
        Map<Long, String> jobs = new TreeMap<>();
        tools.call("squeue", List.of("--all", "--noheader", "--format=%F %j", "--name=" + String.join(",", names)))
                .lines()
                .map(line -> line.strip().split(" ", 2))
                .filter(fields -> fields.length == 2 && fields[0].matches("\\d{1,18}"))
                .forEach(fields -> jobs.put(Long.parseLong(fields[0]), fields[1]));
        return jobs;
    }

    /** Submits a job that cannot start until it is released, and returns its number. */
    long submitHeld(List<String> arguments) {
        List<String> all = new ArrayList<>(List.of("--parsable", "--hold"));
        all.addAll(arguments);
        String answer = tools.call("sbatch", all);
        // Sites wrap sbatch in scripts that print notices, and a cluster's name may follow the number.
        return answer.lines()
                .map(line -> line.strip().replaceFirst(";.*", ""))
                .filter(line -> line.matches("\\d{1,18}"))
                .map(Long::parseLong)
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new InputException(
                        "sbatch gave no job number (it printed " + Words.quote(answer.strip()) + ")"));
    }

    void release(List<Long> jobs) {
        tools.call("scontrol", List.of("release", String.join(",", texts(jobs))));
    }

    void cancel(List<Long> jobs) {
        tools.call("scancel", texts(jobs));
    }

    static List<String> texts(Collection<Long> jobs) {
        return jobs.stream().map(String::valueOf).toList();
    }
}
