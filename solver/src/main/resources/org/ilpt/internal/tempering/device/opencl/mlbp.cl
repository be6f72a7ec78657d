// MLBP-L with one work-group for each chain: the Metropolis-Hastings test, and a launch of many steps.

// Computes the numbers of the next decision and draw, from the chain's SplitMix64 stream. Each is in [0, 1). The last
// items do this, while the first weigh.
static void computeRandoms(local Board *board, long firstStep) {
    ROLLED for (int k = ITEMS - 1 - ITEM; k < DRAW_NUMBERS + L * HEIGHT; k += ITEMS) {
        ulong z = board->counters[KEY] + ((firstStep + board->drawn) * NUMBERS_PER_STEP + k) * 0x9E3779B97F4A7C15UL;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9UL;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EBUL;
        board->randoms[k] = (float) (int) (z >> 40) * 0x1p-24f;
    }
}

// ---- The Metropolis-Hastings test

// A product of normal floats that may be beyond a float: mantissa * 2^exponent.
typedef struct {
    float mantissa;
    int exponent;
} Product;

static void multiply(Product *product, float factor) {
    product->mantissa *= as_float((as_int(factor) & 0x007FFFFF) | 0x3F800000);
    product->exponent += (as_int(factor) >> 23) - 127;
}

// Returns the log of the probability of drawing the chosen variables in this order now, over that before their flips and
// over `chance`.
static float logProposalRatio(const Chain *c, int count, float chance) {
    local const Board *board = c->board;
    float before = board->restBefore;
    float after = sum(blockAt(c, HEIGHT - 1, 0));
    Product numerator = {1, 0};
    Product denominator = {chance, 0};
    for (int l = count - 1; l >= 0; l--) {
        before += board->weightBefore[l];
        after += board->weightAfter[l];
        multiply(&numerator, board->weightAfter[l]);
        multiply(&numerator, before);
        multiply(&denominator, board->weightBefore[l]);
        multiply(&denominator, after);
    }
    return log(numerator.mantissa / denominator.mantissa) + (float) (numerator.exponent - denominator.exponent) * M_LN2_F;
}

// Tells whether the proposal is accepted, and notes the step's change in energy over tau.
static bool decide(const Chain *c, long firstStep, float *scaledChange) {
    local Board *board = c->board;
    local long *counters = board->counters;
    int count = L % 2 == 0 ? board->count : L; // A constant, where it can be.
    long objective = 0;
    for (int l = 0; l < count; l++) {
        objective += board->costChange[l];
    }
    int unit = board->changes[UNIT_CHANGE] / 2;
    ulong limbs = 0;
    for (int limb = LIMBS - 1; HAS_GENERAL_ROWS && limb >= 0; limb--) {
        limbs = (limbs << LIMB_BITS) + board->changes[GENERAL_CHANGE + limb];
    }
    long general = as_long(limbs);
    float violation = (float) unit + (HAS_GENERAL_ROWS ? (float) general * c->reals[VIOLATION_UNIT] : 0);
    *scaledChange = (float) objective * c->reals[COST_UNIT] * c->perCost + violation * c->perViolation;
    if (!(*scaledChange <= logProposalRatio(c, count, 1 - board->randoms[ACCEPTANCE_NUMBER]))) {
        for (int l = 0; l < count; l++) {
            board->move[l] = turn(c, board->variable[l]);
        }
        *scaledChange = 0;
        return false;
    }
    reinsert(c, count);
    counters[OBJECTIVE] += objective;
    counters[UNIT_VIOLATION] += unit;
    if (HAS_GENERAL_ROWS) {
        counters[GENERAL_VIOLATION] += general;
        counters[VIOLATED_ROWS] += board->changes[VIOLATED_CHANGE];
    }
    counters[ACCEPTED]++;
    if (counters[UNIT_VIOLATION] == 0 && counters[VIOLATED_ROWS] == 0 && counters[OBJECTIVE] < counters[BEST_OBJECTIVE]) {
        counters[BEST_OBJECTIVE] = counters[OBJECTIVE];
        counters[BEST_STEP] = firstStep + board->drawn;
        board->isBest = true;
    }
    return true;
}

