package org.ilpt.harness.cli.experiments;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ilpt.InputException;
import org.ilpt.harness.cli.session.Session;
import org.ilpt.harness.experiment.ExperimentSpec;
import org.ilpt.harness.results.ResultsFolder;
import org.ilpt.harness.text.Failures;
import org.ilpt.reports.Report;
import org.ilpt.reports.ReportException;

/** The one class that makes reports, so that the other commands never load their libraries. */
final class ReportPrinter {
    private ReportPrinter() {}

    /** Throws {@link InputException} if the report could not use the experiment's published figures. */
    static void check(ExperimentSpec experiment) {
        try {
            experiment.report().published().ifPresent(figures -> Report.checkPublished(figures.file(), figures.text()));
        } catch (ReportException e) {
            throw new InputException(Failures.describe(e), e);
        }
    }

    /** Writes the folder's report, and prints its table and where its page is. */
    static void print(Path folder, Session session) {
        print(folder, List.of(), session);
    }

    /** Does the same with only some labels in the line plots. */
    static void print(Path folder, List<String> lines, Session session) {
        Report report;
        try {
            session.log().status("Writing the report");
            report = Report.write(folder, lines);
        } catch (ReportException e) {
            throw new InputException(Failures.describe(e), e);
        }
        session.log().clearStatus();
        session.out().print(legible(report.terminalText(), session.charset()));
        session.out().println();
        session.out().println("Report: " + report.page());
        Path winners = new ResultsFolder(folder).winnersFile();
        if (Files.exists(winners)) {
            session.out().println("Winners: " + winners);
        }
    }

    /** Outside UTF-8, spells the table's symbols in ASCII of the same width, which keeps the columns straight. */
    private static String legible(String text, Charset charset) {
        return charset.equals(StandardCharsets.UTF_8)
                ? text
                : text.replace(" ± ", "+/-").replace('×', 'x');
    }
}
