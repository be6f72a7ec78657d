package org.ilpt.harness.cli;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.ilpt.Device;
import org.ilpt.DeviceUse;
import org.ilpt.Model;
import org.ilpt.Result;
import org.ilpt.harness.settings.Algorithm;
import org.ilpt.harness.text.Numbers;
import org.ilpt.harness.text.Words;
import org.ilpt.reports.format.Decimals;

/** What {@code ilpt solve} prints. */
final class ResultText {
    private ResultText() {}

    static String plain(Result result) {
        StringBuilder text = new StringBuilder();
        line(text, "status", Words.spelling(result.status()));
        result.solution().ifPresent(best -> line(text, "objective", Numbers.readable(best.objective())));
        result.bound().ifPresent(bound -> line(text, "bound", Numbers.readable(bound)));
        result.gap().ifPresent(gap -> line(text, "gap", Numbers.percent(gap)));
        line(text, "steps", Long.toString(result.steps()));
        line(text, "seconds", Numbers.rounded(result.seconds()));
        result.diagnostics().acceptanceRate().ifPresent(rate -> line(text, "acceptance", Numbers.rounded(rate)));
        if (!result.diagnostics().swapRates().isEmpty()) {
            line(
                    text,
                    "swaps",
                    result.diagnostics().swapRates().stream()
                            .map(Numbers::rounded)
                            .collect(Collectors.joining(" ")));
        }
        result.diagnostics().deviceUse().ifPresent(use -> {
            line(
                    text,
                    "device",
                    Words.oneLine(use.hardware().name()) + ", " + Words.count(use.groupSize(), "item") + " and "
                            + use.bytesPerChain() + " bytes a chain");
            line(text, "in kernel", Numbers.rounded(use.kernelSeconds()) + " s in " + use.launches() + " launches");
        });
        return text.toString();
    }

    /** Every value is a number or a fixed word, so nothing needs escaping and no JSON library slows the start. */
    static String json(Algorithm algorithm, Device device, Model model, Result result) {
        OptionalDouble acceptance = result.diagnostics().acceptanceRate();
        return "{\"status\": \"" + Words.spelling(result.status())
                + "\", \"objective\": "
                + result.solution().map(best -> number(best.objective())).orElse("null")
                + ", \"sense\": \"" + Words.sense(model.sense())
                + "\", \"method\": \"" + algorithm.id()
                + "\", \"steps\": " + result.steps()
                + ", \"seconds\": " + number(result.seconds())
                + ", \"acceptance_rate\": " + number(acceptance.orElse(Double.NaN))
                + ", \"swap_rates\": "
                + result.diagnostics().swapRates().stream()
                        .map(ResultText::number)
                        .toList()
                + ", \"device\": \"" + Words.spelling(device)
                + "\", \"kernel_seconds\": "
                + number(result.diagnostics()
                        .deviceUse()
                        .map(DeviceUse::kernelSeconds)
                        .orElse(Double.NaN)) + ", \"bound\": "
                + number(result.bound().orElse(Double.NaN)) + ", \"gap\": "
                + number(result.gap().orElse(Double.NaN)) + "}\n";
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Decimals.exact(value) : "null";
    }

    private static void line(StringBuilder text, String name, String value) {
        text.append(String.format(Locale.ROOT, "%-11s %s%n", name, value));
    }
}