// The leader's part: it decides on the proposal, if there is one, and unless that must be undone it draws the next.
static void lead(const Chain *c, long firstStep, int steps, global float *scaledChanges, bool reportsChanges) {
    local Board *board = c->board;
    int pass = board->drawn < steps ? PROPOSE : END;
    board->isBest = false;
    if (board->pass == PROPOSE) {
        float scaledChange;
        pass = decide(c, firstStep, &scaledChange) ? pass : UNDO;
        if (reportsChanges) {
            scaledChanges[board->drawn - 1] = scaledChange;
        }
    }
    UNROLLED(which, HAS_GENERAL_ROWS ? CHANGES : UNIT_CHANGE + 1) {
        board->changes[which] = 0;
    }
    board->staleCount = 0;
    board->taskCount[0] = 0;
    board->taskCount[1] = 0;
    board->pass = pass;
    if (pass == PROPOSE) {
        draw(c);
    }
}

// ---- A launch

// Copies whole blocks of ints or floats.
#define COPY(toSpace, to, fromSpace, from, size) \
    SHARE(k, 0, (size) / 4) { \
        ((toSpace int4 *) (to))[k] = ((fromSpace const int4 *) (from))[k]; \
    }

#define LEAF_COUNT AT(LEVEL_STARTS + 1)
#define SUM_COUNT (AT(LEVEL_STARTS + HEIGHT) - LEAF_COUNT)
#define DELTA_COUNT (AT(TALLIES) - AT(UNIT_DELTAS))
#define TALLY_COUNT (AT(BEST_DIRECTIONS) - AT(TALLIES))
#define PLACES (uint16) (0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15)

// Returns the mask of a block's negative numbers.
static uint maskOf(int16 numbers) {
    uint16 bits = as_uint16(numbers) >> 31 << PLACES;
    uint8 eight = bits.lo | bits.hi;
    uint4 four = eight.lo | eight.hi;
    return four.x | four.y | four.z | four.w;
}

static int16 directionsOf(uint ones, uint padding) {
    return (1 - 2 * as_int16((uint16) ones >> PLACES & 1)) * as_int16((uint16) ~padding >> PLACES & 1);
}

// Points the chain to its arrays. The first STAGED of these are in local memory: sums, deltas, tallies, leaves.
static void place(Chain *c, global int *own, global float *tree, local int *stage) {
#if STAGED > 0
    c->sums = (local float *) stage;
    c->isStale = stage + SUM_COUNT;
    stage += SUM_COUNT + AT(CHAIN_INTS) - AT(STALE_BLOCKS);
#else
    c->sums = tree + LEAF_COUNT;
    c->isStale = own + AT(STALE_BLOCKS);
#endif
#if STAGED > 1
    c->unitDelta = stage;
#else
    c->unitDelta = own + AT(UNIT_DELTAS);
#endif
#if STAGED > 2
    c->tally = (local uint *) stage + DELTA_COUNT;
#else
    c->tally = (global uint *) own + AT(TALLIES);
#endif
#if STAGED > 3
    c->leaves = (local float *) stage + DELTA_COUNT + TALLY_COUNT;
#else
    c->leaves = tree;
#endif
    c->generalDelta = c->unitDelta + (AT(GENERAL_DELTAS) - AT(UNIT_DELTAS));
    c->staleBlocks = c->isStale + BLOCKS;
    c->bits = (SUM_SPACE uint *) c->staleBlocks + BLOCKS;
    c->bestBits = (global uint *) own + AT(STALE_BLOCKS) + 3 * BLOCKS;
}

