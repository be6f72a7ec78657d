// MLBP-L with one work-group for each chain, in OpenCL C 1.2 with no extension.
// Layout.java defines the upper-case names, and ITEMS is the size of a group. MlbpKernel.java is the same for TornadoVM.
// Floats are summed in a fixed order and all else is whole, so a chain's path does not depend on ITEMS.

// Otherwise a compiler may fuse a product and a sum in the build for one group size, and not in that for another.
#pragma OPENCL FP_CONTRACT OFF

#define ITEM ((int) get_local_id(0))
#define SHARE(k, from, to) for (int k = (from) + ITEM, k##End = (to); k < k##End; k += ITEMS)
#define IS_LEADER (ITEM == ITEMS - 1) // The first items draw while it decides.
#define MASK_WORDS ((ITEMS + 31) / 32)
#define WHOLE_BLOCK 0xFFFF
#define NONE (-1)

#if ITEMS == 1
#define ADD(place, amount) ((place) += (amount))
#define MARK(flag) ((flag) = 1)
#else
#define ADD(place, amount) atomic_add(&(place), amount)
#define MARK(flag) atomic_or(&(flag), 1)
#endif

// A step's variables, and the direction of each before the step.
typedef struct {
    int variable[MOST_FLIPS];
    int direction[MOST_FLIPS];
} Draw;

// The rows whose deltas a flip leaves to the next phase, at most one from each item. Layout.java explains a task.
typedef struct {
    long activityBefore[ITEMS];
    int task[ITEMS];
    int longRows[MASK_WORDS]; // A bit for each item whose row is long.
} Deferred;

// What the items of a group tell each other. Of each pair, one is written while the other is read.
typedef struct {
    Deferred deferred[2];
    Draw draws[2];
    float weightBefore[MOST_FLIPS];
    float restBefore[MOST_FLIPS];
    float restAfter[MOST_FLIPS];
    int changes[CHANGES];
    volatile int afterDecision; // Or a compiler reads it after every barrier, also while the leader writes it.
} Board;

// One item's view of its chain.
typedef struct {
    global const int *model;
    global const long *numbers;
    global const float *reals;
    global int *direction;
    global int *unitDelta;
    global int *generalDelta;
    global int *tally;
    global int *stale;
    global long *activity;
    global float *tree;
    local Board *board;
    int levels;
    float perCost;
    float perViolation;
    ulong key;
} Chain;

// A variable, and the 1 or -1 by which it moves.
typedef struct {
    int j;
    int step;
} Flip;

// ---- Random numbers

// Returns number `counter` of the chain's SplitMix64 stream, in [0, 1).
static float randomShare(const Chain *c, ulong counter) {
    ulong z = c->key + counter * 0x9E3779B97F4A7C15UL;
    z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9UL;
    z = (z ^ (z >> 27)) * 0x94D049BB133111EBUL;
    return (float) (int) (z >> 40) * 0x1p-24f;
}

// ---- The tree of weights

static global float *blockAt(const Chain *c, int level, int block) {
    return c->tree + c->model[LEVEL_STARTS + level] + block * BLOCK;
}

static float sum(float16 weights) {
    float8 eight = weights.lo + weights.hi;
    float4 four = eight.lo + eight.hi;
    return (four.x + four.z) + (four.y + four.w);
}

// Returns a block's weights, with 0 for the nodes whose bits are in `taken`.
static float16 untaken(const Chain *c, int level, int block, int taken) {
    int16 bits = (int16) (1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768);
    return select(vload16(0, blockAt(c, level, block)), (float16) 0, (bits & taken) != 0);
}

static void weigh(const Chain *c, int block) {
    int16 direction = vload16(block, c->direction);
    float16 delta = convert_float16(vload16(block, c->unitDelta))
            + convert_float16(vload16(block, c->generalDelta)) * c->reals[DELTA_UNIT];
    float16 scaledChange = vload16(block, c->reals + RELATIVE_COSTS) * c->perCost + delta * c->perViolation;
    float16 exponent = -0.5f * convert_float16(direction) * scaledChange - (float) LOG_WEIGHT_OFFSET;
    exponent = fmin(fmax(exponent, (float) SMALLEST_LOG_WEIGHT), (float) LARGEST_LOG_WEIGHT);
    float16 weights = select(native_exp(exponent), (float16) 0, direction == 0);
    vstore16(weights, block, c->tree);
    blockAt(c, 1, 0)[block] = sum(weights);
}

