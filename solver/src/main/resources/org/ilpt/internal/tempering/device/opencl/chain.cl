// A chain's state as its work-group sees it. The kernel is OpenCL C 1.2 with no extension.
// Layout.java and Variant.java define the upper-case names that these files do not.
// Floats are summed in a fixed order and all else is whole, so a chain's path depends on neither ITEMS nor STAGED.

// Otherwise a compiler may fuse a product and a sum in the build for one group size, and not in that for another.
#pragma OPENCL FP_CONTRACT OFF

#define ITEM ((int) get_local_id(0))
#define IS_LEADER (ITEM == ITEMS - 1)
#define MEET barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE)

// Most loops make one or two turns, and are quickest as they are written.
#define ROLLED _Pragma("unroll 1")
#define SHARE(k, from, to) ROLLED for (int k = (from) + ITEM, k##End = (to); k < k##End; k += ITEMS)
#define UNROLLED(k, count) _Pragma("unroll") for (int k = 0; k < (count); k++)

#define NONE (-1)

// ADD and MARK give the value before. Several items may PUT the same value.
#if ITEMS == 1
#define ADD(place, amount) (((place) += (amount)) - (amount))
#define MARK(flag) ((flag) ? 1 : (flag)++)
#define PUT(place, value) ((place) = (value))
#else
#define ADD(place, amount) atomic_add(&(place), amount)
#define MARK(flag) atomic_xchg(&(flag), 1)
#define PUT(place, value) atomic_xchg(&(place), value)
#endif

// What the group does in a pass: weigh the first point, make a step's flips, take them back, or leave.
enum { BEGIN, PROPOSE, UNDO, END };

// The start of the model's ints. As an argument of the kernel it needs no loads and no registers.
typedef struct {
    int at[HEADER];
} Header;

// A row that a flip has moved, whose other variables' deltas must follow. They are the model's ints from `start` to `end`.
typedef struct {
    int start;
    int end;
    int flip;
#if HAS_GENERAL_ROWS
    int entry; // The flipped variable's entry in a general row, or NONE in a set.
    long activityBefore;
#endif
} Task;

// What the items of a group tell each other.
typedef struct {
    long counters[COUNTERS];
    Task tasks[2][MOST_TASKS]; // The short rows, and those with more entries than the group has items.
    int taskCount[2];
    int staleCount;
    int pass;
    int isBest; // Whether the point before this pass is the best so far, and has yet to be kept.

    int drawn; // The steps that this launch has begun.
    int count; // The flips of the last one.
    int variable[L];
    int move[L]; // 1 or -1.

    float weightBefore[L];
    float weightAfter[L];
    float restBefore; // The weight of all other variables.

    long costChange[L];
    int changes[CHANGES]; // That of the unit rows counts in halves.
    float randoms[DRAW_NUMBERS + L * HEIGHT];
} Board;

// One item's view of its chain.
typedef struct {
    Header header;
    global const int *model;
    global const long *numbers;
    global const float *reals;
    global long *activity;
    DELTA_SPACE int *unitDelta;
    DELTA_SPACE int *generalDelta;
    TALLY_SPACE uint *tally;
    LEAF_SPACE float *leaves;
    SUM_SPACE float *sums; // The tree's other levels.

    // For each block of leaves, its variables' values in the low half, and those before a proposal in the high half.
    // The halves so differ for the chosen variables, and they always do for padding. Neither has a weight in the tree.
    SUM_SPACE uint *bits;
    global uint *bestBits;

    SUM_SPACE int *isStale;
    SUM_SPACE int *staleBlocks;
    local Board *board;
    float perCost;
    float perViolation;
} Chain;

#define AT(field) (c->header.at[field])
#define BLOCKS (AT(LEVEL_STARTS + 1) >> BLOCK_BITS)

static int nodeAbove(int j, int level) {
    return j >> BLOCK_BITS * level;
}

static uint bitOf(int j) {
    return 1u << (j & (BLOCK - 1));
}

// Flips a variable's value, and returns the 1 or -1 by which it moves.
static int turn(const Chain *c, int j) {
    return (c->bits[nodeAbove(j, 1)] ^= bitOf(j)) & bitOf(j) ? 1 : -1;
}
