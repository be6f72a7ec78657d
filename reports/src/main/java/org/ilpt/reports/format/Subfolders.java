package org.ilpt.reports.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the experiments in a folder of results folders. */
public final class Subfolders {

    private static final Pattern NAME = Pattern.compile("(?!\\.\\.?$)[^/\\\\:\\p{Cc}]+");

    private Subfolders() {}

    /**
     * Returns the names of the experiments: those that {@code experiments.txt} lists, present or not, and then the other
     * results folders in the order of their names. There are none if the folder is one experiment's, or no folder.
     */
    public static List<String> of(Path folder) {
        if (!Files.isDirectory(folder) || Files.exists(folder.resolve(Layout.MANIFEST))) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder)) {
            Stream<String> found = children.filter(child ->
                            Files.exists(child.resolve(Layout.MANIFEST)) || Files.exists(PlanRow.FILE.in(child)))
                    .map(child -> child.getFileName().toString())
                    .sorted();
            return Stream.concat(listed(folder.resolve(Layout.CONTENTS)).stream(), found)
                    .distinct()
                    .toList();
        } catch (IOException e) {
            throw ResultsException.unreadable(folder, e);
        }
    }

    private static List<String> listed(Path file) {
        List<String> lines;
        try {
            lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
        } catch (IOException e) {
            throw ResultsException.unreadable(file, e);
        }
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).isBlank() && !NAME.matcher(lines.get(i).strip()).matches()) {
                throw ResultsException.damaged(
                        file + ":" + (i + 1), "'" + lines.get(i) + "' is not the name of a subfolder");
            }
        }
        return lines.stream().map(String::strip).filter(name -> !name.isEmpty()).toList();
    }
}
