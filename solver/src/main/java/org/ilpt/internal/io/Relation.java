package org.ilpt.internal.io;

/** How the left side of a row or bound compares with the right. */
public enum Relation {
    AT_MOST,
    AT_LEAST,
    EQUAL;

    /** Returns the same relation as seen from the other side. */
    public Relation reversed() {
        return this == EQUAL ? EQUAL : this == AT_MOST ? AT_LEAST : AT_MOST;
    }

    /** Returns the lower limit that the right side sets. */
    public double lower(double side) {
        return this == AT_MOST ? Double.NEGATIVE_INFINITY : side;
    }

    /** Returns the upper limit that the right side sets. */
    public double upper(double side) {
        return this == AT_LEAST ? Double.POSITIVE_INFINITY : side;
    }
}
