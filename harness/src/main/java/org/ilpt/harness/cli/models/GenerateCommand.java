package org.ilpt.harness.cli.models;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ModelFiles;
import org.ilpt.generators.InstanceSet;
import org.ilpt.generators.Split;
import org.ilpt.harness.cli.session.Exit;
import org.ilpt.harness.cli.session.Session;
import org.ilpt.harness.experiment.ExperimentSpec;
import org.ilpt.harness.settings.Syntax;
import org.ilpt.harness.text.Failures;
import org.ilpt.harness.text.NumberText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "generate",
        description = {
            "Write instances of a generated set as LP files.",
            "They are the instances that experiments use. Prints each file's path."
        },
        footer = "  ilpt generate mis-1500 --count 10 --out instances")
public final class GenerateCommand implements Callable<Integer> {
    private final Session session;

    @Parameters(
            paramLabel = "SET",
            description = "mvc-N, mis-N, ca-N or sc-N with N variables. Add -ood for the shifted distribution, "
                    + "or -er to mis-N for Erdos-Renyi graphs. frb-N has BHOSLIB's graphs, and mkp-N multidimensional knapsacks. "
                    + "er-700-800, er-9000-11000, rb-small and rb-large are the graphs on which samplers are compared.")
    private String setName;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to fill. Required.")
    private Path folder = Path.of("");

    @Option(names = "--count", paramLabel = "N", description = "How many instances. Default: 1.")
    private int count = 1;

    @Option(names = "--seed", paramLabel = "N", description = "The number of the first instance. Default: 0.")
    private long first;

    @Option(
            names = "--split",
            paramLabel = "test|validation|training",
            description = "They never overlap. Default: test.")
    private String splitName = "test";

    public GenerateCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        InstanceSet set = InstanceSet.named(setName.toLowerCase(Locale.ROOT));
        Split split = Syntax.oneOf(Split.class).parse(splitName);
        if (count < 1 || count > ExperimentSpec.MAX_RUNS) {
            throw new InputException("--count is " + count + "; give 1 to " + ExperimentSpec.MAX_RUNS);
        }
        if (first < 0 || first > Long.MAX_VALUE - count) {
            throw new InputException("--seed is " + first + "; give a number from 0 to " + (Long.MAX_VALUE - count));
        }
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw Failures.cannot("create", folder, e);
        }
        long start = System.nanoTime();
        for (int done = 1; done <= count; done++) {
            Model model = set.generate(split, first + done - 1);
            Path file = folder.resolve(model.name() + ".lp");
            ModelFiles.write(model, file);
            session.log().clearStatus();
            session.out().println(file);
            if (done < count) {
                double left = (System.nanoTime() - start) / 1e9 / done * (count - done);
                session.log()
                        .status(done + " of " + count + " instances, about " + NumberText.duration(left) + " left");
            }
        }
        return Exit.OK;
    }
}
