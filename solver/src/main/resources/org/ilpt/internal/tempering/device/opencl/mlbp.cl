// MLBP-L with one work-group for each chain, in OpenCL C 1.2 with no extension.
// Layout.java defines the upper-case names, and ITEMS is the size of a group. MlbpKernel.java is the same for TornadoVM.
// Floats are summed in a fixed order and all else is whole, so a chain's path does not depend on ITEMS.

#define SHARE(k, from, to) for (int k = (from) + (int) get_local_id(0), k##End = (to); k < k##End; k += ITEMS)
#define IS_LEADER (get_local_id(0) == 0)
#define WHOLE_BLOCK 0xFFFF
#define NONE (-1)

#if ITEMS == 1
#define ADD(place, amount) ((place) += (amount))
#define MARK(flag) ((flag) = 1)
#else
#define ADD(place, amount) atomic_add(&(place), amount)
#define MARK(flag) atomic_or(&(flag), 1)
#endif

// What the items of a group tell each other.
typedef struct {
    long violationChange[ITEMS];
    int violatedChange[ITEMS];
    int setToShare[ITEMS];
    int entryToShare[ITEMS];
    int chosen[MOST_FLIPS];
    float weightBefore[MOST_FLIPS];
    float restBefore[MOST_FLIPS];
    float restAfter[MOST_FLIPS];
    volatile int afterDecision; // Or a compiler reads it after every barrier, also while the leader writes it.
} Board;

