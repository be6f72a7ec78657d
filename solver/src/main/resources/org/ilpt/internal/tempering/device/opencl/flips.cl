// What a step's flips do to the rows and to the other variables' deltas. A variable's own flip keeps its deltas.

static void addChange(const Chain *c, int which, int amount) {
    if (amount != 0) {
        ADD(c->board->changes[which], amount);
    }
}

// Leaves a task to the whole group. Tells whether there is such a group, and room for the task.
static bool defer(const Chain *c, Task task) {
    int isLong = task.end - task.start > ITEMS;
    int slot = ITEMS == 1 ? MOST_TASKS : ADD(c->board->taskCount[isLong], 1);
    if (slot < MOST_TASKS) {
        c->board->tasks[isLong][slot] = task;
    }
    return slot < MOST_TASKS;
}

// ---- Pairs and sets

static void shiftUnitDelta(const Chain *c, int j, int amount) {
    ADD(c->unitDelta[j], amount);
    markStale(c, j);
}

static void spreadInSet(const Chain *c, Task task, int offset, int stride) {
    int flipped = c->board->variable[task.flip];
    int move = c->board->move[task.flip];
    ROLLED for (int p = task.start + offset; p < task.end; p += stride) {
        if (c->model[p] != flipped) {
            shiftUnitDelta(c, c->model[p], move);
        }
    }
}

// Shifts every `stride`-th neighbour of a flip. Returns their part of its variable's delta before all flips plus that after
// them. The pairs' violation is quadratic, so the means of those two add up to its change.
static int movePairs(const Chain *c, int move, int p, int firstMinus, int end, int stride) {
    int twiceDelta = 0;
    ROLLED for (; p < end; p += stride) {
        int j = c->model[p];
        int sign = p < firstMinus ? 1 : -1;
        twiceDelta += sign * popcount(c->bits[nodeAbove(j, 1)] & (bitOf(j) << BLOCK | bitOf(j)));
        shiftUnitDelta(c, j, sign * move);
    }
    return twiceDelta;
}

// Moves the tally of every `stride`-th set of a flip. Returns their part of its variable's delta. Flips that share a set reach
// its tally in any order: the changes of each are those between two states of the set, so their sum is the same.
static int moveSets(const Chain *c, int flip, int p, int end, int stride) {
    int move = c->board->move[flip];
    uint own = ((uint) c->board->variable[flip] << AT(COUNT_BITS)) + 1;
    int delta = 0;
    ROLLED for (; p < end; p += stride) {
        int set = c->model[p];
        uint others = ADD(c->tally[set], move * own) - (move < 0 ? own : 0);
        uint count = others & ((1u << AT(COUNT_BITS)) - 1);
        if (count == 1) {
            shiftUnitDelta(c, others >> AT(COUNT_BITS), move);
        } else if (count == 0) {
            Task task = {c->model[AT(MEMBER_STARTS) + set], c->model[AT(MEMBER_STARTS) + set + 1], flip};
#if HAS_GENERAL_ROWS
            task.entry = NONE;
#endif
            if (!defer(c, task)) {
                spreadInSet(c, task, 0, 1);
            }
            delta--;
        }
    }
    return delta;
}

// Makes all of a step's flips at once in the pairs and the sets. Each has an equal run of the items.
static void moveUnitRows(const Chain *c) {
    local Board *board = c->board;
    int stride = max(ITEMS / L, 1);
    SHARE(slot, 0, board->count * stride) {
        int flip = slot / stride;
        int offset = slot % stride;
        int j = board->variable[flip];
        int move = board->move[flip];
        // All that depends on j alone is asked for before the first wait.
        int3 pairs = vload3(0, c->model + AT(NEIGHBOUR_STARTS) + 2 * j);
        int2 sets = vload2(0, c->model + AT(SET_STARTS) + j);
        long cost = c->numbers[AT(COSTS) + j];
        int base = c->model[AT(BASE_DELTAS) + j];
        int twiceDelta = movePairs(c, move, pairs.x + offset, pairs.y, pairs.z, stride)
                + 2 * moveSets(c, flip, sets.x + offset, sets.y, stride);
        if (offset == 0) {
            twiceDelta += 2 * base;
            board->costChange[flip] = move > 0 ? cost : -cost;
            markStale(c, j);
        }
        addChange(c, UNIT_CHANGE, board->pass == PROPOSE ? move * twiceDelta : 0);
    }
}

// ---- General rows

#if HAS_GENERAL_ROWS
typedef struct {
    long lower;
    long upper;
    long tolerance;
    int shift;
    int squared;
} Row;

static Row rowAt(const Chain *c, int i) {
    global const long *sides = c->numbers + AT(SIDES) + 3 * i;
    Row row = {sides[0], sides[1], sides[2], c->model[AT(ROW_SHIFTS) + i], AT(SQUARED)};
    return row;
}

// Returns how far the activity is outside the row's range. Inside it, that is minus the slack.
static long excess(Row row, long activity) {
    return max(activity - row.upper, row.lower - activity);
}

