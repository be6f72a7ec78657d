package org.ilpt.harness.cli.models;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ModelFiles;
import org.ilpt.ModelFormat;
import org.ilpt.TextFiles;
import org.ilpt.harness.cli.session.Exit;
import org.ilpt.harness.cli.session.Session;
import org.ilpt.harness.settings.Syntax;
import org.ilpt.harness.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = {
            "Write a model as LP, MPS or OPB.",
            "The solutions and their objective stay the same. Warns of names and rows that the format changes."
        },
        footer = "  ilpt convert model.lp model.mps.gz")
public final class ConvertCommand implements Callable<Integer> {
    private final Session session;

    @Mixin
    private ModelArgument modelArgument;

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "A file that ends in .lp, .mps or .opb, and then .gz to gzip it, or - for standard output.")
    private Path file;

    @Option(names = "--to", paramLabel = "lp|mps|opb", description = "The format, if the name OUT does not tell it.")
    private @Nullable String formatName;

    public ConvertCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() throws IOException {
        ModelFormat format = format();
        if (OutputFile.isStandardOutput(file)) {
            ModelFiles.write(modelArgument.read(session), session.rawOut(), format, session.log()::warning);
            return Exit.OK;
        }
        TextFiles.requireWritable(file);
        boolean inPlace = OutputFile.isInput(file, modelArgument.file());
        List<String> doubts = new ArrayList<>();
        Model model = inPlace ? modelArgument.read(session, doubts::add) : modelArgument.read(session);
        if (inPlace) {
            write(model, OutputStream.nullOutputStream(), format, doubts::add);
            requireNoLoss(doubts);
        }
        if (OutputFile.writeUnlessStopped(
                file, out -> write(model, out, format, session.log()::warning), session.interruption())) {
            return Exit.OK;
        }
        session.log().error("interrupted; " + file + " was not changed");
        return Exit.INTERRUPTED;
    }

    private void write(Model model, OutputStream out, ModelFormat format, Consumer<String> warnings)
            throws IOException {
        try {
            ModelFiles.write(model, out, format, warning -> warnings.accept(file + ": " + warning));
        } catch (InputException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    private ModelFormat format() {
        if (file.toString().matches("(?is).*\\.(bz2|xz|nl|nl\\.gz)")) {
            throw new InputException(
                    file
                            + ": ilpt reads NL, bzip2 and xz, and does not write them; end the name in .lp, .mps or .opb, with or without .gz");
        }
        Optional<ModelFormat> named = ModelFormat.ofExtension(file);
        if (formatName == null) {
            return named.orElseThrow(() -> new InputException(
                    OutputFile.isStandardOutput(file)
                            ? "standard output has no name to tell the format; add --to lp, --to mps or --to opb"
                            : file + ": the name tells no format; end it in .lp, .mps or .opb, or add --to"));
        }
        ModelFormat asked = Syntax.oneOf(ModelFormat.class).parse(formatName);
        if (named.isPresent() && named.get() != asked) {
            throw new InputException(file + ": solvers would read this as " + named.get() + ", not as " + asked
                    + "; end the name in ." + Words.spelling(asked) + ", or drop --to");
        }
        return asked;
    }

    private void requireNoLoss(List<String> doubts) {
        if (!doubts.isEmpty() || Comments.areIn(file)) {
            String loss = doubts.isEmpty() ? "would lose its comments" : "would be changed, with warnings";
            throw new InputException(file + ": this is the model, which " + loss + "; name another file to write");
        }
    }
}
