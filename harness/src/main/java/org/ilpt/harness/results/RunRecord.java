package org.ilpt.harness.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.ilpt.Model;
import org.ilpt.Result;
import org.ilpt.Sense;
import org.ilpt.Solution;
import org.ilpt.harness.text.Numbers;
import org.ilpt.harness.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code runs/KEY.json}.
 *
 * @param run the run as it was planned when it ran
 * @param commit the code that ran it
 * @param cpu the processor that ran it, and then the device if it used one
 */
public record RunRecord(
        PlanRow run,
        String sense,
        String status,
        @Nullable Double objective,
        long steps,
        double seconds,
        @Nullable Double acceptanceRate,
        List<Double> swapRates,
        String commit,
        String cpu) {

    static final List<String> COLUMNS = List.of(
            "sense", "status", "objective", "steps", "seconds", "acceptance_rate", "swap_rates", "commit", "cpu");

    static RunRecord of(PlanRow run, Model model, Result result, Manifest manifest) {
        OptionalDouble acceptance = result.diagnostics().acceptanceRate();
        return new RunRecord(
                run,
                spelling(model.sense()),
                Words.spelling(result.status()),
                result.solution().map(Solution::objective).orElse(null),
                result.steps(),
                result.seconds(),
                acceptance.isPresent() ? acceptance.getAsDouble() : null,
                result.diagnostics().swapRates(),
                manifest.commit(),
                manifest.cpu()
                        + result.diagnostics()
                                .deviceUse()
                                .map(use -> " with " + use.hardware().name())
                                .orElse(""));
    }

    static String spelling(Sense sense) {
        return sense == Sense.MINIMIZE ? "min" : "max";
    }

    /** Returns the objective, negated if the model maximises. */
    Optional<Double> asMinimum() {
        return Optional.ofNullable(objective).map(value -> sense.equals(spelling(Sense.MINIMIZE)) ? value : -value);
    }

    /** Returns the fields of {@code runs.csv} that follow the plan's. */
    List<String> fields() {
        return List.of(
                Csv.text(sense),
                Csv.text(status),
                Csv.number(objective),
                Long.toString(steps),
                Csv.number(seconds),
                Csv.number(acceptanceRate),
                swapRates.stream().map(Numbers::exact).collect(Collectors.joining(" ")),
                Csv.text(commit),
                Csv.text(cpu));
    }
}
