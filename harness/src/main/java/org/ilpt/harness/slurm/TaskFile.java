package org.ilpt.harness.slurm;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.ilpt.InputException;
import org.ilpt.harness.text.Failures;

/** The file that tells the tasks of an array what to do: a line for each, with the numbers of its runs. */
public final class TaskFile {
    private TaskFile() {}

    /**
     * Returns the runs of a task, counted from 0.
     *
     * @throws InputException if the file is missing or damaged
     */
    public static List<Integer> read(Path file, int task) {
        try {
            List<String> lines = Files.readAllLines(file);
            if (task < 0 || task >= lines.size()) {
                throw damaged(file, task);
            }
            return Arrays.stream(lines.get(task).split(" "))
                    .map(Integer::valueOf)
                    .toList();
        } catch (NumberFormatException e) {
            throw damaged(file, task);
        } catch (IOException e) {
            throw Failures.cannot("read", file, e);
        }
    }

    static String text(List<List<PendingRun>> tasks) {
        return tasks.stream()
                .map(task ->
                        task.stream().map(run -> Integer.toString(run.number())).collect(joining(" ", "", "\n")))
                .collect(joining());
    }

    private static InputException damaged(Path file, int task) {
        return new InputException(file + ": no list of runs for task " + task + "; submit the experiment again");
    }
}
