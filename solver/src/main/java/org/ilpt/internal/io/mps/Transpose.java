package org.ilpt.internal.io.mps;

import java.util.List;
import org.ilpt.Model;
import org.ilpt.internal.io.ExportModel.Row;

/** The entries of a file's rows, by column. Those of column j have the places from {@code start(j)} to the next's. */
final class Transpose {
    private final Model model;
    private final List<Row> rows;
    private final int[] start;
    private final int[] row;
    private final int[] entry;

    Transpose(Model model, List<Row> rows) {
        this.model = model;
        this.rows = rows;
        int columns = model.variableCount();
        start = new int[columns + 1];
        for (Row each : rows) {
            for (int k = model.rowStart(each.source()); k < model.rowEnd(each.source()); k++) {
                start[model.entryVariable(k) + 1]++;
            }
        }
        for (int j = 0; j < columns; j++) {
            start[j + 1] += start[j];
        }
        row = new int[start[columns]];
        entry = new int[start[columns]];
        int[] next = start.clone();
        for (int r = 0; r < rows.size(); r++) {
            int i = rows.get(r).source();
            for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
                int place = next[model.entryVariable(k)]++;
                row[place] = r;
                entry[place] = k;
            }
        }
    }

    int start(int column) {
        return start[column];
    }

    Row row(int place) {
        return rows.get(row[place]);
    }

    double coefficient(int place) {
        return model.entryCoefficient(entry[place]);
    }
}
