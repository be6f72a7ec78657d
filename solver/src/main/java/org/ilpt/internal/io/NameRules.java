package org.ilpt.internal.io;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.ilpt.internal.io.lp.LpSection;
import org.ilpt.internal.io.text.Utf8;

/** What every reader of a format takes as a name. */
public enum NameRules {
    LP {
        /** The format allows a semicolon too, but one that ends a name looks like lp_solve's end of a line. */
        @Override
        boolean allows(int c) {
            return Character.isLetterOrDigit(c) || "!\"#$%&(),.?@_`'{}|~".indexOf(c) >= 0;
        }

        /** Readers written in C take the start of {@code inflow} or {@code nanny} for a number. */
        @Override
        boolean isReserved(String lowerCase) {
            return "0123456789.,(".indexOf(lowerCase.charAt(0)) >= 0
                    || lowerCase.startsWith("inf")
                    || lowerCase.startsWith("nan")
                    || lowerCase.equals("free")
                    || LpSection.beginsKeyword(lowerCase);
        }
    },

    MPS {
        @Override
        boolean allows(int c) {
            return switch (Character.getType(c)) {
                case Character.CONTROL, Character.FORMAT, Character.SURROGATE -> false;
                default -> !Character.isSpaceChar(c);
            };
        }

        /** A dollar sign starts a comment, CBC joins a lone sign to the next word, and HiGHS finds indented headings. */
        @Override
        boolean isReserved(String lowerCase) {
            return switch (lowerCase) {
                case "+", "-", "name", "objsense", "qsection", "qcmatrix", "csection" -> true;
                default -> lowerCase.startsWith("$") || lowerCase.startsWith("'marker'");
            };
        }
    };

    /** Readers take 255 bytes. This leaves room for a suffix. */
    private static final int MOST_BYTES = 240;

    abstract boolean allows(int codePoint);

    /** Returns whether readers take a word of allowed characters for something else. */
    abstract boolean isReserved(String lowerCase);

    /** Returns distinct portable names, one for each given. The first use of a portable name keeps it. */
    String[] portable(List<String> wanted) {
        int count = wanted.size();
        Set<String> taken = new HashSet<>(2 * count);
        String[] names = new String[count];
        for (int k = 0; k < count; k++) {
            if (isPortable(wanted.get(k)) && taken.add(wanted.get(k))) {
                names[k] = wanted.get(k);
            }
        }
        for (int k = 0; k < count; k++) {
            if (names[k] == null) {
                String stem = repaired(wanted.get(k));
                names[k] = stem;
                for (long suffix = k + 1L; !taken.add(names[k]); suffix += count) {
                    names[k] = stem + "#" + suffix;
                }
            }
        }
        return names;
    }

    private boolean isPortable(String name) {
        for (int at = 0; at < name.length(); at = name.offsetByCodePoints(at, 1)) {
            if (!allows(name.codePointAt(at))) {
                return false;
            }
        }
        return Utf8.length(name) <= MOST_BYTES && isName(name);
    }

    private String repaired(String name) {
        StringBuilder text = new StringBuilder();
        name.codePoints().forEach(c -> text.appendCodePoint(allows(c) ? c : c == '[' ? '(' : c == ']' ? ')' : '_'));
        String stem = Utf8.clip(text.toString(), MOST_BYTES - 1);
        return isName(stem) ? stem : "_" + stem;
    }

    private boolean isName(String word) {
        return !word.isEmpty() && !isReserved(word.toLowerCase(Locale.ROOT));
    }
}
