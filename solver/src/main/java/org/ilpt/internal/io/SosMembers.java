package org.ilpt.internal.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ilpt.InputException;

/** The members of a special ordered set as a file lists them. Their weights give the order, which matters only for type 2. */
public final class SosMembers {
    /** If no member has a weight, the order is the file's. */
    public static final double NO_WEIGHT = Double.NaN;

    private record Member(int variable, double weight) {}

    private final Columns columns;
    private final int type;
    private final Runnable counter;
    private final List<Member> members = new ArrayList<>();

    /** The counter hears of each member, and may refuse it. */
    SosMembers(Columns columns, int type, Runnable counter) {
        this.columns = columns;
        this.type = type;
        this.counter = counter;
    }

    public void add(int variable, double weight) {
        counter.run();
        members.add(new Member(variable, weight + 0.0));
    }

    /** Returns the variables by rising weight. Solvers break a tie in different ways, so one that matters is refused. */
    int[] inOrder() {
        members.sort(Comparator.comparingDouble(Member::weight));
        for (int k = 1; type == 2 && members.size() > 2 && k < members.size(); k++) {
            Member first = members.get(k - 1);
            Member second = members.get(k);
            if (first.weight() == second.weight() || Double.isNaN(first.weight()) != Double.isNaN(second.weight())) {
                throw new InputException("the weights of this SOS2 do not order " + columns.quotedName(first.variable())
                        + " and " + columns.quotedName(second.variable()) + "; give each member a weight of its own");
            }
        }
        return members.stream().mapToInt(Member::variable).toArray();
    }
}
