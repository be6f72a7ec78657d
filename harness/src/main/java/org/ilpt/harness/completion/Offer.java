package org.ilpt.harness.completion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ilpt.ReadAs;
import org.ilpt.generators.InstanceSet;
import org.ilpt.harness.Installation;
import org.ilpt.harness.experiment.ExperimentFiles;
import org.ilpt.harness.methods.MethodRegistry;
import org.ilpt.harness.text.Words;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What a shell offers for one argument.
 *
 * @param words fixed choices, none of which needs quoting in a shell
 * @param paths the paths that are offered beside them
 */
record Offer(List<String> words, Paths paths) {
    enum Paths {
        NONE,
        FOLDERS,
        FILES
    }

    Offer {
        words = words.stream().filter(word -> word.matches("[\\w.-]+")).toList();
    }

    /** Tells an argument's values from its label in the help, where choices are spelled {@code one|other}. */
    static Offer of(ArgSpec argument) {
        String label = argument.paramLabel();
        if (argument instanceof OptionSpec option && option.longestName().equals("--method")) {
            return new Offer(MethodRegistry.ids(), Paths.NONE);
        }
        if (label.matches("[a-z][a-z\\d|-]*")) {
            return new Offer(List.of(label.split("\\|")), Paths.NONE);
        }
        return switch (label) {
            case "EXPERIMENT" -> new Offer(experiments(), Paths.FILES);
            case "SET" -> new Offer(InstanceSet.paperNames(), Paths.NONE);
            case "PROBLEM" ->
                new Offer(Arrays.stream(ReadAs.values()).map(Words::spelling).toList(), Paths.NONE);
            case "DIR" -> new Offer(List.of(), Paths.FOLDERS);
            default -> new Offer(List.of(), argument.type() == Path.class ? Paths.FILES : Paths.NONE);
        };
    }

    private static List<String> experiments() {
        List<String> names = new ArrayList<>(Installation.experimentNames());
        names.add(ExperimentFiles.ALL);
        return names;
    }
}
