package org.ilpt.baselines;

import org.ilpt.baselines.process.ChildLoop;

/** The main class of a baseline's child JVM. */
final class Child {
    private Child() {}

    /** Takes the name of a {@link Baseline} constant. */
    public static void main(String[] args) {
        ChildLoop.run(Baseline.valueOf(args[0])::load);
    }
}
