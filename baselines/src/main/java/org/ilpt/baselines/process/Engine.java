package org.ilpt.baselines.process;

/** A solver as the child JVM drives it. */
public interface Engine {
    /** How long {@link #release} may take. */
    int RELEASE_SECONDS = 5;

    /**
     * Solves the job on no more than its threads. It reports the start once it holds the model, and each better solution
     * at once. An {@link IllegalStateException} gives a cause for the user to read.
     */
    Outcome solve(Job job, ParentChannel progress);

    /** Ends any search and hands back its licence, before the JVM ends. Another thread calls it. */
    default void release() {}

    /** Keeps results from being recorded under a version that did not produce them. */
    static void requireVersion(String found, String expected) {
        if (!found.equals(expected)) {
            throw new IllegalStateException("the class path holds " + found + "; use " + expected);
        }
    }
}
