package org.ilpt.harness.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ilpt.reports.format.Claim;
import org.ilpt.reports.format.Show;

/**
 * What an experiment's report should hold.
 *
 * @param reproduces the paper's table or figure that it is for, or no text
 * @param show its parts, in order
 * @param lines the labels that its line plots draw, or none for all
 */
public record ReportOutline(
        String reproduces, List<Show> show, List<String> lines, List<Claim> claims, Optional<PublishedFile> published) {
    /** A CSV file of published figures, with its text in the form that a results folder holds. */
    public record PublishedFile(Path file, String text) {}
}
