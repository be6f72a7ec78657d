package org.ilpt.reports.internal.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LineStyleTest {
    @Test
    void sixteenLabelsHaveClearlyDifferentColours() {
        List<Color> colours =
                LineStyle.byLabel(Samples.panels(Panel.Kind.GAP_BY_TIME, 2, Samples.labels(16))).values().stream()
                        .map(style -> style.colour(true))
                        .toList();
        assertThat(colours).hasSize(16);
        for (int i = 0; i < colours.size(); i++) {
            assertThat(difference(colours.get(i), Color.WHITE)).isGreaterThan(40);
            for (int j = 0; j < i; j++) {
                assertThat(difference(colours.get(i), colours.get(j)))
                        .as("%d and %d", i, j)
                        .isGreaterThan(25);
            }
        }
    }

    @Test
    void aMethodsFirstLabelHasItsColourWhereverItStands() {
        Map<String, LineStyle> styles = LineStyle.byLabel(List.of(
                Samples.panel(
                        Panel.Kind.GAP_BY_TIME, Samples.line("mine", "command", 1, 1), Samples.line("SA", "sa", 1, 1)),
                Samples.panel(
                        Panel.Kind.GAP_BY_TIME,
                        Samples.line("hot", "sa", 1, 1),
                        Samples.line("SCIP", "scip", 1, 1),
                        Samples.line("auto", "auto", 1, 1))));
        assertThat(styles.get("auto").colour(true)).isEqualTo(Color.BLACK);
        assertThat(styles.get("SA").colour(true)).isEqualTo(new Color(0x0072B2));
        assertThat(styles.get("SCIP").colour(true)).isEqualTo(new Color(0xCC79A7));
        assertThat(styles.values().stream().map(style -> style.colour(true))).doesNotHaveDuplicates();
        assertThat(styles.keySet())
                .filteredOn(label -> styles.get(label).stroke(true).getDashArray() == null)
                .containsExactly("SA", "hot", "auto");
    }

    /** Returns the distance in CIELAB, in which about 2 is just noticeable. */
    private static double difference(Color a, Color b) {
        double[] p = lab(a);
        double[] q = lab(b);
        return Math.hypot(p[0] - q[0], Math.hypot(p[1] - q[1], p[2] - q[2]));
    }

    private static double[] lab(Color colour) {
        double r = linear(colour.getRed());
        double g = linear(colour.getGreen());
        double b = linear(colour.getBlue());
        double x = perceived((0.4124 * r + 0.3576 * g + 0.1805 * b) / 0.9505);
        double y = perceived(0.2126 * r + 0.7152 * g + 0.0722 * b);
        double z = perceived((0.0193 * r + 0.1192 * g + 0.9505 * b) / 1.089);
        return new double[] {116 * y - 16, 500 * (x - y), 200 * (y - z)};
    }

    private static double linear(int channel) {
        double share = channel / 255.0;
        return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
    }

    private static double perceived(double share) {
        return share > 0.008856 ? Math.cbrt(share) : 7.787 * share + 16 / 116.0;
    }
}
