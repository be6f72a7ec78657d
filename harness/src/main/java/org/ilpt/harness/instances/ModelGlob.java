package org.ilpt.harness.instances;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ilpt.InputException;
import org.ilpt.harness.text.Failures;
import org.ilpt.harness.text.Words;
import org.ilpt.reports.format.InstanceRow;

/**
 * The model files that a folder, a file or a glob names.
 *
 * @param folder the deepest folder that holds them all by the pattern
 * @param pattern the rest of the pattern, which is empty for a whole folder
 * @param files their paths from the folder, with numbers in order: {@code a2} comes before {@code a10}
 */
public record ModelGlob(Path folder, String pattern, List<Path> files) {
    private static final Pattern MODEL_FILE = Pattern.compile("(?s)[^.].*" + InstanceRow.ENDINGS.pattern());

    /** The usual endings of the name of a graph, a set cover or an auction. */
    private static final Pattern PROBLEM_ENDINGS =
            Pattern.compile("(?i)\\.(mis|clq|col|dimacs|edges|edgelist|cats|txt)(\\.(gz|bz2|xz))?$");

    private static final Pattern PROBLEM_FILE =
            Pattern.compile("(?si)(?!readme|licen[cs]e)[^.].*" + PROBLEM_ENDINGS.pattern());
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");

    /** Finds the files, counting a relative path from the base. Throws {@link InputException} if there is none. */
    public static ModelGlob find(Path base, String text) {
        try {
            ModelGlob found = match(base, text);
            if (found.files.isEmpty()) {
                throw new InputException(
                        "no model file matches " + Words.quote(text) + " in " + found.folder
                                + "; name a folder of models, graphs or covers, or a glob such as 'models/**.lp' for subfolders too, starting from the experiment file's folder");
            }
            return found;
        } catch (PatternSyntaxException | InvalidPathException e) {
            throw new InputException(Words.quote(text) + " is not a valid path or glob; give one like models/*.lp", e);
        }
    }

    /** Joins single files whose names have no wildcard or comma. Throws {@link InputException} unless they share a folder. */
    public static ModelGlob union(List<ModelGlob> singles) {
        Path folder = singles.get(0).folder;
        if (singles.stream().anyMatch(single -> !single.folder.equals(folder))) {
            throw new InputException(
                    "some of this set's models are in the --models folder and some in the cache; put them all in the folder, or leave out --models");
        }
        return find(folder, singles.stream().map(ModelGlob::pattern).collect(Collectors.joining(",", "{", "}")));
    }

    /** Returns a text that names the same files from anywhere. */
    public String absolute() {
        return folder.toAbsolutePath() + "/" + pattern;
    }

    /** Returns the name of the model in a file, which is the file's name without its endings. */
    static String modelName(Path file) {
        return withoutEndings(String.valueOf(file.getFileName()));
    }

    /** Takes off the endings of a model's file, or else those of a graph's, a set cover's or an auction's. */
    static String withoutEndings(String name) {
        Pattern endings = InstanceRow.ENDINGS.matcher(name).find() ? InstanceRow.ENDINGS : PROBLEM_ENDINGS;
        return endings.matcher(name).replaceFirst("");
    }

    /** Returns the LP, MPS, OPB and NL files directly in a folder. */
    static List<Path> modelsIn(Path folder) {
        return list(folder, 1, file -> MODEL_FILE.matcher(file.toString()).matches());
    }

    /** Returns the files directly in a folder that are named as graphs, set covers and auctions are. */
    static List<Path> problemsIn(Path folder) {
        return list(folder, 1, file -> PROBLEM_FILE.matcher(file.toString()).matches());
    }

    private static ModelGlob match(Path base, String text) {
        Path path = base.resolve(text);
        if (Files.isDirectory(path)) {
            // Beside LP files, a text file is more likely to be a note than a problem.
            List<Path> models = modelsIn(path);
            return new ModelGlob(path, "", models.isEmpty() ? problemsIn(path) : models);
        }
        int cut = text.lastIndexOf('/') + 1;
        while (cut > 0 && !Files.isDirectory(base.resolve(text.substring(0, cut)))) {
            cut = text.lastIndexOf('/', cut - 2) + 1;
        }
        Path folder = base.resolve(text.substring(0, cut));
        String pattern = text.substring(cut);
        if (Files.isRegularFile(path)) {
            return new ModelGlob(folder, pattern, List.of(Path.of(pattern)));
        }
        if (!WILDCARD.matcher(pattern).find()) {
            return new ModelGlob(folder, pattern, List.of());
        }
        int depth =
                pattern.contains("**") ? Integer.MAX_VALUE : Path.of(pattern).getNameCount();
        return new ModelGlob(
                folder, pattern, list(folder, depth, folder.getFileSystem().getPathMatcher("glob:" + pattern)));
    }

    static List<Path> list(Path folder, int depth, PathMatcher matcher) {
        try (Stream<Path> paths = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(path -> !Files.isDirectory(path))
                    .filter(path -> !String.valueOf(path.getFileName()).startsWith("."))
                    .map(folder::relativize)
                    .filter(matcher::matches)
                    .sorted(Comparator.comparing(ModelGlob::padNumbers).thenComparing(Path::toString))
                    .toList();
        } catch (IOException e) {
            throw Failures.cannot("list", folder, e);
        } catch (UncheckedIOException e) {
            throw Failures.cannot("list", folder, new IOException(e.getMessage(), e));
        }
    }

    private static String padNumbers(Path file) {
        Matcher numbers = DIGITS.matcher(file.toString());
        return numbers.replaceAll(number ->
                "0".repeat(Math.max(0, 20 - number.group().length())) + number.group());
    }
}
