package org.ilpt.harness.instances;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ReadAs;
import org.ilpt.Sense;
import org.ilpt.generators.InstanceSet;
import org.ilpt.generators.Split;

/**
 * All that it takes to load one instance, in this JVM or another.
 *
 * @param name a file's path, or the name of a generated set
 * @param split that of a generated instance, or empty for a file
 * @param index the generated instance's number
 * @param sense that which overrides the file's
 * @param readAs the problem in the file, if the user has named it
 */
public record ModelAddress(
        String name, Optional<Split> split, int index, Optional<Sense> sense, Optional<ReadAs> readAs) {
    private static final String FLAG = "--read-as";

    /** Generates or reads the model, or throws {@link InputException}. */
    public Model load(Consumer<String> warnings) {
        return split.map(part -> InstanceSet.named(name).generate(part, index))
                .orElseGet(() -> SenseOverride.read(this::read, sense, "give its set 'sense: max'", warnings));
    }

    private Model read(Consumer<String> warnings) {
        try {
            return InputFiles.readModel(Path.of(name), readAs, warnings);
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            throw message.contains(FLAG) ? new InputException(message.replace(FLAG, "its set the key read-as"), e) : e;
        }
    }
}
