package org.ilpt.harness.cli.models;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.ilpt.harness.cli.session.Exit;
import org.ilpt.harness.cli.session.Session;
import org.ilpt.harness.info.InfoText;
import org.ilpt.harness.info.ModelInfo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "info",
        description = {
            "Describe a model.",
            "Prints its sizes, its kinds of variables and rows, the ranges of its numbers, and whether the samplers "
                    + "take it."
        },
        footer = "  ilpt info model.mps.gz")
public final class InfoCommand implements Callable<Integer> {
    private final Session session;

    @Mixin
    private ModelArgument modelArgument;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    public InfoCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() throws IOException {
        ModelInfo info = ModelInfo.of(modelArgument.read(session));
        if (json) {
            session.out().println(InfoText.json(info));
        } else {
            InfoText.plain(info).forEach(session.out()::println);
        }
        return Exit.OK;
    }
}