// A row's variables come largest first, and a flip changes their deltas as far as they exceed this slack.
static long slack(Row row, long before, long after) {
    return -max(excess(row, before), excess(row, after));
}

static long penalty(Row row, long activity) {
    long distance = max(excess(row, activity), 0L) >> row.shift;
    return row.squared ? distance * distance : distance;
}

static int deltaShare(const Chain *c, Row row, long others, long coefficient) {
    int shift = AT(DELTA_SHIFT);
    long cap = AT(DELTA_CAP);
    long difference = penalty(row, others + coefficient) - penalty(row, others);
    return (int) clamp((difference + ((1L << shift) >> 1)) >> shift, -cap, cap);
}

// The variables of the flips that come after one, and NONE for the others.
typedef struct {
    int variable[L];
} Later;

static Later laterThan(local const Board *board, int flip) {
    Later later;
    UNROLLED(l, L) {
        later.variable[l] = l > flip && l < board->count ? board->variable[l] : NONE;
    }
    return later;
}

// Tells whether a variable is 1 before the later flips. The chain's bits are those after all flips.
static bool isSet(const Chain *c, int j, const Later *later) {
    bool isLater = false;
    UNROLLED(l, L - 1) {
        isLater |= later->variable[l + 1] == j;
    }
    return ((c->bits[nodeAbove(j, 1)] & bitOf(j)) != 0) != isLater;
}

static void spreadInGeneralRow(const Chain *c, Task task, int offset, int stride) {
    Row row = rowAt(c, c->model[task.entry]);
    Later later = laterThan(c->board, task.flip);
    int flipped = c->board->variable[task.flip];
    long before = task.activityBefore;
    long after = before + c->board->move[task.flip] * c->numbers[task.entry];
    ROLLED for (int p = task.start + offset; p < task.end; p += stride) {
        int j = c->model[p];
        long coefficient = c->numbers[p];
        if ((long) abs(coefficient) <= slack(row, before, after)) {
            break;
        }
        long own = isSet(c, j, &later) ? coefficient : 0;
        int change = deltaShare(c, row, after - own, coefficient) - deltaShare(c, row, before - own, coefficient);
        if (change != 0 && j != flipped) {
            ADD(c->generalDelta[j], change);
            markStale(c, j);
        }
    }
}

// Makes one flip in the general rows, as OpenCL 1.2 has no atomic sum for their activities.
static void moveGeneralRows(const Chain *c, int flip) {
    global const int *column = c->model + AT(COLUMN_STARTS) + c->board->variable[flip];
    int violatedRows = 0;
    long violation = 0;
    SHARE(entry, column[0], column[1]) {
        int i = c->model[entry];
        Row row = rowAt(c, i);
        long before = c->activity[i];
        long after = before + c->board->move[flip] * c->numbers[entry];
        Task task = {c->model[AT(ROW_STARTS) + i], c->model[AT(ROW_STARTS) + i + 1], flip, entry, before};
        c->activity[i] = after;
        violation += penalty(row, after) - penalty(row, before);
        violatedRows += (excess(row, after) > row.tolerance) - (excess(row, before) > row.tolerance);
        if ((long) abs(c->numbers[task.start]) > slack(row, before, after) && !defer(c, task)) {
            spreadInGeneralRow(c, task, 0, 1);
        }
    }
    addChange(c, VIOLATED_CHANGE, violatedRows);
    for (int limb = 0; violation != 0 && limb < LIMBS; limb++) {
        addChange(c, GENERAL_CHANGE + limb, (int) (violation >> LIMB_BITS * limb) & ((1 << LIMB_BITS) - 1));
    }
}
#endif

// ---- Deferred tasks

// Corrects the deltas of every `stride`-th variable of a task's row.
static void spread(const Chain *c, Task task, int offset, int stride) {
#if HAS_GENERAL_ROWS
    if (task.entry != NONE) {
        spreadInGeneralRow(c, task, offset, stride);
        return;
    }
#endif
    spreadInSet(c, task, offset, stride);
}

// A long row keeps the whole group busy. Short rows go side by side, each with its share of the items.
static void spreadDeferred(const Chain *c) {
    int shortRows = min(c->board->taskCount[0], MOST_TASKS);
    int longRows = min(c->board->taskCount[1], MOST_TASKS);
    ROLLED for (int t = 0; t < longRows; t++) {
        spread(c, c->board->tasks[1][t], ITEM, ITEMS);
    }
    if (shortRows > 0) {
        int bits = 32 - clz(shortRows - 1); // Rounding the rows up to a power of two saves three divisions.
        int slots = max(ITEMS, shortRows);
        SHARE(slot, 0, slots) {
            int t = slot & ((1 << bits) - 1);
            if (t < shortRows) {
                spread(c, c->board->tasks[0][t], slot >> bits, ((slots - 1 - t) >> bits) + 1);
            }
        }
    }
}
