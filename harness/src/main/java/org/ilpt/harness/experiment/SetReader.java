package org.ilpt.harness.experiment;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ilpt.InputException;
import org.ilpt.ReadAs;
import org.ilpt.Sense;
import org.ilpt.generators.InstanceSet;
import org.ilpt.generators.Split;
import org.ilpt.harness.instances.Download;
import org.ilpt.harness.instances.Instance;
import org.ilpt.harness.instances.Instances;
import org.ilpt.harness.instances.KnownObjectives;
import org.ilpt.harness.instances.ModelGlob;
import org.ilpt.harness.instances.ModelRepository;
import org.ilpt.harness.settings.Syntax;
import org.ilpt.harness.text.Words;

/**
 * Reads a list of {@code sets}, and looks in the repository for the models that it names.
 *
 * @param usualSplit the split of a generated set that names none
 */
record SetReader(ModelRepository repository, Split usualSplit) {
    private static final List<String> KEYS = List.of(
            "name", "split", "instances", "files", "family", "sense", "read-as", "references", "models", "download");
    private static final Pattern MODEL_NAME = Pattern.compile("\\w[\\w.+-]*");

    List<Instances> read(YamlValue list) {
        Set<String> names = new HashSet<>();
        return list.items().stream()
                .flatMap(item -> entry(item).stream().map(set -> item.once(names, set.name(), set)))
                .toList();
    }

    /**
     * Returns the keys that may select among these sets. The paper's are always valid, so that a copy of an experiment
     * can drop sets and keep their settings.
     */
    static Set<String> selectors(Collection<Instances> sets) {
        Set<String> selectors = new LinkedHashSet<>();
        sets.forEach(set -> selectors.addAll(set.selectors()));
        Stream.concat(
                        InstanceSet.paperNames().stream().map(Instances.Generated::familyOf),
                        InstanceSet.paperNames().stream())
                .filter(paper -> selectors.stream().noneMatch(paper::equalsIgnoreCase))
                .forEachOrdered(selectors::add);
        return selectors;
    }

    private List<Instances> entry(YamlValue value) {
        if (!value.isMapping()) {
            return List.of(new Instances.Generated(value.as(SetReader::generated), usualSplit, Optional.empty()));
        }
        YamlValue.Fields set = value.fields("key", KEYS);
        if (set.optional("models").isPresent()) {
            for (String key : List.of("split", "instances", "files")) {
                set.refuse(key, "'models' already says which instances there are; remove this key");
            }
            List<Instances> models = named(set);
            return set.optional("name").map(name -> joined(set, name, models)).orElse(models);
        }
        set.refuse("download", "only models given by name are downloaded; remove this key, or add 'models'");
        Optional<Integer> most = set.optional("instances").map(YamlValue::positive);
        if (set.optional("files").isEmpty()) {
            set.refuse("family", "a generated set's name gives its family; remove this key, or add 'files'");
            set.refuse("sense", "a generated set has its own sense; remove this key, or add 'files'");
            set.refuse("read-as", "only model files are read; remove this key, or add 'files'");
            set.refuse("references", "only model files have reference values; remove this key, or add 'files'");
            Split split = set.optional("split")
                    .map(text -> text.as(Syntax.oneOf(Split.class)::parse))
                    .orElse(usualSplit);
            return List.of(new Instances.Generated(set.required("name").as(SetReader::generated), split, most));
        }
        set.refuse("split", "only a generated set has splits; remove this key, or remove 'files'");
        String name = set.required("name").text();
        YamlValue files = set.required("files");
        String pattern = files.relativePath();
        ModelGlob glob = files.as(text -> ModelGlob.find(files.pathBase(), pattern));
        int count = Math.min(glob.files().size(), most.orElse(Integer.MAX_VALUE));
        Instances stored = new Instances.FromFiles(
                name,
                family(set, name),
                glob,
                count,
                references(set).orElse(KnownObjectives.NONE),
                sense(set),
                readAs(set));
        if (IntStream.range(0, glob.files().size())
                .allMatch(index -> new Instance(stored, index).reference().isEmpty())) {
            set.refuse(
                    "references",
                    "this has a value for none of the set's models; name them as their files, without the endings");
        }
        // Training measures no gaps.
        if (set.optional("references").isEmpty() && usualSplit != Split.TRAINING) {
            hintAtReferences(files, glob);
        }
        return List.of(stored);
    }

