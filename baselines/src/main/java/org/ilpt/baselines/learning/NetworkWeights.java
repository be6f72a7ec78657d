package org.ilpt.baselines.learning;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/**
 * A network's numbers, as named matrices in one array. A layer y = x W + b has the matrices {@code NAME.weight} and
 * {@code NAME.bias}. The order of the array is that of policy files.
 */
final class NetworkWeights {
    static final int WIDTH = 64;
    static final int HEADS = 8;

    static final String VARIABLE = "variable";
    static final String ROW = "row";
    static final String EDGE = "edge";

    /** The two halves of the convolution. */
    static final String TO_ROWS = "to-rows";

    static final String TO_VARIABLES = "to-variables";

    /** How a matrix gets its values. */
    enum Role {
        /** Trained, and orthogonal at first (Saxe, McClelland and Ganguli, 2014). */
        WEIGHT,
        /** Trained, and standard normal at first. */
        VECTOR,
        /** Measured on the training data before the first epoch, and 1 until then. */
        STATISTIC
    }

    /** A matrix, stored row after row from an offset on. */
    record Matrix(Role role, int offset, int rows, int columns) {
        int end() {
            return offset + rows * columns;
        }
    }

    final LearnedMethod method;
    final Map<String, Matrix> matrices = new LinkedHashMap<>();
    final double[] values;
    private int size;

    /** Creates zeros. */
    NetworkWeights(LearnedMethod method) {
        this.method = method;
        input(VARIABLE, method.staticFeatures() + History.FEATURES);
        layer(VARIABLE + ".second", WIDTH);
        input(ROW, BasicFeatures.OF_ROW);
        layer(ROW + ".second", WIDTH);
        input(EDGE, BasicFeatures.OF_EDGE);
        for (String half : List.of(TO_ROWS, TO_VARIABLES)) {
            if (method == LearnedMethod.IL_LNS) {
                layer(half + ".receiver", WIDTH);
                add(half + ".edge.weight", Role.WEIGHT, WIDTH, WIDTH);
                add(half + ".sender.weight", Role.WEIGHT, WIDTH, WIDTH);
                add(half + ".message-factor", Role.STATISTIC, 1, 1);
                layer(half + ".message", WIDTH);
                add(half + ".sum-factor", Role.STATISTIC, 1, 1);
            } else {
                layer(half + ".sender", WIDTH);
                add(half + ".sender-attention", Role.VECTOR, 1, WIDTH);
                add(half + ".edge-attention", Role.VECTOR, 1, WIDTH);
            }
            layer(half + ".first", 2 * WIDTH);
            layer(half + ".second", WIDTH);
        }
        layer("output.first", WIDTH);
        add("output.second.weight", Role.WEIGHT, WIDTH, 1);
        values = new double[size];
    }

    /** Returns the weights from which training starts. */
    static NetworkWeights initial(LearnedMethod method, Random random) {
        NetworkWeights weights = new NetworkWeights(method);
        for (Matrix matrix : weights.matrices.values()) {
            for (int k = matrix.offset(); k < matrix.end(); k++) {
                weights.values[k] = matrix.role() == Role.STATISTIC ? 1 : random.nextGaussian();
            }
            if (matrix.role() == Role.WEIGHT) {
                weights.orthonormalise(matrix);
            }
        }
        return weights;
    }

    /**
     * Returns the head that reads a channel of the sender (part 1) or of the edge (part 2). The heads cut the receiver's,
     * the sender's and the edge's channels, in a row, into equal slices. The receiver's terms cancel in the softmax.
     */
    static int head(int part, int channel) {
        return (part * WIDTH + channel) / (3 * WIDTH / HEADS);
    }

    Matrix matrix(String name) {
        return Objects.requireNonNull(matrices.get(name), name);
    }

    double[] get(String name) {
        return Arrays.copyOfRange(values, matrix(name).offset(), matrix(name).end());
    }

    void set(String name, double... content) {
        System.arraycopy(content, 0, values, matrix(name).offset(), content.length);
    }

    /** Returns (x - mean) × factor for the features x of each variable, row or edge. */
    float[][] standardise(String input, float[][] features) {
        double[] mean = get(input + ".mean");
        double[] factor = get(input + ".factor");
        float[][] standard = new float[features.length][mean.length];
        for (int node = 0; node < features.length; node++) {
            for (int k = 0; k < mean.length; k++) {
                standard[node][k] = (float) ((features[node][k] - mean[k]) * factor[k]);
            }
        }
        return standard;
    }

    private void input(String name, int features) {
        add(name + ".mean", Role.STATISTIC, 1, features);
        add(name + ".factor", Role.STATISTIC, 1, features);
        layer(name + ".first", features);
    }

    private void layer(String name, int inputs) {
        add(name + ".weight", Role.WEIGHT, inputs, WIDTH);
        add(name + ".bias", Role.VECTOR, 1, WIDTH);
    }

    private void add(String name, Role role, int rows, int columns) {
        matrices.put(name, new Matrix(role, size, rows, columns));
        size += rows * columns;
    }

    /** Gram-Schmidt on the rows or the columns, whichever are fewer. */
    private void orthonormalise(Matrix matrix) {
        boolean byRows = matrix.rows() <= matrix.columns();
        int length = Math.max(matrix.rows(), matrix.columns());
        int between = byRows ? matrix.columns() : 1;
        int along = byRows ? 1 : matrix.columns();
        for (int v = 0; v < Math.min(matrix.rows(), matrix.columns()); v++) {
            int own = matrix.offset() + v * between;
            for (int u = 0; u <= v; u++) {
                int other = matrix.offset() + u * between;
                double product = 0;
                for (int k = 0; k < length; k++) {
                    product += values[own + k * along] * values[other + k * along];
                }
                // Against itself, the vector loses all but one unit of its length.
                double share = u < v ? product : 1 - 1 / Math.sqrt(product);
                for (int k = 0; k < length; k++) {
                    values[own + k * along] -= share * values[other + k * along];
                }
            }
        }
    }
}