// The tallies follow the deltas, in either memory.
#define STAGED_INTS (STAGED > 2 ? DELTA_COUNT + TALLY_COUNT : STAGED > 1 ? DELTA_COUNT : 0)

// Takes up the chain where the last launch left it, with every block stale.
static void load(const Chain *c, global const int *own, global const long *counters) {
    local Board *board = c->board;
    COPY(DELTA_SPACE, c->unitDelta, global, own + AT(UNIT_DELTAS), STAGED_INTS)
    SHARE(node, 0, SUM_COUNT) {
        c->sums[node] = 0;
    }
    SHARE(block, 0, BLOCKS) {
        int16 directions = ((global const int16 *) own)[block];
        c->bits[block] = maskOf(directions) | maskOf(directions - 1) << BLOCK;
        c->staleBlocks[block] = block;
    }
    SHARE(k, 0, COUNTERS) {
        board->counters[k] = counters[k];
    }
    if (IS_LEADER) {
        board->staleCount = BLOCKS;
        board->drawn = 0;
        board->pass = BEGIN;
    }
}

// Leaves the chain in the form that the host reads.
static void store(const Chain *c, global int *own, global float *tree, global long *counters, long firstStep) {
    SHARE(block, 0, BLOCKS) {
        uint bits = c->bits[block];
        uint padding = bits ^ bits >> BLOCK;
        ((global int16 *) own)[block] = directionsOf(bits, padding);
        if (c->board->counters[BEST_STEP] > firstStep) {
            ((global int16 *) (own + AT(BEST_DIRECTIONS)))[block] = directionsOf(c->board->isBest ? bits : c->bestBits[block], padding);
        }
    }
    COPY(global, own + AT(UNIT_DELTAS), DELTA_SPACE, c->unitDelta, STAGED_INTS)
    COPY(global, tree + LEAF_COUNT, SUM_SPACE, c->sums, STAGED > 0 ? SUM_COUNT : 0)
    COPY(global, tree, LEAF_SPACE, c->leaves, STAGED > 3 ? LEAF_COUNT : 0)
    SHARE(k, 0, COUNTERS) {
        counters[k] = c->board->counters[k];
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
        int steps,
        Header header,
        local int16 *stage) {
    local Board board;
    int index = get_group_id(0);
    global int *own = ints + index * header.at[CHAIN_INTS];
    global float *tree = trees + index * header.at[LEVEL_STARTS + HEIGHT];
    global long *counters = allCounters + index * COUNTERS;
    Chain chain = {header, model, numbers, reals, activities + index * header.at[GENERAL_ROWS]};
    Chain *c = &chain;
    place(c, own, tree, (local int *) stage);
    c->board = &board;
    c->perCost = targets[index * TARGET + PER_COST];
    c->perViolation = targets[index * TARGET + PER_VIOLATION];
    load(c, own, counters);

    // Every pass meets at every barrier. With barriers in branches, PoCL 3.1 took minutes to build a kernel, and built it wrongly.
    while (true) {
        MEET;
        computeRandoms(&board, firstStep);
        weighStaleBlocks(c);
        MEET;
        UNROLLED(level, HEIGHT - 2) {
            sumLevel(c, level + 2);
            MEET;
        }
        if (IS_LEADER) {
            lead(c, firstStep, steps, scaledChanges + index * changesPerChain, changesPerChain > 0);
        }
        MEET;
        if (board.pass == END) {
            break;
        }
        SHARE(block, 0, board.isBest ? BLOCKS : 0) {
            c->bestBits[block] = c->bits[block] >> BLOCK;
        }
        moveUnitRows(c);
#if HAS_GENERAL_ROWS
        ROLLED for (int flip = 0; flip < L; flip++) {
            if (flip < board.count) {
                moveGeneralRows(c, flip);
            }
            MEET;
        }
#else
        MEET;
#endif
        spreadDeferred(c);
    }
    store(c, own, tree, counters, firstStep);
}
