package org.ilpt.internal.io.solution;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.internal.io.text.Decoding;
import org.ilpt.internal.io.text.Messages;

/** Finds a model's variables by the names that a solution file has for them. */
final class VariableNames {
    static final int ABSENT = -1;

    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();

    /** Refuses a model whose variables a solution file cannot tell apart. */
    VariableNames(Model model, String file) {
        for (int j = 0; j < model.variableCount(); j++) {
            String name = Decoding.plain(model.variableName(j)).trim();
            if (name.isEmpty() || name.chars().anyMatch(c -> c < ' ') || exact.put(name, j) != null) {
                throw new InputException(file + ": the model's variable name " + Messages.quote(model.variableName(j))
                        + " is blank, repeated or holds a control character; give each variable a name of its own");
            }
        }
    }

    /** Returns the variable of just this name, or {@link #ABSENT}. */
    int find(String name) {
        return exact.getOrDefault(name, ABSENT);
    }

    /**
     * Returns the only variable whose name is the same but for letter case, the encoding of accents, and underscores in
     * place of blanks, as SCIP and HiGHS write them. Otherwise returns {@link #ABSENT}.
     */
    int findSimilar(String name) {
        if (loose.isEmpty()) {
            exact.forEach((each, j) -> loose.merge(fold(each), j, (first, second) -> ABSENT));
        }
        return loose.getOrDefault(fold(name), ABSENT);
    }

    private static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replace(' ', '_')
                .replace('\t', '_');
    }
}
