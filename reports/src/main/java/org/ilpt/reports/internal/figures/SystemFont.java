package org.ilpt.reports.internal.figures;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;

/** The machine's own fonts, for text that {@link Typeface} does not cover. */
final class SystemFont {
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 100);
    private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);

    private SystemFont() {}

    static boolean has(int codePoint) {
        return FONT.canDisplay(codePoint);
    }

    static double width(String text, int size) {
        return FONT.deriveFont((float) size).getStringBounds(text, CONTEXT).getWidth();
    }

    /** Returns the outline of text that starts at the origin. */
    static Shape outline(String text, int size) {
        return new TextLayout(text, FONT.deriveFont((float) size), CONTEXT).getOutline(null);
    }
}
