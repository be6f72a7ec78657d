package org.ilpt;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How the chains of a search behaved.
 *
 * @param acceptanceRate the share of proposals accepted, over all chains of one of the paper's schedules
 * @param acceptanceOverTime that share in about 50 stretches of the budget, in order
 * @param swapRates the share of swaps accepted between each ladder place and the next; empty without a ladder
 * @param stillViolated without a solution, the rows violated at the nearest point where a chain ended, worst first
 * @param deviceUse how the chains used an OpenCL or TornadoVM device, if they ran on one
 */
public record Diagnostics(
        OptionalDouble acceptanceRate,
        List<Acceptance> acceptanceOverTime,
        List<Double> swapRates,
        List<Violation> stillViolated,
        Optional<DeviceUse> deviceUse) {
    /** The diagnostics of a solver that runs no chains. */
    public static final Diagnostics NONE =
            new Diagnostics(OptionalDouble.empty(), List.of(), List.of(), List.of(), Optional.empty());

    public Diagnostics {
        acceptanceOverTime = List.copyOf(acceptanceOverTime);
        swapRates = List.copyOf(swapRates);
        stillViolated = List.copyOf(stillViolated);
    }
}
