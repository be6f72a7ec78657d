package org.ilpt.harness.cli.experiments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.ilpt.harness.cli.session.Exit;
import org.ilpt.harness.cli.session.Session;
import org.ilpt.harness.results.ResultsFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = {
            "Make the tables, plots and page of a results folder.",
            "The experiment need not be finished. Prints the main table."
        },
        footer = "  ilpt report results/main_results-quick")
public final class ReportCommand implements Callable<Integer> {
    private final Session session;

    @Parameters(paramLabel = "DIR", description = "A folder that 'ilpt run' filled.")
    private Path folder;

    @Option(
            names = "--lines",
            paramLabel = "LABEL",
            split = ",",
            description = "The rows that line plots draw. Default: the experiment's choice.")
    private List<String> lines = new ArrayList<>();

    public ReportCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        new ResultsFolder(folder).collect(session.log()::warning);
        ReportPrinter.print(folder, lines, session);
        return Exit.OK;
    }
}
