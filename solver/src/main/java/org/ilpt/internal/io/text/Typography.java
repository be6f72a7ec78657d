package org.ilpt.internal.io.text;

import org.jspecify.annotations.Nullable;

/** Undoes what editors and word processors do to plain text. It works on valid UTF-8, in place, which never grows. */
final class Typography {
    private Typography() {}

    /**
     * Drops byte-order marks and other invisible characters, and turns typographic spaces and minus signs to ASCII.
     *
     * @param algebra whether a dash, {@code ≤} or {@code ≥} that starts a word is an operator
     * @return the text's new end
     */
    static int simplify(byte[] text, int from, int to, boolean algebra) {
        int out = from;
        int at = from;
        while (at < to) {
            int lead = text[at] & 0xFF;
            int length = lead == 0xC2 ? 2 : (lead & 0xF0) == 0xE0 ? 3 : 1;
            boolean operator = algebra && (out == from || Lines.isBlank(text[out - 1]));
            String plain = length == 1 ? null : plainForm(codePoint(text, at, length), operator);
            if (plain == null) {
                text[out++] = text[at++];
                continue;
            }
            for (int k = 0; k < plain.length(); k++) {
                text[out++] = (byte) plain.charAt(k);
            }
            at += length;
        }
        return out;
    }

    private static int codePoint(byte[] text, int at, int length) {
        int point = text[at] & (length == 2 ? 0x1F : 0x0F);
        for (int k = 1; k < length; k++) {
            point = (point << 6) | (text[at + k] & 0x3F);
        }
        return point;
    }

    private static @Nullable String plainForm(int point, boolean operator) {
        return switch (point) {
            case 0xFEFF, 0x200B, 0x2060 -> "";
            case '−' -> "-";
            case '‐', '‑', '‒', '–', '—' -> operator ? "-" : null;
            case '≤' -> operator ? "<=" : null;
            case '≥' -> operator ? ">=" : null;
            default -> Character.getType(point) == Character.SPACE_SEPARATOR ? " " : null;
        };
    }
}
