package org.ilpt.internal.tempering.device.tornado;

import org.ilpt.internal.tempering.device.Layout;

/** Where the items of a group leave things for each other. Each chain has a part of an int, a long and a float buffer. */
final class Board {
    // The ints: two draws, each of variables and then their directions, and the changes of Layout. Two sets of deferred
    // rows
    // follow, each with a task for every item and then the mask of long rows. The longs are those rows' activities
    // before.
    static final int DIRECTIONS = Layout.MOST_FLIPS;
    static final int DRAW = 2 * Layout.MOST_FLIPS;
    static final int CHANGES = 2 * DRAW;
    static final int AFTER_DECISION = CHANGES + Layout.CHANGES;
    static final int DEFERRED = AFTER_DECISION + 1;

    // The floats.
    static final int WEIGHT_BEFORE = 0;
    static final int REST_BEFORE = Layout.MOST_FLIPS;
    static final int REST_AFTER = 2 * Layout.MOST_FLIPS;
    static final int FLOATS = 3 * Layout.MOST_FLIPS;

    // What the host asks of a launch, and the kernel's receipt.
    static final int FIRST_STEP = 0;
    static final int STEPS = 1;
    static final int CHANGES_PER_CHAIN = 2;
    static final int RECEIPT = 3;
    static final int ORDERS = 4;

    private Board() {}

    static int ints(int items) {
        return deferred(0, 2, items);
    }

    static int longs(int items) {
        return 2 * items;
    }

    static int maskWords(int items) {
        return (items + 31) >> 5;
    }

    /** Returns where one of the two sets of deferred rows is, on the board that begins here. */
    static int deferred(int board, int side, int items) {
        return board + DEFERRED + side * (items + maskWords(items));
    }
}
