package org.ilpt.internal.io.solution;

import java.nio.file.Path;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.Solution;
import org.ilpt.internal.io.text.AtomicFiles;
import org.ilpt.internal.io.text.Numbers;

/** Writes MIPLIB solution files, and refuses one that would not read back. */
public final class SolutionWriter {
    private SolutionWriter() {}

    /** See {@link org.ilpt.SolutionFiles#write}. */
    public static void write(Model model, Solution solution, Path file) {
        double objective = Solution.of(model, solution.values()).objective();
        if (!Double.isFinite(objective)) {
            throw new InputException(file + ": a value or the objective is not finite; write a finite solution");
        }
        SolutionReader.requireUsableNames(model, file);
        AtomicFiles.write(file, out -> {
            out.write("=obj= " + Numbers.format(objective) + "\n");
            for (int j = 0; j < model.statedVariableCount(); j++) {
                if (solution.value(j) != 0 && !model.isProduct(j)) {
                    out.append(model.variableName(j)).append(' ');
                    out.append(Numbers.format(solution.value(j))).append('\n');
                }
            }
        });
    }
}