static void clearTree(const Chain *c) {
    SHARE(node, c->model[LEVEL_STARTS + 1], c->model[LEVEL_STARTS + c->levels]) {
        c->tree[node] = 0;
    }
    SHARE(block, 0, c->model[LEVEL_STARTS + 1] / BLOCK) {
        c->stale[block] = 1;
    }
}

static void weighStaleBlocks(const Chain *c) {
    SHARE(block, 0, c->model[LEVEL_STARTS + 1] / BLOCK) {
        if (c->stale[block]) {
            c->stale[block] = 0;
            weigh(c, block);
        }
    }
}

static void sumLevel(const Chain *c, int level) {
    SHARE(node, 0, (c->model[LEVEL_STARTS + level] - c->model[LEVEL_STARTS + level - 1]) / BLOCK) {
        blockAt(c, level, 0)[node] = sum(vload16(0, blockAt(c, level - 1, node)));
    }
}

// ---- The draw

// Draws a variable by weight from under the untaken nodes of a block.
static int descend(const Chain *c, int level, int block, int taken, ulong counter) {
    for (; level >= 0; level--, taken = 0) {
        float target = randomShare(c, counter + level) * sum(untaken(c, level, block, taken));
        global const float *weights = blockAt(c, level, block);
        float before = 0;
        int picked = 0;
        for (int k = 0; k < BLOCK; k++) {
            float weight = (taken >> k & 1) ? 0 : weights[k];
            picked = weight > 0 && before <= target ? k : picked;
            before += weight;
        }
        block = block * BLOCK + picked;
    }
    return block;
}

static int blockOnPath(local const int *chosen, int l, int level) {
    return chosen[l] >> BLOCK_BITS * (level + 1);
}

// The blocks on the paths to the first `count` chosen variables, less the nodes on those paths, hold every other variable
// once. This returns the nodes to leave out of path l's block: all of them, if an earlier path has that block.
static int takenOnPath(local const int *chosen, int l, int level, int count) {
    int taken = 0;
    for (int k = 0; k < count; k++) {
        int node = 1 << (chosen[k] >> BLOCK_BITS * level & (BLOCK - 1));
        taken |= blockOnPath(chosen, k, level) != blockOnPath(chosen, l, level) ? 0 : k < l ? WHOLE_BLOCK : node;
    }
    return taken;
}

static float restInBlock(const Chain *c, local const int *chosen, int l, int level, int count) {
    return sum(untaken(c, level, blockOnPath(chosen, l, level), takenOnPath(chosen, l, level, count)));
}

// Returns path l's part of the weight of the unchosen variables, in the lowest levels. Subtracting from the total could
// cancel every digit.
static float restOnPath(const Chain *c, local const int *chosen, int l, int levels, int count) {
    float rest = 0;
    for (int level = 0; level < levels; level++) {
        rest += restInBlock(c, chosen, l, level, count);
    }
    return rest;
}

// Draws a variable by weight from those that are not among the first `count` chosen.
static int drawAnother(const Chain *c, local const int *chosen, int count, ulong counter) {
    float total = 0;
    for (int l = 0; l < count; l++) {
        total += restOnPath(c, chosen, l, c->levels, count);
    }
    float target = randomShare(c, counter + MOST_LEVELS) * total;
    float before = 0;
    int path = 0;
    int height = 0;
    for (int l = 0; l < count; l++) {
        for (int level = 0; level < c->levels; level++) {
            float rest = restInBlock(c, chosen, l, level, count);
            if (rest > 0 && before <= target) {
                path = l;
                height = level;
            }
            before += rest;
        }
    }
    return descend(c, height, blockOnPath(chosen, path, height), takenOnPath(chosen, path, height, count), counter);
}

static int flipCount(const Chain *c, ulong counter) {
    int flips = c->model[FLIPS];
    return flips - (flips % 2 == 0 && randomShare(c, counter + PARITY_NUMBER) * ODD_STEP_EVERY < 1);
}

// The items draw side by side, with replacement.
static void draw(const Chain *c, local Draw *drawn, ulong counter) {
    SHARE(l, 0, c->model[FLIPS]) {
        int j = descend(c, c->levels - 1, 0, 0, counter + l * NUMBERS_PER_DRAW);
        drawn->variable[l] = j;
        drawn->direction[l] = c->direction[j];
    }
}

