package org.ilpt.harness.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.ilpt.Model;
import org.ilpt.harness.experiment.RunSpec;
import org.ilpt.harness.settings.Settings;
import org.ilpt.reports.format.Decimals;
import org.ilpt.reports.format.PlanRow;

/**
 * The hashes that name runs. Each is the first 96 bits of a SHA-256 over fields that cannot run into each other.
 * Stored results are found by them, so what they hash must never change.
 */
public final class Keys {
    private static final int BYTES = 12;

    private final MessageDigest digest;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 13);

    private Keys() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    /** Hashes a model's numbers, and the variables' names that its solution files use. Other names do not count. */
    public static String ofModel(Model model) {
        Keys hash = new Keys();
        hash.whole(model.sense().sign()).real(model.offset());
        hash.whole(model.variableCount());
        for (int j = 0; j < model.variableCount(); j++) {
            hash.text(model.variableName(j)).whole(model.isInteger(j) ? 1 : 0);
            hash.real(model.cost(j)).real(model.lower(j)).real(model.upper(j));
        }
        for (int i = 0; i < model.rowCount(); i++) {
            hash.real(model.rowLower(i)).real(model.rowUpper(i)).whole(model.rowEnd(i));
            for (int entry = model.rowStart(i); entry < model.rowEnd(i); entry++) {
                hash.whole(model.entryVariable(entry)).real(model.entryCoefficient(entry));
            }
        }
        return hash.hex();
    }

    /** Hashes all that decides a run's outcome. Labels, the names of sets and a policy's path do not, so renaming repeats nothing. */
    public static String ofRun(RunSpec run, String modelHash) {
        return ofRun(
                modelHash,
                run.algorithm().identity(run.settings()),
                run.algorithm().keyedSettings(run.settings()).toString(),
                run.budget(),
                run.seed());
    }

    /** Returns whether a row's run was on the model with this hash. A command's row does not hold enough to tell. */
    static boolean isOn(PlanRow row, String modelHash) {
        Settings budget = Settings.verbatim("threads", Long.toString(row.threads()))
                .and(
                        row.timeLimit() == null
                                ? Settings.verbatim("steps", String.valueOf(row.stepLimit()))
                                : Settings.verbatim("time-limit", Decimals.exact(row.timeLimit())));
        return row.key().equals(ofRun(modelHash, row.method(), row.settings(), budget, row.seed()));
    }

    /** Hashes some names: for a stored run, which must not take the key of a run here, or a model that cannot be read. */
    public static String ofNames(String... names) {
        Keys hash = new Keys();
        Stream.of(names).forEach(hash::text);
        return hash.hex();
    }

    private static String ofRun(String modelHash, String method, String settings, Settings budget, long seed) {
        return new Keys()
                .text(modelHash)
                .text(method)
                .text(settings)
                .text(budget.toString())
                .whole(seed)
                .hex();
    }

    private Keys whole(long value) {
        if (!buffer.hasRemaining()) {
            flush();
        }
        buffer.putLong(value);
        return this;
    }

    private Keys real(double value) {
        return whole(Double.doubleToLongBits(value + 0.0));
    }

    private Keys text(String value) {
        byte[] bytes = value.getBytes(UTF_8);
        whole(bytes.length).flush();
        digest.update(bytes);
        return this;
    }

    private void flush() {
        digest.update(buffer.flip());
        buffer.clear();
    }

    private String hex() {
        flush();
        return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
    }
}
