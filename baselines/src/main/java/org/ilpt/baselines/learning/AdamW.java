package org.ilpt.baselines.learning;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.ilpt.baselines.binary.DataFile;

/** AdamW (Loshchilov and Hutter, ICLR 2019) with AMSGrad (Reddi, Kale and Kumar, ICLR 2018). DJL has not the two together. */
final class AdamW {
    private static final double DECAY = 5e-5;

    private static final double BETA_1 = 0.9;
    private static final double BETA_2 = 0.999;
    private static final double EPSILON = 1e-8;

    private final double[] mean;
    private final double[] square;
    private final double[] largestSquare;
    private int steps;

    AdamW(int size) {
        this(new double[size], new double[size], new double[size], 0);
    }

    private AdamW(double[] mean, double[] square, double[] largestSquare, int steps) {
        this.mean = mean;
        this.square = square;
        this.largestSquare = largestSquare;
        this.steps = steps;
    }

    /** Moves the weights that are trained. */
    void step(NetworkWeights weights, double[] gradient, double rate) {
        steps++;
        double meanBias = 1 - Math.pow(BETA_1, steps);
        double squareBias = 1 - Math.pow(BETA_2, steps);
        for (NetworkWeights.Matrix matrix : weights.matrices.values()) {
            for (int k = matrix.offset(); matrix.role() != NetworkWeights.Role.STATISTIC && k < matrix.end(); k++) {
                mean[k] = BETA_1 * mean[k] + (1 - BETA_1) * gradient[k];
                square[k] = BETA_2 * square[k] + (1 - BETA_2) * gradient[k] * gradient[k];
                largestSquare[k] = Math.max(largestSquare[k], square[k]);
                double direction = mean[k] / meanBias / (Math.sqrt(largestSquare[k] / squareBias) + EPSILON);
                weights.values[k] -= rate * (DECAY * weights.values[k] + direction);
            }
        }
    }

    void writeTo(DataOutput out) throws IOException {
        for (double[] values : List.of(mean, square, largestSquare)) {
            DataFile.writeDoubles(out, values);
        }
        out.writeInt(steps);
    }

    static AdamW readFrom(DataInput in, int size) throws IOException {
        return new AdamW(
                DataFile.readDoubles(in, size),
                DataFile.readDoubles(in, size),
                DataFile.readDoubles(in, size),
                in.readInt());
    }
}
