package org.ilpt.reports.internal.figures;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Liberation Sans from PDFBox's jar, so that Latin, Greek and Cyrillic text is the same on every machine. FontBox reads
 * it, because AWT would copy it to a temporary file.
 */
final class Typeface {
    static final int TEXT = 8;
    static final int TITLE = 9;

    /** The units of a glyph in a font size of 1. */
    static final double EM = 2048;

    private static final String RESOURCE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final TrueTypeFont FONT = load();
    private static final Map<Integer, Optional<Glyph>> GLYPHS = new ConcurrentHashMap<>();

    /** A character's outline, with y downwards, and the distance to the next. */
    record Glyph(Shape outline, int advance) {}

    private Typeface() {}

    /** Returns a copy of the font, without ligatures. */
    static TrueTypeFont load() {
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(RESOURCE), RESOURCE)) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            font.setEnableGsub(false);
            return font;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Optional<Glyph> glyph(int codePoint) {
        return GLYPHS.computeIfAbsent(codePoint, Typeface::read);
    }

    /** Returns whether text is just a row of this font's glyphs from left to right. */
    static boolean covers(String text) {
        return text.codePoints().allMatch(c -> glyph(c).isPresent())
                && !Font.textRequiresLayout(text.toCharArray(), 0, text.length());
    }

    /** Returns the width of any text, in the system's font if this one does not cover it. */
    static double width(String text, int size) {
        return covers(text)
                ? text.codePoints().map(c -> glyph(c).orElseThrow().advance()).sum() / EM * size
                : SystemFont.width(text, size);
    }

    private static Optional<Glyph> read(int codePoint) {
        try {
            int id = FONT.getUnicodeCmapLookup().getGlyphId(codePoint);
            if (id == 0) {
                return Optional.empty();
            }
            GlyphData data = FONT.getGlyph().getGlyph(id);
            return Optional.of(new Glyph(
                    AffineTransform.getScaleInstance(1, -1).createTransformedShape(data.getPath()),
                    FONT.getAdvanceWidth(id)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
