package org.ilpt.internal.propagation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds the learned clauses, and propagates them with two watched literals (Moskewicz et al., 2001). */
final class ClausePropagator {
    private static final int FIRST_LIMIT = 2000;
    private static final int LIMIT_GROWTH = 200;
    private static final int MOST_LITERALS = 2_000_000;

    /** The clauses in which a term's rise can falsify a watched literal, each with another of its literals to test first. */
    private static final class Watchers {
        Clause[] clauses = new Clause[4];
        int[] blockerTerm = new int[4];
        double[] blockerValue = new double[4];
        int size;

        void add(Clause clause, int blocker) {
            if (size == clauses.length) {
                clauses = Arrays.copyOf(clauses, 2 * size);
                blockerTerm = Arrays.copyOf(blockerTerm, 2 * size);
                blockerValue = Arrays.copyOf(blockerValue, 2 * size);
            }
            clauses[size] = clause;
            blockerTerm[size] = clause.terms[blocker];
            blockerValue[size++] = clause.values[blocker];
        }

        void remove(int place) {
            size--;
            clauses[place] = clauses[size];
            blockerTerm[place] = blockerTerm[size];
            blockerValue[place] = blockerValue[size];
        }
    }

    long work;

    private final Trail trail;
    private final @Nullable Watchers[] watchers;
    private final List<Clause> clauses = new ArrayList<>();
    private int limit = FIRST_LIMIT;
    private long literals;
    private int followed;

    ClausePropagator(Trail trail) {
        this.trail = trail;
        watchers = new Watchers[trail.bound.length];
    }

    /** Adds a clause whose first literal alone is not false, and makes that true. The second must have become false last. */
    void learn(Clause clause) {
        if (clauses.size() >= limit || literals > MOST_LITERALS) {
            forgetHalf();
        }
        if (clause.terms.length > 1) {
            clauses.add(clause);
            literals += clause.terms.length;
            watch(clause, 0);
            watch(clause, 1);
        }
        trail.raise(clause.terms[0], clause.values[0], clause, Trail.NONE);
    }

    /** Follows the trail to its end, and returns a violated clause if it meets one. */
    @Nullable
    Reason propagate() {
        while (followed < trail.size) {
            int term = trail.term[followed++];
            Watchers list = watchers[term];
            Reason conflict = list == null ? null : visit(list, term ^ 1);
            if (conflict != null) {
                return conflict;
            }
        }
        return null;
    }

    void backtrack() {
        followed = trail.size;
    }

    private @Nullable Reason visit(Watchers list, int watched) {
        double[] bound = trail.bound;
        work += 3L * list.size;
        for (int place = list.size - 1; place >= 0; place--) {
            if (bound[list.blockerTerm[place]] >= list.blockerValue[place]) {
                continue;
            }
            Clause clause = list.clauses[place];
            work += 15;
            if (clause.terms[0] == watched) {
                clause.exchange(0, 1);
            }
            if (!isFalse(clause, 1)) {
                continue;
            }
            if (bound[clause.terms[0]] >= clause.values[0]) {
                list.blockerTerm[place] = clause.terms[0];
                list.blockerValue[place] = clause.values[0];
            } else if (watchAnother(clause)) {
                list.remove(place);
            } else if (isFalse(clause, 0)) {
                return clause;
            } else {
                trail.raise(clause.terms[0], clause.values[0], clause, Trail.NONE);
            }
        }
        return null;
    }

    private boolean watchAnother(Clause clause) {
        int length = clause.terms.length;
        int k = clause.searchFrom;
        for (int tried = 2; tried < length; tried++) {
            if (!isFalse(clause, k)) {
                clause.exchange(1, k);
                clause.searchFrom = k;
                watch(clause, 1);
                work += 2L * tried;
                return true;
            }
            k = k + 1 == length ? 2 : k + 1;
        }
        work += 2L * length;
        return false;
    }

    private boolean isFalse(Clause clause, int k) {
        return trail.bound[clause.terms[k] ^ 1] > -clause.values[k];
    }

    private void watch(Clause clause, int k) {
        Watchers list = watchers[clause.terms[k] ^ 1];
        if (list == null) {
            list = new Watchers();
            watchers[clause.terms[k] ^ 1] = list;
        }
        list.add(clause, 1 - k);
    }

    /** Keeps the clauses with few levels, and those that were used lately. One that is a reason in the trail stays valid there. */
    private void forgetHalf() {
        clauses.sort(Comparator.comparingInt(clause -> clause.used ? clause.levels : 3 * clause.levels));
        int kept = 0;
        literals = 0;
        for (; kept < clauses.size() / 2 && literals < MOST_LITERALS / 2; kept++) {
            literals += clauses.get(kept).terms.length;
            clauses.get(kept).used = false;
        }
        List<Clause> forgotten = clauses.subList(kept, clauses.size());
        forgotten.forEach(clause -> clause.deleted = true);
        forgotten.clear();
        for (Watchers list : watchers) {
            for (int place = list == null ? -1 : list.size - 1; list != null && place >= 0; place--) {
                if (list.clauses[place].deleted) {
                    list.remove(place);
                }
            }
        }
        limit += LIMIT_GROWTH;
        work += watchers.length + 200L * kept;
    }
}
