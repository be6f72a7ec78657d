package org.ilpt.harness.instances;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ilpt.Model;
import org.ilpt.ReadAs;
import org.ilpt.Sense;
import org.ilpt.generators.InstanceSet;
import org.ilpt.generators.Split;
import org.ilpt.harness.text.Words;
import org.ilpt.reports.format.InstanceRow;

/** A set of an experiment: numbered instances, each loaded anew when asked for. */
public sealed interface Instances {
    /** Returns the set's name in tables. */
    String name();

    /** Returns the key under which a method gives settings to all sets of this kind. */
    String family();

    /** Returns the keys that select this set, the most general first. */
    default List<String> selectors() {
        return List.of(family(), name());
    }

    /** Returns how many instances there are, or nothing if they never end. */
    Optional<Integer> size();

    String instanceName(int index);

    /** Generates or reads an instance, or throws {@link org.ilpt.InputException}. */
    default Model load(int index, Consumer<String> warnings) {
        return address(index).load(warnings);
    }

    ModelAddress address(int index);

    /** One split of a generated set. */
    record Generated(InstanceSet set, Split split, Optional<Integer> size) implements Instances {
        public static String familyOf(String setName) {
            return setName.substring(0, setName.indexOf('-'));
        }

        @Override
        public String name() {
            return split == Split.TEST ? set.name() : set.name() + "-" + Words.spelling(split);
        }

        @Override
        public String family() {
            return familyOf(set.name());
        }

        @Override
        public List<String> selectors() {
            return List.of(family(), set.name(), name());
        }

        @Override
        public String instanceName(int index) {
            return Words.spelling(split) + "-" + index;
        }

        @Override
        public ModelAddress address(int index) {
            return new ModelAddress(set.name(), Optional.of(split), index, Optional.empty(), Optional.empty());
        }
    }

    /** The first {@code count} of some model files, with the sense and the problem that the user gives them, if any. */
    record FromFiles(
            String name,
            String family,
            ModelGlob glob,
            int count,
            KnownObjectives references,
            Optional<Sense> sense,
            Optional<ReadAs> readAs)
            implements Instances {
        /** Returns the value given for a file's path in the set, or else for its name, unless another file has that name too. */
        Optional<KnownObjectives.Value> reference(int index) {
            Path file = glob.files().get(index);
            String name = ModelGlob.modelName(file);
            return references
                    .of(InstanceRow.withoutEndings(file.toString().replace(File.separatorChar, '/')))
                    .or(() -> references
                            .of(name)
                            .filter(value -> glob.files().stream()
                                            .filter(other ->
                                                    ModelGlob.modelName(other).equals(name))
                                            .count()
                                    == 1));
        }

        @Override
        public Optional<Integer> size() {
            return Optional.of(count);
        }

        @Override
        public String instanceName(int index) {
            return glob.files().get(index).toString();
        }

        @Override
        public ModelAddress address(int index) {
            return new ModelAddress(
                    glob.folder().resolve(glob.files().get(index)).toString(), Optional.empty(), 0, sense, readAs);
        }
    }

    /** A model that the experiment names and the {@link ModelRepository} lacks. It has no instance. */
    record Absent(String name, String family, Optional<URI> source, Optional<ReadAs> readAs) implements Instances {
        @Override
        public Optional<Integer> size() {
            return Optional.of(0);
        }

        @Override
        public String instanceName(int index) {
            throw new IndexOutOfBoundsException(index);
        }

        @Override
        public ModelAddress address(int index) {
            throw new IndexOutOfBoundsException(index);
        }
    }
}
