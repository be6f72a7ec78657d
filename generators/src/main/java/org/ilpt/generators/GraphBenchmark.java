package org.ilpt.generators;

import java.util.Locale;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Sense;

/**
 * The maximum independent set problems on which discrete samplers are compared, with the parameters of Feng and Yang
 * (2025). The graphs of one set differ in size. There is one row for each edge, so that the linear penalty counts the edges
 * within the set, as that literature's energy does.
 */
enum GraphBenchmark {
    ER_700_800,
    ER_9000_11000,
    RB_SMALL,
    RB_LARGE;

    private static final double LEAST_TIGHTNESS = 0.3;

    /** The whole numbers from {@code least} to {@code most}. */
    private record Span(int least, int most) {
        int draw(RandomStream random) {
            return least + random.below(most - least + 1);
        }

        boolean contains(int number) {
            return least <= number && number <= most;
        }
    }

    String setName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    ModelBuilder generate(RandomStream random) {
        Graph graph = draw(random);
        ModelBuilder model = Model.builder().sense(Sense.MAXIMIZE);
        for (int node = 0; node < graph.nodeCount(); node++) {
            model.addBinary("x" + node, 1);
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int row = model.addRow("", Double.NEGATIVE_INFINITY, 1);
            model.addTerm(row, graph.firstEnd(edge), 1).addTerm(row, graph.secondEnd(edge), 1);
        }
        return model;
    }

    private Graph draw(RandomStream random) {
        return switch (this) {
            case ER_700_800 -> erdosRenyi(new Span(700, 800), 0.15, random);
            case ER_9000_11000 -> erdosRenyi(new Span(9000, 11000), 0.02, random);
            case RB_SMALL -> modelRb(new Span(200, 300), new Span(20, 24), new Span(5, 11), random);
            case RB_LARGE -> modelRb(new Span(800, 1200), new Span(40, 54), new Span(20, 24), random);
        };
    }

    private static Graph erdosRenyi(Span nodes, double edgeProbability, RandomStream random) {
        int count = nodes.draw(random);
        return new ErdosRenyi(count, edgeProbability * (count - 1)).draw(random);
    }

    /** Draws the number and the size of the cliques again until their product is among the {@code nodes}. */
    private static Graph modelRb(Span nodes, Span cliques, Span sizes, RandomStream random) {
        while (true) {
            int count = cliques.draw(random);
            int size = sizes.draw(random);
            if (nodes.contains(count * size)) {
                double tightness = LEAST_TIGHTNESS + (1 - LEAST_TIGHTNESS) * random.uniform();
                return new UnforcedRb(count, size, tightness).draw(random);
            }
        }
    }
}
