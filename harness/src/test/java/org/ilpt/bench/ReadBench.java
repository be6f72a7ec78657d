package org.ilpt.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.ilpt.Model;
import org.ilpt.ModelFiles;
import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.problem.Problem;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Reading a plain file that is in the operating system's cache. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ReadBench extends Family {
    @Param({"lp", "mps"})
    public String format;

    private Path file;

    @Setup
    public void write() throws IOException {
        Model model = Workload.of(set).model();
        file = Files.createTempFile("ilpt-bench", "." + format);
        if (format.equals("lp")) {
            ModelFiles.write(model, file);
        } else {
            Files.writeString(file, mps(Problem.of(model)));
        }
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public Model read() {
        return ModelFiles.read(file);
    }

    /** Writes a generated family's program, whose variables are binary and whose rows have one side of 1. */
    private static CharSequence mps(Problem program) {
        StringBuilder text = new StringBuilder("NAME bench\nROWS\n N cost\n");
        StringBuilder sides = new StringBuilder();
        for (int i = 0; i < program.rowCount(); i++) {
            text.append(Double.isFinite(program.rowUpper[i]) ? " L r" : " G r")
                    .append(i)
                    .append('\n');
            sides.append(" rhs r").append(i).append(" 1\n");
        }
        text.append("COLUMNS\n m 'MARKER' 'INTORG'\n");
        Matrix columns = program.rows.transpose(program.variableCount());
        for (int j = 0; j < columns.lines(); j++) {
            text.append(" x" + j + " cost " + program.cost[j] + "\n");
            for (int p = columns.start[j]; p < columns.start[j + 1]; p++) {
                text.append(" x" + j + " r" + columns.index[p] + " 1\n");
            }
        }
        return text.append(" m 'MARKER' 'INTEND'\nRHS\n").append(sides).append("ENDATA\n");
    }
}
