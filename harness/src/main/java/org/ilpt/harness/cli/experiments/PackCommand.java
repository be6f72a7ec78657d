package org.ilpt.harness.cli.experiments;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.ilpt.harness.cli.session.Exit;
import org.ilpt.harness.cli.session.Session;
import org.ilpt.harness.results.ResultsPacker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "pack",
        description = {
            "Copy what the report of a results folder needs into a small folder.",
            "The copy has no solutions, and 'ilpt report' rebuilds the same report from it."
        },
        footer = "  ilpt pack results/all-quick --out supplement")
public final class PackCommand implements Callable<Integer> {
    private final Session session;

    @Parameters(paramLabel = "DIR", description = "A folder that 'ilpt run' filled.")
    private Path folder;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the copy.")
    private Path out = Path.of("");

    public PackCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        ResultsPacker.pack(folder, out, session.log()::warning);
        session.out().println(out);
        return Exit.OK;
    }
}
