package org.ilpt.reports.internal.page;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ilpt.reports.internal.parts.Experiment;
import org.ilpt.reports.internal.parts.Part;
import org.ilpt.reports.internal.plots.Picture;
import org.ilpt.reports.internal.tables.LatexTable;
import org.ilpt.reports.internal.tables.MarkdownTable;
import org.ilpt.reports.internal.text.Fault;

/** Writes the folder of a report. Each file is replaced atomically, so a reader never sees half of one. */
public final class ReportFolder {
    static final String NAME = "report";
    static final String PAGE = "index.html";

    private ReportFolder() {}

    /** Writes one experiment's files, removes those of parts that it no longer has, and returns its page. */
    public static Path write(Path results, Experiment experiment) {
        Path folder = create(results);
        Set<String> stale = Stream.of(Part.Kind.values())
                .flatMap(kind -> kind.files().stream())
                .collect(Collectors.toCollection(HashSet::new));
        for (Part part : experiment.parts()) {
            files(experiment, part).forEach((name, bytes) -> {
                replace(folder.resolve(name), bytes);
                stale.remove(name);
            });
        }
        Path page = replace(folder.resolve(PAGE), bytes(HtmlPage.of(experiment)));
        for (String name : stale) {
            try {
                Files.deleteIfExists(folder.resolve(name));
            } catch (IOException e) {
                throw Fault.unwritable(folder.resolve(name), e);
            }
        }
        return page;
    }

    /** Writes and returns the page of several experiments, which links to the files of their own reports. */
    public static Path write(Path results, List<Member> members) {
        return replace(create(results).resolve(PAGE), bytes(HtmlPage.of(members)));
    }

    /** Returns the names of a part's files. */
    static List<String> names(Part part) {
        List<String> extensions = new ArrayList<>(!part.tables().isEmpty() ? List.of("md", "tex") : List.of());
        part.csv().ifPresent(csv -> extensions.add("csv"));
        part.picture().ifPresent(picture -> extensions.addAll(Picture.EXTENSIONS));
        return extensions.stream().map(part.kind()::file).toList();
    }

    private static Map<String, byte[]> files(Experiment experiment, Part part) {
        Map<String, byte[]> files = new TreeMap<>();
        if (!part.tables().isEmpty()) {
            files.put(part.kind().file("md"), bytes(MarkdownTable.render(experiment.heading(), part.tables())));
            files.put(part.kind().file("tex"), bytes(LatexTable.render(experiment.heading(), part.tables())));
        }
        part.csv().ifPresent(csv -> files.put(part.kind().file("csv"), bytes(csv)));
        part.picture()
                .ifPresent(picture -> picture.files()
                        .forEach((extension, bytes) -> files.put(part.kind().file(extension), bytes)));
        return files;
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static Path create(Path results) {
        try {
            return Files.createDirectories(results.resolve(NAME));
        } catch (IOException e) {
            throw Fault.unwritable(results.resolve(NAME), e);
        }
    }

    private static Path replace(Path file, byte[] content) {
        Path temporary = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            try {
                Files.write(temporary, content);
                Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
                return file;
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw Fault.unwritable(file, e);
        }
    }
}
