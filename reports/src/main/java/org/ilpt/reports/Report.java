package org.ilpt.reports;

import java.nio.file.Path;
import java.util.List;
import org.ilpt.reports.format.Published;
import org.ilpt.reports.format.Results;
import org.ilpt.reports.format.ResultsException;
import org.ilpt.reports.format.Subfolders;
import org.ilpt.reports.internal.page.Member;
import org.ilpt.reports.internal.page.ReportFolder;
import org.ilpt.reports.internal.page.TerminalText;
import org.ilpt.reports.internal.parts.ExperimentReport;
import org.ilpt.reports.internal.parts.LineChoice;

/** The tables, plots and page made from a results folder, or from a folder of them. */
public final class Report {
    private final String terminalText;
    private final Path page;

    private Report(String terminalText, Path page) {
        this.terminalText = terminalText;
        this.page = page;
    }

    /**
     * Reads a results folder, finished or not, and writes its {@code report/}. The same folder gives the same bytes.
     * Where Java cannot draw, the plots are left out and a warning says so. Unless {@code java.awt.headless} is
     * set, this may set it to true.
     *
     * <p>In a folder of results folders, each gets its own report too. One that is damaged or absent is named in the
     * report of them all, and throws nothing.
     *
     * @throws ReportException if the folder is missing, damaged or in a newer format, in which case nothing is
     *     written, or if the report cannot be written
     */
    public static Report write(Path resultsFolder) {
        return write(resultsFolder, List.of());
    }

    /**
     * Writes a report as {@link #write(Path)} does, with only some labels in its line plots.
     *
     * @param lines those labels, or none for the ones that the experiment names
     */
    public static Report write(Path resultsFolder, List<String> lines) {
        try {
            List<String> names = Subfolders.of(resultsFolder);
            if (names.isEmpty()) {
                Results folder = Results.read(resultsFolder);
                LineChoice.requireKnown(folder, lines);
                ExperimentReport experiment = ExperimentReport.of(folder, lines);
                return new Report(TerminalText.of(experiment), ReportFolder.write(resultsFolder, experiment));
            }
            List<Member> members = names.stream()
                    .map(name -> Member.write(resultsFolder, name, lines))
                    .toList();
            return new Report(TerminalText.of(members), ReportFolder.write(resultsFolder, members));
        } catch (ResultsException e) {
            throw new ReportException(e);
        }
    }

    /**
     * Checks the text of a file of published figures, so that a mistake is found before the runs and not after them.
     *
     * @throws ReportException if a report would refuse the text or leave some of it out
     */
    public static void checkPublished(Path file, String text) {
        try {
            Published.check(file, text);
        } catch (ResultsException e) {
            throw new ReportException(e);
        }
    }

    /** Returns the main table, the verdicts and what is missing, as lines of plain text that each end in a newline. */
    public String terminalText() {
        return terminalText;
    }

    /** Returns the HTML page. */
    public Path page() {
        return page;
    }
}
