package org.ilpt.harness.instances;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ilpt.Model;
import org.ilpt.Sense;

/** The sense that a user gives a model file, whatever the file says. */
public final class SenseOverride {
    /** How the reader's warning of a doubtful sense ends. */
    public static final String REMEDY = "give the command --maximize";

    private SenseOverride() {}

    /**
     * Reads a model and gives it the sense, if there is one. That settles a doubt about the file's own.
     *
     * @param remedy how this user can give a sense, for the warning of such a doubt
     */
    public static Model read(
            Function<Consumer<String>, Model> reader, Optional<Sense> sense, String remedy, Consumer<String> warnings) {
        Model model = reader.apply(warning -> {
            if (!warning.endsWith(REMEDY)) {
                warnings.accept(warning);
            } else if (sense.isEmpty()) {
                warnings.accept(warning.replace(REMEDY, remedy));
            }
        });
        return sense.map(model::withSense).orElse(model);
    }
}