static bool isAmong(int j, local const int *chosen, int count) {
    bool found = false;
    for (int k = 0; k < count; k++) {
        found |= chosen[k] == j;
    }
    return found;
}

static bool hasRepeat(local const int *chosen, int count) {
    bool found = false;
    for (int l = 1; l < count; l++) {
        found |= isAmong(chosen[l], chosen, l);
    }
    return found;
}

// Drawing each repeat again from the rest makes that an exact draw without replacement.
static void replaceRepeats(const Chain *c, local const Draw *drawn, local Draw *distinct, int count, ulong counter) {
    for (int l = 0; l < count; l++) {
        int j = drawn->variable[l];
        if (isAmong(j, distinct->variable, l)) {
            j = drawAnother(c, distinct->variable, l, counter + l * NUMBERS_PER_DRAW + MOST_LEVELS);
        }
        distinct->variable[l] = j;
        distinct->direction[l] = c->direction[j];
    }
}

// ---- Flips

static void shiftDelta(const Chain *c, global int *deltas, int k, int amount) {
    ADD(deltas[k], amount);
    MARK(c->stale[k >> BLOCK_BITS]);
}

// Shifts this item's share of the flipped variable's neighbours. Returns its part of that variable's delta.
static int movePairs(const Chain *c, Flip flip) {
    global const int *neighbours = c->model + c->model[NEIGHBOUR_STARTS] + 2 * flip.j;
    int firstMinus = neighbours[1];
    int delta = 0;
    SHARE(p, neighbours[0], neighbours[2]) {
        int k = c->model[p];
        int sign = p < firstMinus ? 1 : -1;
        delta += sign & (c->direction[k] >> 1);
        shiftDelta(c, c->unitDelta, k, sign * flip.step);
    }
    return delta;
}

// Moves a set's tally, and the delta of a lone other member. Tells whether no other member is set, which shifts them all.
static bool moveSet(const Chain *c, int set, Flip flip) {
    int countBits = c->model[COUNT_BITS];
    uint own = ((uint) flip.j << countBits) + 1;
    uint others = as_uint(c->tally[set]) - (flip.step < 0 ? own : 0);
    c->tally[set] = as_int(others + (flip.step > 0 ? own : 0));
    uint count = others & ((1u << countBits) - 1);
    if (count == 1) {
        shiftDelta(c, c->unitDelta, others >> countBits, flip.step);
    }
    return count == 0;
}

typedef struct {
    long lower;
    long upper;
    long tolerance;
    int shift;
    int squared;
} Row;

static Row rowAt(const Chain *c, int i) {
    global const long *sides = c->numbers + c->model[SIDES] + 3 * i;
    Row row = {sides[0], sides[1], sides[2], c->model[c->model[ROW_SHIFTS] + i], c->model[SQUARED]};
    return row;
}

// Returns how far the activity is outside the row's range. Inside it, that is minus the slack.
static long excess(Row row, long activity) {
    return max(activity - row.upper, row.lower - activity);
}

static long penalty(Row row, long activity) {
    long distance = max(excess(row, activity), 0L) >> row.shift;
    return row.squared ? distance * distance : distance;
}

static int deltaShare(const Chain *c, Row row, long others, long coefficient) {
    int shift = c->model[DELTA_SHIFT];
    long cap = c->model[DELTA_CAP];
    long difference = penalty(row, others + coefficient) - penalty(row, others);
    return (int) clamp((difference + ((1L << shift) >> 1)) >> shift, -cap, cap);
}

// Returns the place in the model of the start and the end of a task's row.
static global const int *rangeOf(const Chain *c, int task) {
    return c->model + (task < 0 ? c->model[MEMBER_STARTS] + ~task : c->model[ROW_STARTS] + c->model[task]);
}

// Corrects the deltas of every `stride`-th variable of a row that a flip has moved. A general row's come largest first,
// and change as far as they exceed the slack. The next flip's direction may be changing meanwhile, so it is passed in.
static void updateDeltas(const Chain *c, int task, long before, Flip flip, Flip next, int offset, int stride) {
    global const int *range = rangeOf(c, task);
    int p = range[0] + offset;
    int end = range[1];
    if (task < 0) {
        for (; p < end; p += stride) {
            if (c->model[p] != flip.j) {
                shiftDelta(c, c->unitDelta, c->model[p], flip.step);
            }
        }
        return;
    }
    Row row = rowAt(c, c->model[task]);
    long after = before + flip.step * c->numbers[task];
    long slack = -max(excess(row, before), excess(row, after));
    for (; p < end && (long) abs(c->numbers[p]) > slack; p += stride) {
        int k = c->model[p];
        if (k != flip.j) {
            long coefficient = c->numbers[p];
            long own = (k == next.j ? next.step : c->direction[k]) < 0 ? coefficient : 0;
            int change = deltaShare(c, row, after - own, coefficient) - deltaShare(c, row, before - own, coefficient);
            if (change != 0) {
                shiftDelta(c, c->generalDelta, k, change);
            }
        }
    }
}

