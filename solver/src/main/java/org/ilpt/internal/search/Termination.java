package org.ilpt.internal.search;

/** What a method has to say when it ends, beside the solutions that it gave to the {@link Incumbents}. */
public record Termination(Proof proof, long steps, SearchDiagnostics diagnostics) {
    /** Ends a search that has no diagnostics. */
    public Termination(Proof proof, long steps) {
        this(proof, steps, SearchDiagnostics.NONE);
    }
}
