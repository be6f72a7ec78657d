package org.ilpt.internal.propagation;

/** Says that {@code terms[k] >= values[k]} for some k. All its terms are integer, so that literal's negation is {@code -term >= 1 - value}. */
final class Clause implements Reason {
    final int[] terms;
    final double[] values;

    /** The number of levels among its literals when it was learned (Audemard and Simon, 2009). Fewer is better. */
    final int levels;

    boolean used = true;
    boolean deleted;

    /** Where the last search for a literal to watch ended. */
    int searchFrom = 2;

    Clause(int[] terms, double[] values, int levels) {
        this.terms = terms;
        this.values = values;
        this.levels = levels;
    }

    void exchange(int a, int b) {
        int term = terms[a];
        double value = values[a];
        terms[a] = terms[b];
        values[a] = values[b];
        terms[b] = term;
        values[b] = value;
    }

    @Override
    public long explain(int term, double value, int before, ConflictAnalysis analysis) {
        used = true;
        for (int k = 0; k < terms.length; k++) {
            if (terms[k] != term) {
                analysis.require(terms[k] ^ 1, 1 - values[k]);
            }
        }
        return 6L * terms.length;
    }
}
