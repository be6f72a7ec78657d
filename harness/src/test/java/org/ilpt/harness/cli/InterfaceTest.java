package org.ilpt.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.ilpt.harness.cli.session.Session;
import org.junit.jupiter.api.Test;

/** Holds the commands, flags and JSON keys to their listing. A released line must stay there, and a new one is a promise. */
class InterfaceTest {
    private static final byte[] MODEL = "max: +1 x1; +1 x1 >= 1;".getBytes(UTF_8);

    private final Set<String> found = new TreeSet<>();

    @Test
    void theCommandLineIsAsListed() throws IOException {
        Commands.all(Session.silent()).getSubcommands().forEach((name, command) -> {
            command.getCommandSpec().optionsMap().keySet().forEach(option -> found.add(name + " " + option));
            command.getCommandSpec()
                    .positionalParameters()
                    .forEach(parameter -> found.add(name + " " + parameter.index() + " " + parameter.paramLabel()));
        });
        addKeys("solve --json ", Call.piped(MODEL, "solve", "-", "--json").json());
        addKeys("info --json ", Call.piped(MODEL, "info", "-", "--json").json());

        Path listing = Path.of("src/test/interface.txt");
        Path actual = Files.write(Path.of("target/interface.txt"), found);
        assertThat(found)
                .as("the interface, written to %s, against %s", actual.toAbsolutePath(), listing)
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(listing));
    }

    private void addKeys(String path, JsonNode object) {
        object.properties().forEach(field -> {
            found.add(path + "." + field.getKey());
            addKeys(path + "." + field.getKey(), field.getValue());
        });
    }
}
