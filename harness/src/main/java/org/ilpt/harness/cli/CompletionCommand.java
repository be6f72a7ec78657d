package org.ilpt.harness.cli;

import java.util.concurrent.Callable;
import org.ilpt.harness.cli.session.Exit;
import org.ilpt.harness.cli.session.Session;
import org.ilpt.harness.completion.BashScript;
import org.ilpt.harness.completion.ZshScript;
import org.ilpt.harness.settings.Syntax;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Print the script with which a shell completes ilpt's commands and options.",
        footer = "  ilpt completion bash > ilpt.bash   # then: source ilpt.bash")
final class CompletionCommand implements Callable<Integer> {
    private final Session session;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "bash|zsh", description = "The shell.")
    private String shell;

    enum Shell {
        BASH,
        ZSH
    }

    CompletionCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        session.out()
                .print(
                        switch (Syntax.oneOf(Shell.class).parse(shell)) {
                            case BASH -> BashScript.of(spec.root());
                            case ZSH -> ZshScript.of(spec.root());
                        });
        return Exit.OK;
    }
}
