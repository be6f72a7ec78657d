package org.ilpt.internal.tempering.device.tornado;

import org.ilpt.internal.tempering.device.Layout;

/** Where the items of a group leave things for each other. Each chain has a part of an int, a long and a float buffer. */
final class Board {
    // The ints. Each item then has two of its own.
    static final int CHOSEN = 0;
    static final int AFTER_DECISION = Layout.MOST_FLIPS;
    static final int ITEM_INTS = AFTER_DECISION + 1;
    static final int SET_TO_SHARE = 0;
    static final int VIOLATED_CHANGE = 1;
    static final int INTS_PER_ITEM = 2;

    // The longs: the changes that the flips have made. Each item then has its part of the general rows' change.
    static final int OBJECTIVE_CHANGE = 0;
    static final int UNIT_CHANGE = 1;
    static final int ITEM_LONGS = 2;

    // The floats.
    static final int WEIGHT_BEFORE = 0;
    static final int REST_BEFORE = Layout.MOST_FLIPS;
    static final int REST_AFTER = 2 * Layout.MOST_FLIPS;
    static final int FLOATS = 3 * Layout.MOST_FLIPS;

    // What the host asks of a launch, and the kernel's receipt.
    static final int FIRST_STEP = 0;
    static final int STEPS = 1;
    static final int RISES_PER_CHAIN = 2;
    static final int RECEIPT = 3;
    static final int ORDERS = 4;

    private Board() {}

    static int ints(int items) {
        return ITEM_INTS + INTS_PER_ITEM * items;
    }

    static int longs(int items) {
        return ITEM_LONGS + items;
    }

    /** Returns where an item's own ints are, on the board that begins here. */
    static int own(int board, int item) {
        return board + ITEM_INTS + INTS_PER_ITEM * item;
    }
}