static int listLength(const Chain *c, int starts, int j) {
    return c->model[c->model[starts] + j + 1] - c->model[c->model[starts] + j];
}

// Returns how many sets and general rows hold variable j.
static int rowCount(const Chain *c, int j) {
    return listLength(c, SET_STARTS, j) + listLength(c, COLUMN_STARTS, j);
}

static void addChange(const Chain *c, int which, int amount) {
    if (amount != 0) {
        ADD(c->board->changes[which], amount);
    }
}

static void defer(const Chain *c, local Deferred *deferred, int task, long before) {
    int isLong = task != NO_TASK && rangeOf(c, task)[1] - rangeOf(c, task)[0] > ITEMS;
    int wasLong = deferred->task[ITEM] & 1;
    if (isLong != wasLong) {
        ADD(deferred->longRows[ITEM / 32], (isLong - wasLong) << ITEM % 32);
    }
    deferred->task[ITEM] = 2 * task + isLong;
    deferred->activityBefore[ITEM] = before;
}

// The first half of a flip, in which the items share out its rows. Each defers the deltas of one. A variable's own flip
// keeps its deltas.
static void moveRows(const Chain *c, local Deferred *deferred, Flip flip, int rows, bool proposing) {
    int delta = movePairs(c, flip);
    int violatedRows = 0;
    long violation = 0;
    int keptTask = NO_TASK;
    long keptBefore = 0;
    int sets = listLength(c, SET_STARTS, flip.j);
    SHARE(k, 0, rows) {
        int task = NO_TASK;
        long before = 0;
        if (k < sets) {
            int set = c->model[c->model[c->model[SET_STARTS] + flip.j] + k];
            if (moveSet(c, set, flip)) {
                delta--;
                task = ~set;
            }
        } else {
            task = c->model[c->model[COLUMN_STARTS] + flip.j] + k - sets;
            int i = c->model[task];
            Row row = rowAt(c, i);
            before = c->activity[i];
            long after = before + flip.step * c->numbers[task];
            c->activity[i] = after;
            violation += penalty(row, after) - penalty(row, before);
            violatedRows += (excess(row, after) > row.tolerance) - (excess(row, before) > row.tolerance);
        }
        if (ITEMS > 1 && keptTask == NO_TASK) {
            keptTask = task;
            keptBefore = before;
        } else if (task != NO_TASK) {
            updateDeltas(c, task, before, flip, flip, 0, 1);
        }
    }
    if (ITEMS > 1 && rows > 0) {
        defer(c, deferred, keptTask, keptBefore);
    }
    if (proposing && (delta | violatedRows | violation) != 0) {
        addChange(c, UNIT_CHANGE, flip.step * delta);
        addChange(c, VIOLATED_CHANGE, violatedRows);
        for (int limb = 0; violation != 0 && limb < LIMBS; limb++) {
            addChange(c, GENERAL_CHANGE + limb, (int) (violation >> LIMB_BITS * limb) & ((1 << LIMB_BITS) - 1));
        }
    }
    if (IS_LEADER) {
        c->direction[flip.j] = -flip.step;
        MARK(c->stale[flip.j >> BLOCK_BITS]);
    }
}

// The second half, beside the first of the next flip. The short rows go side by side, each with its share of the items.
// A long row keeps the whole group busy.
static void finishRows(const Chain *c, local const Deferred *deferred, Flip flip, int rows, Flip next) {
    int bits = 32 - clz(min(ITEMS, rows) - 1); // Rounding the rows up to a power of two saves three divisions.
    int slot = ITEM & ((1 << bits) - 1);
    int task = deferred->task[slot];
    if (task != NO_TASK && (task & 1) == 0) {
        updateDeltas(c, task >> 1, deferred->activityBefore[slot], flip, next, ITEM >> bits, ((ITEMS - 1 - slot) >> bits) + 1);
    }
    for (int word = 0; word < MASK_WORDS; word++) {
        for (uint mask = deferred->longRows[word]; mask != 0; mask &= mask - 1) {
            slot = 32 * word + popcount(~mask & (mask - 1));
            updateDeltas(c, deferred->task[slot] >> 1, deferred->activityBefore[slot], flip, next, ITEM, ITEMS);
        }
    }
}

