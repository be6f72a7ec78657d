// The tree of the proposal's weights: its upkeep, and the draw from it.

static float sum(float16 weights) {
    float8 eight = weights.lo + weights.hi;
    float4 four = eight.lo + eight.hi;
    float2 two = four.lo + four.hi;
    return two.x + two.y;
}

// Returns a level above the leaves.
static SUM_SPACE float *levelAt(const Chain *c, int level) {
    return c->sums + (AT(LEVEL_STARTS + level) - AT(LEVEL_STARTS + 1));
}

static float16 blockAt(const Chain *c, int level, int block) {
    return level == 0 ? ((LEAF_SPACE const float16 *) c->leaves)[block] : ((SUM_SPACE const float16 *) levelAt(c, level))[block];
}

static void markStale(const Chain *c, int j) {
    if (!IS_DENSE && !MARK(c->isStale[nodeAbove(j, 1)])) {
        c->staleBlocks[ADD(c->board->staleCount, 1)] = nodeAbove(j, 1);
    }
}

// ---- Weights

// Neighbouring items take the quarters of their blocks in different orders, and so use different banks of the memory.
// Each order pairs the quarters as `sum` does, which leaves the total the same to the last bit.
#define QUARTER(q) (ITEMS == 1 ? (q) : (q) ^ (ITEM >> 1 & 3))
#define QUARTERS(type, at) (type) (at(QUARTER(0)), at(QUARTER(1)), at(QUARTER(2)), at(QUARTER(3)))

// Returns the weights of a block of variables in this item's order, with 0 for those in the mask `absent`.
static float16 weigh(const Chain *c, int block, uint bits, uint absent) {
#define UNIT(q) ((DELTA_SPACE const int4 *) c->unitDelta)[4 * block + (q)]
#define GENERAL(q) ((DELTA_SPACE const int4 *) c->generalDelta)[4 * block + (q)]
#define COST(q) ((global const float4 *) (c->reals + RELATIVE_COSTS))[4 * block + (q)]
#define SIGNS(mask, q) as_int4((uint4) ((mask) >> 4 * (q)) << (uint4) (31, 30, 29, 28))
#define IS_ONE(q) SIGNS(bits, q)
#define IS_ABSENT(q) SIGNS(absent, q)
    float16 delta = convert_float16(QUARTERS(int16, UNIT));
    if (HAS_GENERAL_ROWS) {
        delta = fma(convert_float16(QUARTERS(int16, GENERAL)), c->reals[DELTA_UNIT], delta);
    }
    // A weight is exp(-change / 2), for the flip's change in energy over tau. These exponents are to the base 2.
    float scale = -0.5f * M_LOG2E_F;
    float16 fromZero = fma(QUARTERS(float16, COST), scale * c->perCost, delta * (scale * c->perViolation));
    float16 exponent = as_float16(as_int16(fromZero) ^ (QUARTERS(int16, IS_ONE) & INT_MIN)) - LOG_WEIGHT_OFFSET * M_LOG2E_F;
    exponent = fmin(fmax(exponent, SMALLEST_LOG_WEIGHT * M_LOG2E_F), LARGEST_LOG_WEIGHT * M_LOG2E_F);
    return select(native_exp2(exponent), (float16) 0, QUARTERS(int16, IS_ABSENT));
}

// Weighs the stale blocks without a proposal's chosen variables, and each of those apart. The root then holds the weight of
// all others, where subtracting from the total could cancel every digit.
static void weighStaleBlocks(const Chain *c) {
    local Board *board = c->board;
    SHARE(k, board->pass == PROPOSE ? -board->count : 0, IS_DENSE ? BLOCKS : board->staleCount) {
        int j = k < 0 ? board->variable[~k] : 0;
        int block = k < 0 ? nodeAbove(j, 1) : IS_DENSE ? k : c->staleBlocks[k];
        uint bits = c->bits[block];
        float16 weights = weigh(c, block, bits, k < 0 ? ~bitOf(j) : bits ^ bits >> BLOCK);
        float total = sum(weights);
        if (k < 0) {
            board->weightAfter[~k] = total;
        } else {
            LEAF_SPACE float4 *quarters = (LEAF_SPACE float4 *) c->leaves + 4 * block;
            quarters[QUARTER(0)] = weights.lo.lo;
            quarters[QUARTER(1)] = weights.lo.hi;
            quarters[QUARTER(2)] = weights.hi.lo;
            quarters[QUARTER(3)] = weights.hi.hi;
            c->sums[block] = total;
            c->isStale[block] = 0;
        }
    }
}

