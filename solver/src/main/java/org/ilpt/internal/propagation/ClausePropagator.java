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

    /** A literal's watch list: the clauses in which a higher bound on it can falsify a watched literal, each with a blocker to test first. */
    private static final class Watchers {
        Clause[] clauses = new Clause[4];
        int[] blockerLiteral = new int[4];
        double[] blockerValue = new double[4];
        int size;

        void add(Clause clause, int blocker) {
            if (size == clauses.length) {
                clauses = Arrays.copyOf(clauses, 2 * size);
                blockerLiteral = Arrays.copyOf(blockerLiteral, 2 * size);
                blockerValue = Arrays.copyOf(blockerValue, 2 * size);
            }
            clauses[size] = clause;
            blockerLiteral[size] = clause.literals[blocker];
            blockerValue[size++] = clause.values[blocker];
        }

        void remove(int place) {
            size--;
            clauses[place] = clauses[size];
            blockerLiteral[place] = blockerLiteral[size];
            blockerValue[place] = blockerValue[size];
        }
    }

    long work;

    private final Trail trail;
    private final @Nullable Watchers[] watchers;
    private final List<Clause> clauses = new ArrayList<>();
    private int limit = FIRST_LIMIT;
    private long literalCount;
    private int followed;

    ClausePropagator(Trail trail) {
        this.trail = trail;
        watchers = new Watchers[trail.bound.length];
    }

    /** Adds a clause whose first literal alone is not false, and makes that true. The second must have become false last. */
    void learn(Clause clause) {
        if (clauses.size() >= limit || literalCount > MOST_LITERALS) {
            reduceDatabase();
        }
        if (clause.literals.length > 1) {
            clauses.add(clause);
            literalCount += clause.literals.length;
            watch(clause, 0);
            watch(clause, 1);
        }
        trail.raise(clause.literals[0], clause.values[0], clause, Trail.NONE);
    }

    /** Follows the trail to its end, and returns a violated clause if it meets one. */
    @Nullable
    Reason propagate() {
        while (followed < trail.size) {
            int literal = trail.literal[followed++];
            Watchers list = watchers[literal];
            Reason conflict = list == null ? null : visit(list, literal ^ 1);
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
            if (bound[list.blockerLiteral[place]] >= list.blockerValue[place]) {
                continue;
            }
            Clause clause = list.clauses[place];
            work += 15;
            if (clause.literals[0] == watched) {
                clause.exchange(0, 1);
            }
            if (!isFalse(clause, 1)) {
                continue;
            }
            if (bound[clause.literals[0]] >= clause.values[0]) {
                list.blockerLiteral[place] = clause.literals[0];
                list.blockerValue[place] = clause.values[0];
            } else if (watchAnother(clause)) {
                list.remove(place);
            } else if (isFalse(clause, 0)) {
                return clause;
            } else {
                trail.raise(clause.literals[0], clause.values[0], clause, Trail.NONE);
            }
        }
        return null;
    }

    private boolean watchAnother(Clause clause) {
        int length = clause.literals.length;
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
        return trail.bound[clause.literals[k] ^ 1] > -clause.values[k];
    }

    private void watch(Clause clause, int k) {
        Watchers list = watchers[clause.literals[k] ^ 1];
        if (list == null) {
            list = new Watchers();
            watchers[clause.literals[k] ^ 1] = list;
        }
        list.add(clause, 1 - k);
    }

    /** Reduces the clause database by half, keeping clauses of low LBD or recent use. A deleted clause stays valid as a reason in the trail. */
    private void reduceDatabase() {
        clauses.sort(Comparator.comparingInt(clause -> clause.used ? clause.lbd : 3 * clause.lbd));
        int kept = 0;
        literalCount = 0;
        for (; kept < clauses.size() / 2 && literalCount < MOST_LITERALS / 2; kept++) {
            literalCount += clauses.get(kept).literals.length;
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