// Returns flip l of a draw, made forwards or backwards, or no flip if there are only `count`.
static Flip flipAt(local const Draw *drawn, int l, int count, bool proposing) {
    Flip flip = {NONE, 0};
    if (l < count) {
        flip.j = drawn->variable[l];
        flip.step = proposing ? drawn->direction[l] : -drawn->direction[l];
    }
    return flip;
}

// ---- The Metropolis-Hastings test

// Returns the log of the probability of drawing the chosen variables in this order now, over that before their flips.
static float logProposalRatio(const Chain *c, local const int *chosen, int count) {
    local const Board *board = c->board;
    float before = 0;
    float after = restInBlock(c, chosen, 0, c->levels - 1, count);
    for (int l = 0; l < count; l++) {
        before += board->restBefore[l];
        after += board->restAfter[l];
    }
    float ratio = 0;
    for (int l = count - 1; l >= 0; l--) {
        float back = c->tree[chosen[l]];
        before += board->weightBefore[l];
        after += back;
        // The quotients of clamped weights can be beyond a float, and their logs cannot.
        float4 logs = log((float4) (back, after, board->weightBefore[l], before));
        ratio += (logs.x - logs.y) - (logs.z - logs.w);
    }
    return ratio;
}

// The leader's part of a step. A rejection flips the variables again. Returns the change in energy over tau.
static float decide(const Chain *c, global long *counters, local const Draw *drawn, int count, long step) {
    local Board *board = c->board;
    long objective = 0;
    long unit = board->changes[UNIT_CHANGE];
    for (int l = 0; l < count; l++) {
        objective += drawn->direction[l] * c->numbers[c->model[COSTS] + drawn->variable[l]];
        unit += drawn->direction[l] * c->model[c->model[BASE_DELTAS] + drawn->variable[l]];
    }
    ulong limbs = 0;
    for (int limb = LIMBS - 1; limb >= 0; limb--) {
        limbs = (limbs << LIMB_BITS) + board->changes[GENERAL_CHANGE + limb];
    }
    long general = as_long(limbs);
    int violatedRows = board->changes[VIOLATED_CHANGE];
    for (int which = 0; which < CHANGES; which++) {
        board->changes[which] = 0;
    }
    float violation = (float) unit + (float) general * c->reals[VIOLATION_UNIT];
    float scaledChange = (float) objective * c->reals[COST_UNIT] * c->perCost + violation * c->perViolation;
    float chance = 1 - randomShare(c, step * NUMBERS_PER_STEP + ACCEPTANCE_NUMBER);
    if (!(log(chance) <= logProposalRatio(c, drawn->variable, count) - scaledChange)) {
        board->afterDecision = FLIP;
        return 0;
    }
    counters[OBJECTIVE] += objective;
    counters[UNIT_VIOLATION] += unit;
    counters[GENERAL_VIOLATION] += general;
    counters[VIOLATED_ROWS] += violatedRows;
    counters[ACCEPTED]++;
    board->afterDecision = NEXT_STEP;
    if (counters[UNIT_VIOLATION] == 0 && counters[VIOLATED_ROWS] == 0 && counters[OBJECTIVE] < counters[BEST_OBJECTIVE]) {
        counters[BEST_OBJECTIVE] = counters[OBJECTIVE];
        counters[BEST_STEP] = step + 1;
        board->afterDecision = KEEP_BEST;
    }
    return scaledChange;
}

static void clearBoard(local Board *board) {
    for (int side = 0; side < 2; side++) {
        board->deferred[side].task[ITEM] = NO_TASK;
        SHARE(word, 0, MASK_WORDS) {
            board->deferred[side].longRows[word] = 0;
        }
    }
    SHARE(which, 0, CHANGES) {
        board->changes[which] = 0;
    }
}