// Sums a level's nodes that are above stale blocks, or all of them if they are fewer.
static void sumLevel(const Chain *c, int level) {
    int all = (AT(LEVEL_STARTS + level) - AT(LEVEL_STARTS + level - 1)) >> BLOCK_BITS;
    if (!IS_DENSE && level < HEIGHT - 1 && c->board->staleCount < all) {
        SHARE(k, 0, c->board->staleCount) {
            int node = nodeAbove(c->staleBlocks[k], level - 1);
            PUT(levelAt(c, level)[node], sum(blockAt(c, level - 1, node)));
        }
    } else {
        SHARE(node, 0, all) {
            levelAt(c, level)[node] = sum(blockAt(c, level - 1, node));
        }
    }
}

// Returns the variables of an accepted step to the tree. A step that has one flip less repeats its first.
static void reinsert(const Chain *c, int count) {
    int chosen[L];
    UNROLLED(l, L) {
        chosen[l] = c->board->variable[l < count ? l : 0];
        c->leaves[chosen[l]] = c->board->weightAfter[l < count ? l : 0];
        c->bits[nodeAbove(chosen[l], 1)] ^= l < count ? bitOf(chosen[l]) << BLOCK : 0;
    }
    UNROLLED(below, HEIGHT - 1) {
        float sums[L];
        UNROLLED(l, L) {
            sums[l] = sum(blockAt(c, below, nodeAbove(chosen[l], below + 1)));
        }
        UNROLLED(l, L) {
            levelAt(c, below + 1)[nodeAbove(chosen[l], below + 1)] = sums[l];
        }
    }
}

// ---- The draw

// A binary search by weight: what is left of its target, the weight that it has picked, and the weight that it has not.
typedef struct {
    float target;
    float picked;
    float others;
} Search;

// Tells whether the target falls in the second of two weights. A 0 is never picked.
static int picksSecond(Search *search, float2 weights) {
    int picks = weights.y > 0 && search->target >= weights.x;
    search->target -= picks ? weights.x : 0;
    search->picked = picks ? weights.y : weights.x;
    search->others += picks ? weights.x : weights.y;
    return picks;
}

// Picks one of a block's nodes by weight, with a share in [0, 1), through the partial sums of `sum`.
static int pick(Search *search, float16 weights, float share) {
    float8 eight = weights.lo + weights.hi;
    float4 four = eight.lo + eight.hi;
    float2 two = four.lo + four.hi;
    search->target = share * (two.x + two.y);
    search->others = 0;
    int bit0 = picksSecond(search, two);
    float4 ofEight = bit0 ? eight.odd : eight.even;
    float8 ofAll = bit0 ? weights.odd : weights.even;
    int bit1 = picksSecond(search, bit0 ? four.odd : four.even);
    float4 quartet = bit1 ? ofAll.odd : ofAll.even;
    int bit2 = picksSecond(search, bit1 ? ofEight.odd : ofEight.even);
    return bit0 | bit1 << 1 | bit2 << 2 | picksSecond(search, bit2 ? quartet.odd : quartet.even) << 3;
}

// Draws a step's variables by weight, and flips their values. Each leaves the tree, so the draw is without replacement.
static void draw(const Chain *c) {
    local Board *board = c->board;
    int count = L - (L % 2 == 0 && board->randoms[PARITY_NUMBER] * ODD_STEP_EVERY < 1);
    ROLLED for (int l = 0; l < count; l++) {
        Search searches[HEIGHT];
        int j = 0;
        UNROLLED(depth, HEIGHT) {
            int level = HEIGHT - 1 - depth;
            j = j * BLOCK + pick(&searches[level], blockAt(c, level, j), board->randoms[DRAW_NUMBERS + l * HEIGHT + level]);
        }
        c->leaves[j] = 0;
        float rest = searches[0].others;
        UNROLLED(below, HEIGHT - 1) {
            levelAt(c, below + 1)[nodeAbove(j, below + 1)] = rest;
            rest += searches[below + 1].others;
        }
        board->restBefore = rest;
        board->weightBefore[l] = searches[0].picked;
        board->variable[l] = j;
        board->move[l] = turn(c, j);
    }
    board->count = count;
    board->drawn++;
}
