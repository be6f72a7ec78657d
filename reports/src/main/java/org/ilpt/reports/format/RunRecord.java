package org.ilpt.reports.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ilpt.reports.format.CsvFile.Column;
import org.jspecify.annotations.Nullable;

/**
 * A finished run: the content of {@code runs/KEY.json}, and a row of {@code runs.csv}. A JSON file that lacks a
 * component is damaged, so one that a later release adds needs a default.
 *
 * @param objective the checked solution's value in the model's own sense
 * @param bound a value that the method proved no solution to be better than
 * @param gap |objective − bound| / max(|objective|, |bound|, 1)
 * @param roundTrips how often a replica went from the last rung to the target and back, if that was recorded
 * @param barrier the sum of the neighbours' rates of rejected swaps, if that was recorded
 * @param reheats how often a chain was reheated, if the schedule does that
 * @param usedSettings the {@link Pairs} that a sampler used after its defaults, as options of {@code ilpt solve} take them
 * @param startUp the seconds until a command had read its model, if it said when
 * @param commit the code that ran it
 * @param cpu the processor that ran it, and then the device if it used one
 * @param solverVersion the version of a baseline or a command, or empty for ilpt's own methods
 */
public record RunRecord(
        PlanRow run,
        String sense,
        String status,
        @Nullable Double objective,
        @CsvField(required = false, last = true) @Nullable Double bound,
        @CsvField(required = false, last = true) @Nullable Double gap,
        long steps,
        double seconds,
        @Nullable Double acceptanceRate,
        List<Double> swapRates,
        @CsvField(required = false, last = true) @Nullable Long roundTrips,
        @CsvField(required = false, last = true) @Nullable Double barrier,
        @CsvField(required = false, last = true) @Nullable Long reheats,

        @CsvField(required = false, last = true, syntax = CsvField.Syntax.PAIRS)
        String usedSettings,

        @CsvField(required = false, last = true) @Nullable Double startUp,
        @CsvField(required = false) String commit,
        @CsvField(required = false) String cpu,
        @CsvField(required = false) String ilptVersion,
        @CsvField(required = false) String solverVersion,
        @CsvField(required = false) String jdk) {
    /** How the solver version of a learned method ends if its policy had less training than the paper's. */
    public static final String REDUCED_TRAINING = " (reduced training)";

    public static final CsvFile<RunRecord> FILE = new RecordColumns<>(RunRecord.class).file("runs.csv");

    /** The columns that follow the plan's. */
    static final List<Column<RunRecord>> OUTCOME =
            FILE.columns().subList(PlanRow.FILE.columns().size(), FILE.columns().size());

    /** Throws {@link IllegalArgumentException} if the sense, the status and the objective do not fit together. */
    public RunRecord {
        maximises(sense);
        boolean solved = switch (status) {
            case "feasible", "optimal", "unbounded" -> true;
            case "infeasible", "unknown" -> false;
            default ->
                throw new IllegalArgumentException(
                        "status is '" + status + "', not feasible, optimal, unbounded, infeasible or unknown");
        };
        if (solved == (objective == null)) {
            throw new IllegalArgumentException(
                    "status is " + status + ", but there is " + (solved ? "no" : "an") + " objective");
        }
    }

    /** Makes a record with no diagnostics of a sampler, and no start-up. */
    public RunRecord(
            PlanRow run,
            String sense,
            String status,
            @Nullable Double objective,
            @Nullable Double bound,
            @Nullable Double gap,
            long steps,
            double seconds,
            @Nullable Double acceptanceRate,
            List<Double> swapRates,
            String commit,
            String cpu,
            String ilptVersion,
            String solverVersion,
            String jdk) {
        this(
                run,
                sense,
                status,
                objective,
                bound,
                gap,
                steps,
                seconds,
                acceptanceRate,
                swapRates,
                null,
                null,
                null,
                "",
                null,
                commit,
                cpu,
                ilptVersion,
                solverVersion,
                jdk);
    }

    /** Returns the record of a run in a folder, or nothing if it is absent or damaged. */
    public static Optional<RunRecord> read(Path folder, String key) {
        return Json.read(
                        Layout.RunFiles.RECORDS.of(folder, key),
                        RunRecord.class,
                        "bound",
                        "gap",
                        "round_trips",
                        "barrier",
                        "reheats",
                        "used_settings",
                        "start_up")
                .filter(record -> record.run().key().equals(key));
    }

    static boolean maximises(String sense) {
        if (!sense.equals("min") && !sense.equals("max")) {
            throw new IllegalArgumentException("sense is '" + sense + "', not min or max");
        }
        return sense.equals("max");
    }

    public String toJson() {
        return Json.text(this);
    }

    /** Returns the same outcome under another row of a plan. */
    public RunRecord as(PlanRow planned) {
        return new RunRecord(
                planned,
                sense,
                status,
                objective,
                bound,
                gap,
                steps,
                seconds,
                acceptanceRate,
                swapRates,
                roundTrips,
                barrier,
                reheats,
                usedSettings,
                startUp,
                commit,
                cpu,
                ilptVersion,
                solverVersion,
                jdk);
    }

    public boolean claimsOptimal() {
        return status.equals("optimal");
    }

    public boolean claimsUnbounded() {
        return status.equals("unbounded");
    }

    public boolean claimsInfeasible() {
        return status.equals("infeasible");
    }

    /** Returns the objective as a minimum, or nothing without a solution. */
    public OptionalDouble minimum() {
        return objective == null ? OptionalDouble.empty() : OptionalDouble.of(asMinimum(objective));
    }

    /** Negates a value if the model maximises. Zero stays positive. */
    public double asMinimum(double value) {
        return maximises(sense) ? 0 - value : value;
    }
}