kernel __attribute__((reqd_work_group_size(ITEMS, 1, 1))) void sample(
        global const int *restrict model,
        global const long *restrict numbers,
        global const float *restrict reals,
        global int *ints,
        global long *activities,
        global float *trees,
        global long *allCounters,
        global float *scaledChanges,
        global const float *restrict targets,
        int changesPerChain,
        long firstStep,
        int steps) {
    local Board board;
    int index = get_group_id(0);
    int levels = model[LEVELS];
    int treeSize = model[LEVEL_STARTS + levels];
    global int *own = ints + index * model[CHAIN_INTS];
    global long *counters = allCounters + index * COUNTERS;
    const Chain chain = {
        model, numbers, reals,
        own, own + model[UNIT_DELTAS], own + model[GENERAL_DELTAS], own + model[TALLIES], own + model[STALE_BLOCKS],
        activities + index * model[GENERAL_ROWS], trees + index * treeSize, &board,
        levels, targets[index * TARGET + PER_COST], targets[index * TARGET + PER_VIOLATION], counters[KEY]};
    const Chain *c = &chain;

    // The group goes through the phases together, and meets at the one barrier after each. With barriers in nested loops
    // and branches, PoCL 3.1 took minutes to build this kernel, and built it wrongly.
    int phase = CLEAR;
    int turn = 0; // The flip or the level that the phase is at.
    int done = -1;
    int count = 0;
    int rows = 0; // How many sets and general rows the last flip moved.
    int side = 0; // Which of the board's draws is this step's.
    int proposing = 0;
    while (done < steps) {
        local Draw *drawn = &board.draws[side];
        int next = NEXT_STEP;
        if (phase == FLIP) {
            Flip flip = flipAt(drawn, turn, count, proposing);
            if (turn == 0) {
                SHARE(l, 0, proposing ? count : 0) {
                    board.weightBefore[l] = c->tree[drawn->variable[l]];
                    board.restBefore[l] = restOnPath(c, drawn->variable, l, levels, count);
                }
            } else if (ITEMS > 1 && rows > 0) {
                finishRows(c, &board.deferred[~turn & 1], flipAt(drawn, turn - 1, count, proposing), rows, flip);
            }
            if (turn < count) {
                rows = rowCount(c, flip.j);
                moveRows(c, &board.deferred[turn & 1], flip, rows, proposing);
            }
            turn++;
            bool unfinished = ITEMS > 1 && turn == count && rows > 0;
            next = turn < count || unfinished ? FLIP : WEIGH;
        } else if (phase == WEIGH) {
            weighStaleBlocks(c);
            turn = 2;
            next = SUM;
        } else if (phase == SUM) {
            if (turn < levels) {
                sumLevel(c, turn);
            }
            turn++;
            // The paths below the top level are measured while that is summed.
            SHARE(l, 0, proposing && turn >= levels ? count : 0) {
                board.restAfter[l] = restOnPath(c, drawn->variable, l, levels - 1, count);
            }
            next = turn < levels ? SUM : proposing ? DECIDE : DRAW;
        } else if (phase == DECIDE || phase == DRAW) {
            // Beside the decision, this is the next step's draw in case of an acceptance.
            draw(c, &board.draws[1 - side], (firstStep + done + 1) * NUMBERS_PER_STEP + DRAW_NUMBERS);
            if (phase == DECIDE && IS_LEADER) {
                float scaledChange = decide(c, counters, drawn, count, firstStep + done);
                if (changesPerChain > 0) {
                    scaledChanges[index * changesPerChain + done] = scaledChange;
                }
            }
            proposing = 0;
            turn = 0;
        } else if (phase == REPLACE_REPEATS) {
            if (IS_LEADER) {
                replaceRepeats(c, drawn, &board.draws[1 - side], count, (firstStep + done) * NUMBERS_PER_STEP + DRAW_NUMBERS);
            }
            side = 1 - side;
            next = FLIP;
        } else if (phase == KEEP_BEST) {
            SHARE(j, 0, model[LEVEL_STARTS + 1]) {
                own[model[BEST_DIRECTIONS] + j] = own[j];
            }
        } else { // CLEAR
            clearTree(c);
            clearBoard(&board);
            next = WEIGH;
        }
        barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);
        phase = phase == DECIDE ? board.afterDecision : next;
        if (phase == NEXT_STEP) {
            done++;
            side = 1 - side;
            proposing = 1;
            count = flipCount(c, (firstStep + done) * NUMBERS_PER_STEP);
            phase = hasRepeat(board.draws[side].variable, count) ? REPLACE_REPEATS : FLIP;
        }
    }
}
