package org.ilpt;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** How the chains of a search behaved. It is immutable. Only ilpt implements this, so a later release may add methods. */
public interface Diagnostics {
    /** Returns the share of proposals accepted, over all chains of one of the paper's schedules. */
    OptionalDouble acceptanceRate();

    /** Returns that share in about 50 stretches of the budget, in order. */
    List<Acceptance> acceptanceOverTime();

    /** Returns the share of swaps accepted between each rung of the ladder and the next, or nothing without a ladder. */
    List<Double> swapRates();

    /** Returns, without a solution, the rows violated at the nearest point where a chain ended, worst first. */
    List<Violation> stillViolated();

    /** Returns what each of {@link Method#AUTO}'s heuristics did, of those that ran. */
    List<HeuristicStatistics> heuristics();

    /** Returns how the chains used an OpenCL or TornadoVM device, if they ran on one. */
    Optional<DeviceUse> deviceUse();
}
