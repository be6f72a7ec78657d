package org.ilpt.internal.io.text;

/** Measures text in bytes, as readers written in C do. */
public final class Utf8 {
    private Utf8() {}

    public static int length(String text) {
        int bytes = 0;
        for (int at = 0; at < text.length(); at++) {
            bytes += bytes(text.charAt(at));
        }
        return bytes;
    }

    /** Returns the longest start of the text, in whole characters, that has at most {@code mostBytes} bytes. */
    public static String clip(String text, int mostBytes) {
        int bytes = 0;
        for (int at = 0; at < text.length(); at++) {
            bytes += bytes(text.charAt(at));
            if (bytes > mostBytes) {
                return text.substring(0, Character.isLowSurrogate(text.charAt(at)) ? at - 1 : at);
            }
        }
        return text;
    }

    private static int bytes(char c) {
        return c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3;
    }
}
