package org.ilpt.baselines.learning;

import java.io.DataInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ilpt.baselines.binary.DataFile;

/** All that changes in training, so that one which resumes ends as it would have without the break. */
final class Checkpoint {
    private static final DataFile FILE =
            new DataFile("checkpoint", 1, "delete it, and 'ilpt train' starts that policy again");

    /** The rate halves after more than this many epochs without a better validation loss. */
    private static final int PATIENCE = 20;

    final NetworkWeights weights;

    /** The weights after the epoch with the least validation loss. */
    final NetworkWeights best;

    final AdamW optimiser;
    final List<Trainer.Epoch> epochs;

    /** The states done in the present epoch, and the sum of their losses. */
    int position;

    double lossSum;

    Checkpoint(NetworkWeights initial) {
        this(initial, new NetworkWeights(initial.method), new AdamW(initial.values.length), List.of());
    }

    private Checkpoint(NetworkWeights weights, NetworkWeights best, AdamW optimiser, List<Trainer.Epoch> epochs) {
        this.weights = weights;
        this.best = best;
        this.optimiser = optimiser;
        this.epochs = new ArrayList<>(epochs);
    }

    void endEpoch(double validationLoss) {
        if (epochs.stream().allMatch(earlier -> validationLoss < earlier.validationLoss())) {
            System.arraycopy(weights.values, 0, best.values, 0, weights.values.length);
        }
        epochs.add(new Trainer.Epoch(lossSum / position, validationLoss));
        position = 0;
        lossSum = 0;
    }

    /** Returns the learning rate that the epochs so far have left of the first. */
    double rate(double first) {
        double rate = first;
        double least = Double.POSITIVE_INFINITY;
        int stale = 0;
        for (Trainer.Epoch epoch : epochs) {
            stale = epoch.validationLoss() < least ? 0 : stale + 1;
            least = Math.min(least, epoch.validationLoss());
            if (stale > PATIENCE) {
                rate /= 2;
                stale = 0;
            }
        }
        return rate;
    }

    void write(Path file) {
        FILE.write(file, out -> {
            DataFile.writeDoubles(out, weights.values);
            DataFile.writeDoubles(out, best.values);
            optimiser.writeTo(out);
            out.writeInt(epochs.size());
            for (Trainer.Epoch epoch : epochs) {
                out.writeDouble(epoch.trainingLoss());
                out.writeDouble(epoch.validationLoss());
            }
            out.writeInt(position);
            out.writeDouble(lossSum);
        });
    }

    static Checkpoint read(Path file, LearnedMethod method) {
        return FILE.read(file, in -> {
            NetworkWeights weights = readWeights(in, method);
            Checkpoint read = new Checkpoint(
                    weights,
                    readWeights(in, method),
                    AdamW.readFrom(in, weights.values.length),
                    DataFile.readList(in, epoch -> new Trainer.Epoch(epoch.readDouble(), epoch.readDouble())));
            read.position = in.readInt();
            read.lossSum = in.readDouble();
            return read;
        });
    }

    private static NetworkWeights readWeights(DataInput in, LearnedMethod method) throws IOException {
        NetworkWeights weights = new NetworkWeights(method);
        System.arraycopy(DataFile.readDoubles(in, weights.values.length), 0, weights.values, 0, weights.values.length);
        return weights;
    }
}
