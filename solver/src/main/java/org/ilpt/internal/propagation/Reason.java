package org.ilpt.internal.propagation;

/** A constraint that has tightened a bound, or that the bounds violate. */
public interface Reason {
    /**
     * Names bounds from before a place in the trail that, with this constraint, imply {@code term >= value}. For a violated
     * constraint the term is {@link Trail#NONE}. Returns the work.
     */
    long explain(int term, double value, int before, ConflictAnalysis analysis);
}
