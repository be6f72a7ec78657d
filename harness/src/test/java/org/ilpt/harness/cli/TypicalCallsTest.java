package org.ilpt.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.ilpt.harness.cli.session.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypicalCallsTest {
    /** Their output is dropped, so one that was refused would only show as a slower start. */
    @Test
    void eachRunsToItsEnd(@TempDir Path folder) {
        assertThat(TypicalCalls.calls(folder))
                .allSatisfy(call -> assertThat(Main.execute(Session.silent(), call.toArray(String[]::new)))
                        .isZero());
    }
}
