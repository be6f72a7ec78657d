package org.ilpt.internal.tempering.device;

import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.tempering.energy.Lists;
import org.ilpt.internal.tempering.energy.UnitRows;

/** What a chain's buffers must hold at a point, computed from scratch. It starts a chain, and audits one. */
final class ChainImage {
    final int[] ints;
    final long[] activities;
    final long[] counters = new long[Layout.COUNTERS];

    private final DeviceModel model;
    private final byte[] bits;

    ChainImage(DeviceModel model, byte[] bits) {
        this.model = model;
        this.bits = bits;
        ints = new int[model.chainInts()];
        activities = new long[model.chainLongs()];
        for (int j = 0; j < bits.length; j++) {
            ints[j] = 1 - 2 * bits[j];
            ints[model.ints[Layout.BEST_DIRECTIONS] + j] = ints[j];
            counters[Layout.OBJECTIVE] += bits[j] * model.longs[model.ints[Layout.COSTS] + j];
        }
        addPairs(model.landscape.unit);
        addSets(model.landscape.unit.setsOfVariable, model.landscape.unit.membersOfSet);
        addGeneralRows(model.rows);
        boolean feasible = counters[Layout.UNIT_VIOLATION] == 0 && counters[Layout.VIOLATED_ROWS] == 0;
        counters[Layout.BEST_OBJECTIVE] = feasible ? counters[Layout.OBJECTIVE] : Long.MAX_VALUE;
    }

    private void addPairs(UnitRows unit) {
        int[] start = unit.neighbours.start;
        long twiceViolation = 2 * unit.violationAtZero;
        for (int j = 0; j < bits.length; j++) {
            int products = 0;
            for (int p = start[2 * j]; p < start[2 * j + 2]; p++) {
                products += bits[unit.neighbours.items[p]] * (p < start[2 * j + 1] ? 1 : -1);
            }
            int atZero = (int) unit.deltaAtZero[j];
            ints[model.ints[Layout.UNIT_DELTAS] + j] = atZero + products;
            twiceViolation += bits[j] * (2L * atZero + products);
        }
        counters[Layout.UNIT_VIOLATION] = twiceViolation / 2;
    }

    /** A set adds 1 to a member's delta unless no other member is set. So only thin sets need a look at their members. */
    private void addSets(Lists sets, Lists members) {
        int deltas = model.ints[Layout.UNIT_DELTAS];
        int tallies = model.ints[Layout.TALLIES];
        int countBits = model.ints[Layout.COUNT_BITS];
        for (int j = 0; j < bits.length; j++) {
            ints[deltas + j] += sets.start[j + 1] - sets.start[j];
            for (int p = sets.start[j], end = bits[j] == 1 ? sets.start[j + 1] : p; p < end; p++) {
                ints[tallies + sets.items[p]] += (j << countBits) + 1;
            }
        }
        for (int set = 0; set < members.count(); set++) {
            int count = ints[tallies + set] & ((1 << countBits) - 1);
            for (int p = members.start[set]; count < 2 && p < members.start[set + 1]; p++) {
                ints[deltas + members.items[p]] -= count == bits[members.items[p]] ? 1 : 0;
            }
            counters[Layout.UNIT_VIOLATION] += Math.max(0, count - 1);
        }
    }

    private void addGeneralRows(WholeRows rows) {
        Matrix matrix = rows.source.rows;
        for (int i = 0; i < activities.length; i++) {
            for (int p = matrix.start[i]; p < matrix.start[i + 1]; p++) {
                activities[i] += bits[matrix.index[p]] * rows.coefficient(i, matrix.value[p]);
            }
            for (int p = matrix.start[i]; p < matrix.start[i + 1]; p++) {
                int j = matrix.index[p];
                long coefficient = rows.coefficient(i, matrix.value[p]);
                ints[model.ints[Layout.GENERAL_DELTAS] + j] +=
                        rows.share(i, activities[i] - bits[j] * coefficient, coefficient);
            }
            counters[Layout.GENERAL_VIOLATION] += rows.penalty(i, activities[i]);
            counters[Layout.VIOLATED_ROWS] += rows.isViolated(i, activities[i]) ? 1 : 0;
        }
    }
}
