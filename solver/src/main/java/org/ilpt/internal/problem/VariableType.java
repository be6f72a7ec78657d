package org.ilpt.internal.problem;

/** The values that a variable may take between its bounds. */
public enum VariableType {
    CONTINUOUS,
    /** Declared continuous, but integral in some optimal solution because the other variables are. */
    IMPLIED_INTEGER,
    INTEGER
}
