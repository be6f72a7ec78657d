package org.ilpt.reports.internal.plots;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import org.ilpt.reports.internal.text.Text;

/** Measures and draws text as outlines, as XChart does, so that a picture needs no font and holds no markup of a user's. */
final class Ink {
    static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 15);
    static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    static final int LINE_HEIGHT = 17;
    private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);

    private Ink() {}

    static double width(String text, Font font) {
        return font.getStringBounds(Text.oneLine(text), CONTEXT).getWidth();
    }

    /** Draws text in the current colour, from a point on its baseline. Text that is wider than its room shrinks to fit. */
    static void draw(Graphics2D g, String text, Font font, double x, double y, double room) {
        if (text.isBlank()) {
            return;
        }
        String line = Text.oneLine(text);
        double scale = Math.min(1, room / width(line, font));
        AffineTransform place = new AffineTransform(scale, 0, 0, scale, x, y);
        if (Font.textRequiresLayout(line.toCharArray(), 0, line.length())) {
            g.fill(new TextLayout(line, font, CONTEXT).getOutline(place));
        } else {
            // Letter by letter, so that a vector format can hold each letter once.
            GlyphVector letters = font.createGlyphVector(CONTEXT, line);
            for (int i = 0; i < letters.getNumGlyphs(); i++) {
                g.fill(place.createTransformedShape(letters.getGlyphOutline(i)));
            }
        }
    }

    /** Draws text in the middle of a room that starts at the left. */
    static void centre(Graphics2D g, String text, Font font, double left, double y, double room) {
        draw(g, text, font, left + Math.max(0, (room - width(text, font)) / 2), y, room);
    }

    /** Returns the height of a paragraph. */
    static int height(String text, double room) {
        return wrap(text, room).size() * LINE_HEIGHT;
    }

    /** Draws a note in grey, over as many lines as it needs. */
    static void paragraph(Graphics2D g, String text, double left, double top, double room) {
        List<String> lines = wrap(text, room);
        g.setColor(Color.DARK_GRAY);
        for (int i = 0; i < lines.size(); i++) {
            draw(g, lines.get(i), TEXT, left, top + (i + 1) * LINE_HEIGHT - 3, room);
        }
    }

    private static List<String> wrap(String text, double room) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && width(lines.get(last) + " " + word, TEXT) <= room) {
                lines.set(last, lines.get(last) + " " + word);
            } else if (!word.isEmpty()) {
                lines.add(word);
            }
        }
        return lines;
    }
}
