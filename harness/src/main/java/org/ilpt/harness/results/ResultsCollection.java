package org.ilpt.harness.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ilpt.InputException;
import org.ilpt.TextFiles;
import org.ilpt.harness.text.Failures;
import org.ilpt.reports.format.Layout;

/** A folder that holds the results folders of several experiments, and their joint report. */
public final class ResultsCollection {

    private ResultsCollection() {}

    /** Throws {@link InputException} if the folder holds one experiment's results, or a report that is not ilpt's. */
    public static void requireUsable(Path folder) {
        if (Files.exists(folder.resolve(Layout.MANIFEST))) {
            throw new InputException(folder + ": this folder holds one experiment's results; name another with --out");
        }
        if (members(folder).isEmpty()) {
            new ResultsFolder(folder).requireNoOtherFiles();
        }
    }

    /** Creates the folder if need be, and lists the subfolders that it should come to hold, in the order of the report. */
    public static void begin(Path folder, List<String> names) {
        ResultsFolder.create(folder);
        TextFiles.write(folder.resolve(Layout.CONTENTS), String.join("\n", names) + "\n");
    }

    /** Returns the results folders directly in this folder, or none if it is one itself. */
    static List<ResultsFolder> members(Path folder) {
        if (!Files.isDirectory(folder) || Files.exists(folder.resolve(Layout.MANIFEST))) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child -> Files.exists(child.resolve(Layout.MANIFEST)))
                    .sorted()
                    .map(ResultsFolder::new)
                    .toList();
        } catch (IOException e) {
            throw Failures.cannot("list", folder, e);
        }
    }
}
