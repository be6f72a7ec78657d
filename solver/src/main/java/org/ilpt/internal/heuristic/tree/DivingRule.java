package org.ilpt.internal.heuristic.tree;

/** How a dive chooses a fractional variable and its direction (Berthold, 2006). */
enum DivingRule {
    /** The largest fractional part goes up. */
    LARGEST_FRACTION,
    /** The value nearest to an integer goes there. */
    FRACTIONAL,
    /** The value nearest to the incumbent's goes there (Danna, Rothberg and Le Pape, 2005). */
    GUIDED,
    /** The least rise in cost for each row of the column goes against its cost. */
    VECTOR_LENGTH,
    /** The largest product of the two estimated rises goes the cheaper way. This one suits a proof. */
    PSEUDOCOST
}
