package org.ilpt.harness.experiment;

import java.io.StringReader;
import java.nio.file.Path;
import org.ilpt.InputException;
import org.ilpt.harness.text.Failures;
import org.ilpt.harness.text.TextFiles;
import org.ilpt.harness.text.Words;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;

/** Parses and writes YAML. Parsing makes only nodes, so a tag in the file never creates an object. */
final class YamlText {
    private static final int MAX_MEBIBYTES = 1;
    private static final int MAX_ALIASES = 200;
    private static final int MAX_DEPTH = 20;

    private YamlText() {}

    /** Returns the file's one document, which messages call by this name, or throws {@link InputException}. */
    static YamlValue read(Path file, String name) {
        String text = TextFiles.read(file, MAX_MEBIBYTES);
        LoaderOptions limits = new LoaderOptions();
        limits.setMaxAliasesForCollections(MAX_ALIASES);
        limits.setNestingDepthLimit(MAX_DEPTH);
        try {
            Node root = new Yaml(limits).compose(new StringReader(text));
            if (root == null) {
                throw new InputException(file + ": the file is empty; is this the right file?");
            }
            return new YamlValue(file, name, root);
        } catch (MarkedYAMLException e) {
            throw new InputException(syntaxError(file, e), e);
        } catch (YAMLException e) {
            throw new InputException(
                    file + ": " + Words.oneLine(Failures.describe(e)) + "; use fewer aliases and levels of nesting", e);
        }
    }

    /** Returns the YAML for nested maps, lists, strings and numbers. It has no aliases, of which a reader allows few. */
    static String write(Object document) {
        DumperOptions style = new DumperOptions();
        style.setWidth(120);
        style.setDereferenceAliases(true);
        return new Yaml(style).dump(document);
    }

    private static String syntaxError(Path file, MarkedYAMLException e) {
        Mark at = e.getProblemMark();
        Mark from = e.getContextMark();
        String place = file + (at == null ? "" : ":" + (at.getLine() + 1));
        String problem = Words.oneLine(String.valueOf(e.getProblem()));
        if (problem.contains("\\t(TAB)")) {
            return place + ": YAML allows no tab here; use spaces";
        }
        String context = from == null || e.getContext() == null
                ? ""
                : Words.oneLine(e.getContext()) + " from line " + (from.getLine() + 1) + ", ";
        return place + ": this is not valid YAML (" + context + problem
                + "); check the indentation and brackets, and put quotes around text with special characters";
    }
}
