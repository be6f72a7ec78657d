package org.ilpt.internal.io.lp;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The sections of an LP file, and the keywords of one or two words that open them. */
public enum LpSection {
    MINIMIZE("minimize,minimise,minimum,min"),
    MAXIMIZE("maximize,maximise,maximum,max"),
    ROWS("subject to,such that,st,st.,s.t.,s.t"),
    MORE_ROWS("lazy constraints,user cuts"),
    BOUNDS("bounds,bound"),
    BINARIES("binaries,binary,bin"),
    GENERALS("generals,general,gen,integers,integer,int"),
    SEMI_CONTINUOUS("semi-continuous,semicontinuous,semis,semi"),
    SOS("sos"),
    NONLINEAR("general constraints,general constraint,gencons,pwlobj"),
    SCENARIO("scenario"),
    END("end");

    private static final Map<String, LpSection> BY_KEYWORD = new HashMap<>();
    private static final Set<String> FIRST_WORDS = new HashSet<>();

    static {
        for (LpSection section : values()) {
            for (String keyword : section.keywords.split(",", -1)) {
                BY_KEYWORD.put(keyword, section);
                FIRST_WORDS.add(keyword.split(" ", -1)[0]);
            }
        }
    }

    private final String keywords;

    LpSection(String keywords) {
        this.keywords = keywords;
    }

    /** Returns the section that a lower-case keyword opens, or null. */
    static @Nullable LpSection of(String keyword) {
        return BY_KEYWORD.get(keyword);
    }

    /** Returns whether a lower-case word is a keyword or the first half of one. */
    public static boolean beginsKeyword(String word) {
        return FIRST_WORDS.contains(word);
    }
}
