package org.ilpt.harness.cli.experiments;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ilpt.harness.experiment.ExperimentFiles;
import org.ilpt.harness.experiment.ExperimentSpec;
import org.ilpt.harness.instances.ModelRepository;
import org.ilpt.harness.results.ResultsCollection;
import org.ilpt.harness.results.ResultsFolder;

/**
 * The experiments that a call of {@code ilpt run} names, each with its folder.
 *
 * @param folder where their report goes: the one experiment's folder, or the folder that holds them all
 * @param members in the order of the report
 */
record ExperimentSelection(Path folder, List<Member> members, boolean isAll) {
    record Member(ExperimentSpec experiment, ResultsFolder folder) {}

    /** Reads and checks the experiments and their folders, and writes nothing. */
    static ExperimentSelection of(
            String nameOrPath,
            Optional<String> scale,
            Optional<Integer> instances,
            Optional<Path> out,
            ModelRepository repository,
            Consumer<String> warnings) {
        boolean isAll = nameOrPath.equalsIgnoreCase(ExperimentFiles.ALL);
        List<Path> files = isAll ? ExperimentFiles.all() : List.of(ExperimentFiles.find(nameOrPath));
        List<ExperimentSpec> experiments = files.stream()
                .map(file -> ExperimentFiles.read(file, scale, instances, repository, warnings))
                .toList();
        ExperimentSpec first = experiments.get(0);
        Path folder = out.orElseGet(
                () -> Path.of("results", (isAll ? ExperimentFiles.ALL : first.name()) + "-" + first.scale()));
        if (isAll) {
            ResultsCollection.requireUsable(folder);
        }
        List<Member> members = experiments.stream()
                .map(experiment ->
                        new Member(experiment, new ResultsFolder(isAll ? folder.resolve(experiment.name()) : folder)))
                .toList();
        members.forEach(member -> member.folder().requireUsable());
        return new ExperimentSelection(folder, members, isAll);
    }

    /** Notes in the joint folder, if there is one, which experiments its report should hold. */
    void begin() {
        if (isAll) {
            ResultsCollection.begin(
                    folder,
                    members.stream().map(member -> member.experiment().name()).toList());
        }
    }

    /** Puts timed experiments first, before the others' many kinds of step leave the JIT compiler with slower code. */
    List<Member> inRunningOrder() {
        return members.stream()
                .sorted(Comparator.comparing(member -> !member.experiment().isTimed()))
                .toList();
    }
}
