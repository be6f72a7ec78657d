package org.ilpt.reports.format;

import java.util.List;
import org.ilpt.reports.format.CsvFile.Column;

/** A row of a training folder's {@code loss.csv}: the mean losses of one epoch, counted from 1. */
public record LossRow(String set, String method, int epoch, double training, double validation) {
    public static final String FILE = "loss.csv";

    public static final List<Column<LossRow>> COLUMNS = new RecordColumns<>(LossRow.class).columns();
}
