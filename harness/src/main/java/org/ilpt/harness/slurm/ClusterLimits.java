package org.ilpt.harness.slurm;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a cluster allows.
 *
 * @param arraySize the most tasks in one array, which is 1 where arrays are turned off
 * @param jobCount the most jobs and tasks that the controller holds, for all users together
 * @param schedulesMemory whether jobs reserve memory; if not, nodes often declare none, and refuse any request
 * @param partitionMinutes the time limit of each partition that has one
 */
record ClusterLimits(
        int arraySize,
        int jobCount,
        boolean schedulesMemory,
        Map<String, Long> partitionMinutes,
        String defaultPartition) {

    /** Slurm's own defaults. */
    static final ClusterLimits USUAL = new ClusterLimits(1001, 10_000, true, Map.of(), "");

    /** Reads the output of {@code scontrol show config} and {@code scontrol --oneliner show partition}. */
    static ClusterLimits parse(String config, String partitions, Optional<String> preferredPartition) {
        int indices = number("^MaxArraySize *= *", config, USUAL.arraySize);
        int tasks = number("^SchedulerParameters *=.*\\bmax_array_tasks=", config, indices);
        Map<String, Long> minutes = new HashMap<>();
        String defaultPartition = "";
        for (String line : partitions.lines().toList()) {
            String name = find("^PartitionName=(\\S+)", line).orElse("");
            find(" MaxTime=([-:\\d]*[1-9][-:\\d]*)", line).ifPresent(time -> minutes.put(name, Amounts.minutes(time)));
            if (line.contains(" Default=YES")) {
                defaultPartition = name;
            }
        }
        return new ClusterLimits(
                Math.max(1, Math.min(indices, tasks)),
                number("^MaxJobCount *= *", config, USUAL.jobCount),
                find("^SelectTypeParameters *=.*(MEMORY)", config).isPresent(),
                minutes,
                preferredPartition.orElse(defaultPartition));
    }

    /** Returns the longest time that all the partitions asked for allow. */
    long longestMinutes(Resources resources) {
        return Arrays.stream(resources.get("partition").orElse(defaultPartition).split(","))
                .mapToLong(name -> partitionMinutes.getOrDefault(name, Long.MAX_VALUE))
                .min()
                .orElse(Long.MAX_VALUE);
    }

    private static int number(String prefix, String text, int otherwise) {
        return find(prefix + "(\\d{1,9})", text).map(Integer::parseInt).orElse(otherwise);
    }

    /** Returns the first group of the first match in any line. */
    static Optional<String> find(String regex, String text) {
        Matcher match = Pattern.compile(regex, Pattern.MULTILINE | Pattern.CASE_INSENSITIVE)
                .matcher(text);
        return match.find() ? Optional.of(match.group(1)) : Optional.empty();
    }
}