// One item's view of its chain.
typedef struct {
    global const int *model;
    global const long *numbers;
    global const float *reals;
    global int *direction;
    global int *unitSlope;
    global int *generalSlope;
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

// What some flips have changed. The first two are whole-chain figures, and the others this item's part.
typedef struct {
    long objective;
    long unitViolation;
    long generalViolation;
    int violatedRows;
} Change;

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
    float16 slope = convert_float16(vload16(block, c->unitSlope))
            + convert_float16(vload16(block, c->generalSlope)) * c->reals[SLOPE_UNIT];
    float16 rise = vload16(block, c->reals + RELATIVE_COSTS) * c->perCost + slope * c->perViolation;
    float16 exponent = -0.5f * convert_float16(direction) * rise - (float) LOG_WEIGHT_OFFSET;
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

static int blockOnPath(const Chain *c, int l, int level) {
    return c->board->chosen[l] >> BLOCK_BITS * (level + 1);
}

// The blocks on the paths to the first `count` chosen variables, less the nodes on those paths, hold every other variable
// once. This returns the nodes to leave out of path l's block: all of them, if an earlier path has that block.
static int takenOnPath(const Chain *c, int l, int level, int count) {
    int taken = 0;
    for (int k = 0; k < count; k++) {
        int node = 1 << (c->board->chosen[k] >> BLOCK_BITS * level & (BLOCK - 1));
        taken |= blockOnPath(c, k, level) != blockOnPath(c, l, level) ? 0 : k < l ? WHOLE_BLOCK : node;
    }
    return taken;
}

static float restInBlock(const Chain *c, int l, int level, int count) {
    return sum(untaken(c, level, blockOnPath(c, l, level), takenOnPath(c, l, level, count)));
}

// Returns path l's part of the weight of the unchosen variables. Subtracting from the total could cancel every digit.
static float restOnPath(const Chain *c, int l, int count) {
    float rest = 0;
    for (int level = 0; level < c->levels; level++) {
        rest += restInBlock(c, l, level, count);
    }
    return rest;
}

// Draws a variable by weight from those that are not among the first `count` chosen.
static int drawAnother(const Chain *c, int count, ulong counter) {
    float total = 0;
    for (int l = 0; l < count; l++) {
        total += restOnPath(c, l, count);
    }
    float target = randomShare(c, counter + MOST_LEVELS) * total;
    float before = 0;
    int path = 0;
    int height = 0;
    for (int l = 0; l < count; l++) {
        for (int level = 0; level < c->levels; level++) {
            float rest = restInBlock(c, l, level, count);
            if (rest > 0 && before <= target) {
                path = l;
                height = level;
            }
            before += rest;
        }
    }
    return descend(c, height, blockOnPath(c, path, height), takenOnPath(c, path, height, count), counter);
}

// The items draw side by side, with replacement.
static void draw(const Chain *c, int count, ulong counter) {
    SHARE(l, 0, count) {
        c->board->chosen[l] = descend(c, c->levels - 1, 0, 0, counter + l * NUMBERS_PER_DRAW);
    }
}

// Drawing each repeat again from the rest makes that an exact draw without replacement.
static void replaceRepeats(const Chain *c, int count, ulong counter) {
    local int *chosen = c->board->chosen;
    for (int l = 1; l < count; l++) {
        bool repeat = false;
        for (int k = 0; k < l; k++) {
            repeat |= chosen[k] == chosen[l];
        }
        if (repeat) {
            chosen[l] = drawAnother(c, l, counter + l * NUMBERS_PER_DRAW + MOST_LEVELS);
        }
    }
}

// ---- Flips

static void shiftSlope(const Chain *c, global int *slopes, int k, int amount) {
    ADD(slopes[k], amount);
    MARK(c->stale[k >> BLOCK_BITS]);
}

// Variable j has become the only set member of a set, or has stopped being it. This takes every `stride`-th member.
static void shiftMembers(const Chain *c, int set, int j, int step, int offset, int stride) {
    global const int *starts = c->model + c->model[MEMBER_STARTS] + set;
    for (int p = starts[0] + offset, end = starts[1]; p < end; p += stride) {
        if (c->model[p] != j) {
            shiftSlope(c, c->unitSlope, c->model[p], step);
        }
    }
}

// Moves this item's share of j's pairs and sets. Returns one set whose members it leaves to the whole group, or NONE.
static int moveUnitRows(const Chain *c, int j, int step) {
    global const int *neighbours = c->model + c->model[NEIGHBOUR_STARTS] + 2 * j;
    int firstMinus = neighbours[1];
    SHARE(p, neighbours[0], neighbours[2]) {
        shiftSlope(c, c->unitSlope, c->model[p], p < firstMinus ? step : -step);
    }
    int countBits = c->model[COUNT_BITS];
    uint own = ((uint) j << countBits) + 1;
    int left = NONE;
    global const int *sets = c->model + c->model[SET_STARTS] + j;
    SHARE(p, sets[0], sets[1]) {
        int set = c->model[p];
        uint others = as_uint(c->tally[set]) - (step < 0 ? own : 0);
        c->tally[set] = as_int(others + (step > 0 ? own : 0));
        uint count = others & ((1u << countBits) - 1);
        if (count == 1) {
            shiftSlope(c, c->unitSlope, others >> countBits, step);
        } else if (count == 0 && left == NONE) {
            left = set;
        } else if (count == 0) {
            shiftMembers(c, set, j, step, 0, 1);
        }
    }
    return left;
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

static int slopeShare(const Chain *c, Row row, long others, long coefficient) {
    int shift = c->model[SLOPE_SHIFT];
    long cap = c->model[SLOPE_CAP];
    long difference = penalty(row, others + coefficient) - penalty(row, others);
    return (int) clamp((difference + ((1L << shift) >> 1)) >> shift, -cap, cap);
}

// Corrects the slopes of a row that j's entry has just moved. This takes every `stride`-th of the row's entries, which
// come largest first, as far as they exceed the slack.
static void reslope(const Chain *c, int entry, int j, int step, int offset, int stride) {
    int i = c->model[entry];
    Row row = rowAt(c, i);
    long after = c->activity[i];
    long before = after - step * c->numbers[entry];
    long slack = -max(excess(row, before), excess(row, after));
    global const int *starts = c->model + c->model[ROW_STARTS] + i;
    for (int p = starts[0] + offset, end = starts[1]; p < end && (long) abs(c->numbers[p]) > slack; p += stride) {
        int k = c->model[p];
        if (k != j) {
            long coefficient = c->numbers[p];
            long own = c->direction[k] < 0 ? coefficient : 0;
            int change = slopeShare(c, row, after - own, coefficient) - slopeShare(c, row, before - own, coefficient);
            if (change != 0) {
                shiftSlope(c, c->generalSlope, k, change);
            }
        }
    }
}

// Moves this item's share of j's general rows. Returns one entry whose row it leaves to the whole group, or NONE.
static int moveGeneralRows(const Chain *c, int j, int step, Change *change) {
    int left = NONE;
    global const int *column = c->model + c->model[COLUMN_STARTS] + j;
    SHARE(entry, column[0], column[1]) {
        int i = c->model[entry];
        Row row = rowAt(c, i);
        long before = c->activity[i];
        long after = before + step * c->numbers[entry];
        c->activity[i] = after;
        change->generalViolation += penalty(row, after) - penalty(row, before);
        change->violatedRows += (excess(row, after) > row.tolerance) - (excess(row, before) > row.tolerance);
        if (left == NONE) {
            left = entry;
        } else {
            reslope(c, entry, j, step, 0, 1);
        }
    }
    return left;
}

// The first half of a flip, in which the items share out j's rows. Returns j's step. Its own flip keeps its slopes.
static int moveRows(const Chain *c, int j, Change *change) {
    int step = c->direction[j];
    change->objective += step * c->numbers[c->model[COSTS] + j];
    change->unitViolation += step * c->unitSlope[j];
    c->board->setToShare[get_local_id(0)] = moveUnitRows(c, j, step);
    c->board->entryToShare[get_local_id(0)] = moveGeneralRows(c, j, step, change);
    return step;
}

// The second half, in which they share out the entries of the rows that they left, so that no long row falls to one item.
static void finishRows(const Chain *c, int j, int step) {
    global const int *sets = c->model + c->model[SET_STARTS] + j;
    for (int other = 0, busy = min(ITEMS, sets[1] - sets[0]); other < busy; other++) {
        if (c->board->setToShare[other] != NONE) {
            shiftMembers(c, c->board->setToShare[other], j, step, get_local_id(0), ITEMS);
        }
    }
    global const int *column = c->model + c->model[COLUMN_STARTS] + j;
    for (int other = 0, busy = min(ITEMS, column[1] - column[0]); other < busy; other++) {
        reslope(c, c->board->entryToShare[other], j, step, get_local_id(0), ITEMS);
    }
    if (IS_LEADER) {
        c->direction[j] = -step;
        MARK(c->stale[j >> BLOCK_BITS]);
    }
}

// ---- The Metropolis-Hastings test

// Returns the log of the probability of drawing the chosen variables in this order now, over that before their flips.
static float logProposalRatio(const Chain *c, int count) {
    local const Board *board = c->board;
    float before = 0;
    float after = 0;
    for (int l = 0; l < count; l++) {
        before += board->restBefore[l];
        after += board->restAfter[l];
    }
    float ratio = 0;
    for (int l = count - 1; l >= 0; l--) {
        float back = c->tree[board->chosen[l]];
        before += board->weightBefore[l];
        after += back;
        // The quotients of clamped weights can be beyond a float, and their logs cannot.
        float4 logs = log((float4) (back, after, board->weightBefore[l], before));
        ratio += (logs.x - logs.y) - (logs.z - logs.w);
    }
    return ratio;
}

// The leader's part of a step. A rejection flips the variables again. Returns the change in energy over tau.
static float decide(const Chain *c, global long *ledger, Change change, int count, long step) {
    local Board *board = c->board;
    for (int other = 1; other < (c->model[GENERAL_ROWS] > 0 ? ITEMS : 1); other++) {
        change.generalViolation += board->violationChange[other];
        change.violatedRows += board->violatedChange[other];
    }
    float violation = (float) change.unitViolation + (float) change.generalViolation * c->reals[VIOLATION_UNIT];
    float rise = (float) change.objective * c->reals[COST_UNIT] * c->perCost + violation * c->perViolation;
    float chance = 1 - randomShare(c, step * NUMBERS_PER_STEP + ACCEPTANCE_NUMBER);
    if (!(log(chance) <= logProposalRatio(c, count) - rise)) {
        board->afterDecision = MOVE_ROWS;
        return 0;
    }
    ledger[OBJECTIVE] += change.objective;
    ledger[UNIT_VIOLATION] += change.unitViolation;
    ledger[GENERAL_VIOLATION] += change.generalViolation;
    ledger[VIOLATED_ROWS] += change.violatedRows;
    ledger[ACCEPTED]++;
    board->afterDecision = NEXT_STEP;
    if (ledger[UNIT_VIOLATION] == 0 && ledger[VIOLATED_ROWS] == 0 && ledger[OBJECTIVE] < ledger[BEST_OBJECTIVE]) {
        ledger[BEST_OBJECTIVE] = ledger[OBJECTIVE];
        ledger[BEST_STEP] = step + 1;
        board->afterDecision = KEEP_BEST;
    }
    return rise;
}

kernel __attribute__((reqd_work_group_size(ITEMS, 1, 1))) void sample(
        global const int *restrict model,
        global const long *restrict numbers,
        global const float *restrict reals,
        global int *ints,
        global long *activities,
        global float *trees,
        global long *ledgers,
        global float *rises,
        global const float *restrict aims,
        int risesPerChain,
        long firstStep,
        int steps) {
    local Board board;
    int index = get_group_id(0);
    int levels = model[LEVELS];
    int treeSize = model[LEVEL_STARTS + levels];
    global int *own = ints + index * model[CHAIN_INTS];
    global long *ledger = ledgers + index * LEDGER;
    const Chain chain = {
        model, numbers, reals,
        own, own + model[UNIT_SLOPES], own + model[GENERAL_SLOPES], own + model[TALLIES], own + model[STALE_BLOCKS],
        activities + index * model[GENERAL_ROWS], trees + index * treeSize, &board,
        levels, aims[index * AIM + PER_COST], aims[index * AIM + PER_VIOLATION], ledger[KEY]};
    const Chain *c = &chain;

    // The group goes through the phases together, and meets at the one barrier after each. With barriers in nested loops
    // and branches, PoCL 3.1 took minutes to build this kernel, and built it wrongly.
    int phase = CLEAR;
    int turn = 0; // The flip or the level that the phase is at.
    int done = -1;
    int count = 0;
    int step = 0;
    int proposing = 0;
    Change change = {0, 0, 0, 0};
    while (done < steps) {
        ulong counter = (firstStep + done) * NUMBERS_PER_STEP;
        int next = NEXT_STEP;
        if (phase == CLEAR) {
            clearTree(c);
            next = WEIGH;
        } else if (phase == DRAW) {
            count = model[FLIPS] - (model[FLIPS] % 2 == 0 && randomShare(c, counter + PARITY_NUMBER) * ODD_STEP_EVERY < 1);
            draw(c, count, counter + DRAW_NUMBERS);
            change = (Change) {0, 0, 0, 0};
            proposing = 1;
            next = REPLACE_REPEATS;
        } else if (phase == REPLACE_REPEATS) {
            if (IS_LEADER) {
                replaceRepeats(c, count, counter + DRAW_NUMBERS);
            }
            next = MOVE_ROWS;
        } else if (phase == MOVE_ROWS) {
            SHARE(l, 0, proposing && turn == 0 ? count : 0) {
                board.weightBefore[l] = c->tree[board.chosen[l]];
                board.restBefore[l] = restOnPath(c, l, count);
            }
            step = moveRows(c, board.chosen[turn], &change);
            next = FINISH_ROWS;
        } else if (phase == FINISH_ROWS) {
            finishRows(c, board.chosen[turn++], step);
            next = turn < count ? MOVE_ROWS : WEIGH;
        } else if (phase == WEIGH || phase == SUM) {
            if (phase == WEIGH) {
                weighStaleBlocks(c);
                turn = 2;
            } else {
                sumLevel(c, turn++);
            }
            next = turn < levels ? SUM : proposing ? MEASURE : NEXT_STEP;
            turn = turn < levels ? turn : 0;
        } else if (phase == MEASURE) {
            SHARE(l, 0, count) {
                board.restAfter[l] = restOnPath(c, l, count);
            }
            board.violationChange[get_local_id(0)] = change.generalViolation;
            board.violatedChange[get_local_id(0)] = change.violatedRows;
            proposing = 0;
            next = DECIDE;
        } else if (phase == DECIDE) {
            if (IS_LEADER) {
                float rise = decide(c, ledger, change, count, firstStep + done);
                if (risesPerChain > 0) {
                    rises[index * risesPerChain + done] = rise;
                }
            }
        } else { // KEEP_BEST
            SHARE(j, 0, model[LEVEL_STARTS + 1]) {
                own[model[BEST_DIRECTIONS] + j] = own[j];
            }
        }
        barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);
        next = phase == DECIDE ? board.afterDecision : next;
        done += next == NEXT_STEP;
        phase = next == NEXT_STEP ? DRAW : next;
    }
}
