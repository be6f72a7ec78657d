package org.ilpt.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ModelFormat;
import org.ilpt.internal.io.lp.LpWriter;
import org.ilpt.internal.io.mps.MpsWriter;
import org.ilpt.internal.io.opb.OpbWriter;
import org.ilpt.internal.io.text.AtomicFiles;
import org.ilpt.internal.io.text.Messages;
import org.ilpt.internal.io.text.Numbers;

/** Chooses the writer for a model file. */
public final class ModelWriter {
    private ModelWriter() {}

    /** See {@link org.ilpt.ModelFiles#write(Model, Path, Consumer)}. */
    public static void write(Model model, Path file, Consumer<String> warnings) {
        ModelFormat format = ModelFormat.ofExtension(file)
                .orElseThrow(() -> new InputException(
                        file + ": the name tells no format; end it in .lp, .mps or .opb, with or without .gz"));
        AtomicFiles.write(file, prepare(model, format, file.toString(), warnings));
    }

    /** See {@link org.ilpt.ModelFiles#write(Model, OutputStream, ModelFormat, Consumer)}. */
    public static void write(Model model, OutputStream out, ModelFormat format, Consumer<String> warnings) {
        AtomicFiles.Content content = prepare(model, format, warnings);
        try {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            content.writeTo(text);
            text.flush();
        } catch (IOException e) {
            throw new InputException(
                    "cannot write the model (" + Messages.reason(e) + "); check where the output goes", e);
        }
    }

    /**
     * Returns the text of a model, to be written later. Any refusal and all warnings come now.
     *
     * @param name begins each message
     * @throws InputException if the format cannot hold the model
     */
    private static AtomicFiles.Content prepare(
            Model model, ModelFormat format, String name, Consumer<String> warnings) {
        try {
            return prepare(model, format, warning -> warnings.accept(name + ": " + warning));
        } catch (InputException e) {
            throw new InputException(name + ": " + e.getMessage(), e);
        }
    }

    /** Returns what follows the first of {@code count} cases in a warning. */
    public static String andMore(int count) {
        return count == 1 ? "" : " (the first of " + count + ")";
    }

    private static AtomicFiles.Content prepare(Model model, ModelFormat format, Consumer<String> warnings) {
        List<String> huge = new ArrayList<>();
        findHuge("variable", model.variableCount(), model::variableName, model::lower, model::upper, huge);
        findHuge("row", model.rowCount(), model::rowName, model::rowLower, model::rowUpper, huge);
        AtomicFiles.Content content = switch (format) {
            case LP -> LpWriter.prepare(model, warnings);
            case MPS -> MpsWriter.prepare(model, warnings);
            case OPB -> OpbWriter.prepare(model, warnings);
        };
        if (!huge.isEmpty()) {
            warnings.accept(huge.get(0) + " loses a limit" + andMore(huge.size())
                    + ", because a size of 1e20 or more means infinity in a file; scale it down if it matters");
        }
        int added = model.variableCount() - model.statedVariableCount();
        if (added > 0) {
            warnings.accept(
                    "special ordered sets and semi-continuous variables are written as linear rows, with the new binary "
                            + Messages.quote(model.variableName(model.statedVariableCount())) + andMore(added)
                            + ", because not all solvers read them; keep the original, as the rows hold only within the present bounds");
        }
        return content;
    }

    /** Collects those with a finite limit that files take for none, and refuses one that they take for impossible. */
    private static void findHuge(
            String kind,
            int count,
            IntFunction<String> names,
            IntToDoubleFunction lowers,
            IntToDoubleFunction uppers,
            List<String> huge) {
        for (int k = 0; k < count; k++) {
            double lower = Numbers.asLimit(lowers.applyAsDouble(k));
            double upper = Numbers.asLimit(uppers.applyAsDouble(k));
            if (lower != lowers.applyAsDouble(k) || upper != uppers.applyAsDouble(k)) {
                String what = kind + " " + Messages.quote(names.apply(k));
                if (lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY) {
                    throw new InputException(
                            what + " must reach a size of 1e20 or more, which means infinity in a file; scale it down");
                }
                huge.add(what);
            }
        }
    }
}