    private static void hintAtReferences(YamlValue files, ModelGlob glob) {
        List<Path> unread = Files.isReadable(glob.folder()) ? KnownObjectives.filesIn(glob.folder()) : List.of();
        if (!unread.isEmpty()) {
            String typedFolder = files.text()
                    .substring(0, files.text().length() - glob.pattern().length());
            String path =
                    typedFolder.replaceFirst("[^/:]$", "$0/") + unread.get(0).getFileName();
            files.warn("the .solu file beside these models is not read; to measure gaps against it, add 'references: "
                    + Words.oneLine(path) + "' to this set");
        }
    }

    private List<Instances> named(YamlValue.Fields entry) {
        KnownObjectives references = references(entry)
                .orElseGet(() -> repository.references(entry.owner().warnings()));
        return entry.required("models").list(model -> model.as(SetReader::modelName), name -> name).stream()
                .map(name -> {
                    Optional<URI> source =
                            entry.optional("download").map(url -> url.as(text -> Download.address(text, name)));
                    return repository
                            .find(name, source)
                            .<Instances>map(glob -> new Instances.FromFiles(
                                    name, family(entry, name), glob, 1, references, sense(entry), readAs(entry)))
                            .orElseGet(() -> new Instances.Absent(name, family(entry, name), source, readAs(entry)));
                })
                .toList();
    }

    /** Makes one set of the models that were found, and keeps the absent ones, so that they are downloaded or listed. */
    private static List<Instances> joined(YamlValue.Fields entry, YamlValue name, List<Instances> models) {
        List<Instances.FromFiles> found = models.stream()
                .filter(Instances.FromFiles.class::isInstance)
                .map(Instances.FromFiles.class::cast)
                .toList();
        if (found.isEmpty()) {
            return models;
        }
        ModelGlob glob = name.located(() ->
                ModelGlob.union(found.stream().map(Instances.FromFiles::glob).toList()));
        Instances set = new Instances.FromFiles(
                name.text(),
                family(entry, name.text()),
                glob,
                found.size(),
                found.get(0).references(),
                sense(entry),
                readAs(entry));
        return Stream.concat(Stream.of(set), models.stream().filter(Instances.Absent.class::isInstance))
                .toList();
    }

    private static String family(YamlValue.Fields set, String name) {
        return set.optional("family")
                .map(family -> family.text().toLowerCase(Locale.ROOT))
                .orElse(name);
    }

    private static Optional<Sense> sense(YamlValue.Fields set) {
        return set.optional("sense").map(value -> value.as(Words::sense));
    }

    private static Optional<ReadAs> readAs(YamlValue.Fields set) {
        return set.optional("read-as").map(value -> value.as(Syntax.oneOf(ReadAs.class)::parse));
    }

    private static Optional<KnownObjectives> references(YamlValue.Fields set) {
        return set.optional("references").map(value -> {
            List<Path> files = value.list(YamlValue::path, String::valueOf);
            return value.located(() -> KnownObjectives.read(files, value.warnings()));
        });
    }

    private static String modelName(String text) {
        if (!MODEL_NAME.matcher(text).matches()) {
            throw new InputException(
                    Words.quote(text)
                            + " is no model's name, which has letters, digits and _ . + - alone; for a path, write {name: NAME, files: PATH}");
        }
        return text;
    }

    private static InstanceSet generated(String name) {
        try {
            return InstanceSet.named(name.toLowerCase(Locale.ROOT));
        } catch (InputException e) {
            String hint = Words.nearest(name, InstanceSet.paperNames())
                    .map(nearest -> " (the nearest of the paper's sets is '" + nearest + "')")
                    .orElse(" (for model files, write {name: NAME, files: FOLDER})");
            throw new InputException(e.getMessage() + hint, e);
        }
    }
}
