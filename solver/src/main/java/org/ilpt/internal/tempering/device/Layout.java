package org.ilpt.internal.tempering.device;

import org.ilpt.internal.tempering.proposal.Mlbp;

/** Where things are in the buffers. Both kernels use these names: the OpenCL one gets each constant as a macro. */
public final class Layout {
    /** A node of the tree of weights sums a block of this many nodes of the level below. The leaves are level 0. */
    public static final int BLOCK = 16;

    public static final int BLOCK_BITS = 4;
    public static final int MOST_LEVELS = 7;
    public static final int MOST_FLIPS = 32;

    /**
     * Every weight's natural logarithm is lowered by the offset, and then clamped. The sum of all weights so fits a float,
     * and steep descents are told apart as far as on the CPU, which decides how greedily a chain leaves its first point.
     */
    public static final int LOG_WEIGHT_OFFSET = 15;

    public static final int SMALLEST_LOG_WEIGHT = -83;
    public static final int LARGEST_LOG_WEIGHT = 68;

    public static final int ODD_STEP_EVERY = Mlbp.ODD_STEP_EVERY;

    // The header of the model's ints: sizes.
    public static final int FLIPS = 0;
    public static final int LEVELS = 1;
    public static final int COUNT_BITS = 2;
    public static final int GENERAL_ROWS = 3;
    public static final int SQUARED = 4;
    public static final int DELTA_SHIFT = 5;
    public static final int DELTA_CAP = 6;

    // Where an array begins in the model's ints. List k runs from position starts[k] to starts[k + 1] of the same
    // buffer.
    public static final int NEIGHBOUR_STARTS = 7;
    public static final int SET_STARTS = 8;
    public static final int MEMBER_STARTS = 9;
    public static final int COLUMN_STARTS = 10;
    public static final int ROW_STARTS = 11;
    public static final int ROW_SHIFTS = 12;
    /** Each variable's unit delta when no neighbour is set, and each of its sets has another member that is. */
    public static final int BASE_DELTAS = 13;

    // Where an array begins in the model's longs. A general entry's coefficient is at its own position in the ints.
    public static final int COSTS = 14;
    /** For each general row: its lower side, its upper side, and its tolerance. */
    public static final int SIDES = 15;

    // Where an array begins in a chain's ints, which start with each variable's direction: 1, -1, or 0 for padding.
    public static final int UNIT_DELTAS = 16;
    public static final int GENERAL_DELTAS = 17;
    public static final int TALLIES = 18;
    public static final int BEST_DIRECTIONS = 19;
    /** For each block of leaves, whether its weights are out of date. A kernel's other notes on the blocks follow. */
    public static final int STALE_BLOCKS = 20;

    public static final int CHAIN_INTS = 21;

    /** The room for each block of leaves, from {@link #STALE_BLOCKS} on. */
    public static final int INTS_PER_BLOCK = 4;

    /** Where each level begins in a chain's tree. The entry after the last level is the tree's size. */
    public static final int LEVEL_STARTS = 22;

    public static final int HEADER = LEVEL_STARTS + MOST_LEVELS + 1;

    // The model's floats: the scale of each fixed-point number, and then the costs over the largest.
    public static final int COST_UNIT = 0;
    public static final int VIOLATION_UNIT = 1;
    public static final int DELTA_UNIT = 2;
    public static final int RELATIVE_COSTS = BLOCK;

    // A chain's counters, which come back after each launch.
    public static final int OBJECTIVE = 0;
    public static final int UNIT_VIOLATION = 1;
    public static final int GENERAL_VIOLATION = 2;
    public static final int VIOLATED_ROWS = 3;
    public static final int ACCEPTED = 4;
    public static final int BEST_OBJECTIVE = 5;
    public static final int BEST_STEP = 6;
    public static final int KEY = 7;
    public static final int COUNTERS = 8;

    // A chain's target, which goes out with each launch: the largest cost and λ, each over τ.
    public static final int PER_COST = 0;
    public static final int PER_VIOLATION = 1;
    public static final int TARGET = 2;

    // A step's random numbers. In TornadoVM's kernel, draw l has MOST_LEVELS for its first try, and MOST_LEVELS + 1 for
    // a second.
    public static final int PARITY_NUMBER = 0;
    public static final int ACCEPTANCE_NUMBER = 1;
    public static final int DRAW_NUMBERS = 2;
    public static final int NUMBERS_PER_DRAW = 2 * MOST_LEVELS + 1;
    public static final int NUMBERS_PER_STEP = DRAW_NUMBERS + MOST_FLIPS * NUMBERS_PER_DRAW;

    // The changes in violation that the items add up for a step. OpenCL 1.2 has no atomic sum of longs, so that of the
    // general rows is cut into limbs, lowest first, with room for their carries.
    public static final int UNIT_CHANGE = 0;
    public static final int VIOLATED_CHANGE = 1;
    public static final int GENERAL_CHANGE = 2;
    public static final int LIMBS = 5;
    public static final int LIMB_BITS = 13;
    public static final int CHANGES = GENERAL_CHANGE + LIMBS;

    // The rest is for TornadoVM's kernel alone.

    /**
     * A task is a row whose deltas a flip changes: {@code ~set}, or the position of the variable's entry in a general row. A
     * deferred task is stored doubled, plus 1 if its row is long, with more entries than the group has items.
     */
    public static final int NO_TASK = 0;

    // The phases of a launch. The items of a group meet at a barrier after each.
    public static final int CLEAR = 0;
    public static final int DRAW = 1;
    public static final int REPLACE_REPEATS = 2;
    public static final int FLIP = 3;
    public static final int WEIGH = 4;
    public static final int SUM = 5;
    public static final int DECIDE = 6;
    public static final int KEEP_BEST = 7;
    /** Not a phase: it counts the step, and takes up the draw that was made for the next. */
    public static final int NEXT_STEP = 8;

    private Layout() {}
}
