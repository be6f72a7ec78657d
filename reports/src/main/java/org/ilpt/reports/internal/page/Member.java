package org.ilpt.reports.internal.page;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ilpt.reports.internal.parts.Experiment;
import org.ilpt.reports.internal.parts.Gaps;
import org.ilpt.reports.internal.text.Fault;
import org.ilpt.reports.internal.text.Text;

/**
 * One experiment of a folder of several.
 *
 * @param name its subfolder
 * @param experiment its report, unless it is absent or damaged
 * @param gaps what it lacks, or why it has no report
 */
public record Member(String name, Optional<Experiment> experiment, List<String> gaps) {
    /** Writes a subfolder's own report. A fault in it is noted, and not thrown. */
    public static Member write(Path folder, String name) {
        Path path = folder.resolve(name);
        if (Files.notExists(path)) {
            return new Member(name, Optional.empty(), List.of("Not run: there is no such subfolder."));
        }
        try {
            Experiment experiment = Experiment.of(path);
            ReportFolder.write(path, experiment);
            return new Member(name, Optional.of(experiment), experiment.gaps());
        } catch (Fault e) {
            String cause = Gaps.withoutPaths(String.valueOf(e.getMessage()).replace(path.toString(), name));
            return new Member(name, Optional.empty(), List.of("No report: " + Text.sentence(cause)));
        }
    }

    /** Returns what some experiments lack, each line behind its experiment's name. */
    static List<String> gaps(List<Member> members) {
        return members.stream()
                .flatMap(member -> member.gaps().stream().map(gap -> member.name() + ": " + gap))
                .toList();
    }
}
