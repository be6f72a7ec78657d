package org.ilpt.internal.io;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.ilpt.Model;
import org.ilpt.ModelFormat;
import org.ilpt.ReadAs;
import org.ilpt.internal.io.combinatorial.CombinatorialReader;
import org.ilpt.internal.io.lp.LpReader;
import org.ilpt.internal.io.mps.MpsReader;
import org.ilpt.internal.io.nl.NlHeader;
import org.ilpt.internal.io.nl.NlReader;
import org.ilpt.internal.io.opb.OpbReader;
import org.ilpt.internal.io.text.Lines;
import org.ilpt.internal.io.text.Source;

/** Chooses the reader for a model file. */
public final class ModelReader {

    private ModelReader() {}

    /** See {@link org.ilpt.ModelFiles#read(java.nio.file.Path, Consumer)}. */
    public static Model read(Source source, Consumer<String> warnings) {
        return source.parse(warnings, lines -> {
            ParsedModel draft = new ParsedModel(lines);
            String name = source.name().replaceFirst("(?i)\\.(gz|bz2|xz)$", "");
            Optional<ModelFormat> named = formatOfName(name);
            if (name.toLowerCase(Locale.ROOT).endsWith(".nl")
                    || (named.isEmpty() && NlHeader.begins(lines.preview()))) {
                new NlReader(lines, draft).read();
            } else {
                named.or(() -> formatOfContent(lines))
                        .ifPresentOrElse(format -> read(format, lines, draft), () -> readOther(lines, draft, name));
            }
            return draft.build();
        });
    }

    /** See {@link org.ilpt.ModelFiles#read(java.nio.file.Path, ReadAs, Consumer)}. */
    public static Model read(Source source, ReadAs problem, Consumer<String> warnings) {
        return source.parse(warnings, lines -> {
            ParsedModel draft = new ParsedModel(lines);
            CombinatorialReader.read(lines, draft, problem);
            return draft.build();
        });
    }

    private static void read(ModelFormat format, Lines lines, ParsedModel draft) {
        switch (format) {
            case LP -> new LpReader(lines, draft).read();
            case MPS -> new MpsReader(lines, draft).read();
            case OPB -> new OpbReader(lines, draft).read();
        }
    }

    private static void readOther(Lines lines, ParsedModel draft, String name) {
        if (!CombinatorialReader.readIfRecognised(lines, draft, name)) {
            throw lines.error(
                    "this does not begin as an LP, MPS, OPB or NL model, a graph, a set cover or an auction; "
                            + "name the file .lp, .mps, .opb or .nl, or give --read-as, and unpack any zip or tar archive first");
        }
    }

    /** See {@link ModelFormat#ofExtension}. A stream's name need not be a valid path. */
    public static Optional<ModelFormat> formatOfName(String name) {
        String upperCase = name.toUpperCase(Locale.ROOT);
        return Arrays.stream(ModelFormat.values())
                .filter(format -> upperCase.endsWith("." + format) || upperCase.endsWith("." + format + ".GZ"))
                .findFirst();
    }

    /** Goes by the first line that only one format allows. */
    private static Optional<ModelFormat> formatOfContent(Lines lines) {
        String preview = lines.preview().toLowerCase(Locale.ROOT);
        boolean starred = false;
        for (Iterator<String> each = preview.lines().iterator(); each.hasNext(); ) {
            String line = each.next().trim();
            if (line.startsWith("*") && line.contains("#variable=")) {
                return Optional.of(ModelFormat.OPB);
            } else if (line.isEmpty() || line.startsWith("*")) {
                starred |= !line.isEmpty();
                continue;
            } else if (begins(line, "(name|rows|objsense?|objname)(\\s|$)")) {
                return Optional.of(ModelFormat.MPS);
            } else if (begins(line, "(min|max)\\s*:|[-+]?\\d++\\s*+[*~a-z].*[;=+-]")) {
                return Optional.of(starred ? ModelFormat.OPB : lpOrOpb(preview, lines));
            } else if (begins(line, "\\\\|/[*/]|min|max|subject|such|st\\b|s\\.t\\b")) {
                return Optional.of(ModelFormat.LP);
            }
            break;
        }
        return Optional.empty();
    }

    /** Both may begin with {@code min:}, and so may lp_solve's format, whose variables are not binary. */
    private static ModelFormat lpOrOpb(String preview, Lines lines) {
        if (has(preview, "\\s(subject|such|st|s\\.t\\.|end)(\\s|$)|\\n\\h*+(int|bin|free)\\s|\\\\|/[*/]")) {
            return ModelFormat.LP;
        } else if (has(preview, "max\\s*:|<|[-+]\\s")) {
            lines.warnOnce(
                    "format", "this is read as OPB, so every variable is binary; name the file .opb if that is right");
        }
        return ModelFormat.OPB;
    }

    private static boolean begins(String line, String pattern) {
        return Pattern.compile(pattern).matcher(line).lookingAt();
    }

    private static boolean has(String text, String pattern) {
        return Pattern.compile(pattern).matcher(text).find();
    }
}
