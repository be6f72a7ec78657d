package org.ilpt.baselines.learning;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import org.ilpt.InputException;

/** Trains one policy by minibatch gradient descent, and keeps the weights with the least validation loss. */
public final class Trainer {
    private static final long CHECKPOINT_NANOS = 60_000_000_000L;

    /** The choices of a training. */
    public record Settings(int epochs, int batchSize, double learningRate, long seed) {}

    /** An epoch's mean losses. That of training is taken while the weights move. */
    public record Epoch(double trainingLoss, double validationLoss) {}

    /** Hears how far the training is. */
    public interface Listener {
        /**
         * Is called after each batch and each epoch.
         *
         * @param ended the epochs so far
         * @param share how much of the next one is done
         */
        void progress(List<Epoch> ended, double share);
    }

    private final LearnedMethod method;
    private final List<Trajectory.Example> training;
    private final List<Trajectory.Example> validation;
    private final Settings settings;
    private final Path file;
    private final Checkpoint checkpoint;

    /**
     * Resumes from the checkpoint file if it is there, which must be of the same states and of the same settings but for
     * the epochs.
     *
     * @throws InputException if the method can learn from no state, or the checkpoint is damaged
     */
    public Trainer(
            LearnedMethod method,
            List<Trajectory> training,
            List<Trajectory> validation,
            Settings settings,
            Path file) {
        this.method = method;
        this.training = examples(training, "training");
        this.validation = examples(validation, "validation");
        this.settings = settings;
        this.file = file;
        if (Files.exists(file)) {
            checkpoint = Checkpoint.read(file, method);
        } else {
            checkpoint = new Checkpoint(NetworkWeights.initial(method, new Random(settings.seed())));
            Calibration.calibrate(checkpoint.weights, this.training);
        }
    }

    /** Returns how many states it trains on. */
    public int states() {
        return training.size();
    }

    /** Returns the epochs that have ended. */
    public List<Epoch> epochs() {
        return List.copyOf(checkpoint.epochs);
    }

    /** Returns the best policy of those epochs, of which there must be one. */
    public Policy policy(Policy.Origin origin) {
        return new Policy(checkpoint.best, origin);
    }

    /** Does the epochs that are left, unless it is stopped first. Either way the checkpoint holds what was done. */
    public void run(int threads, Listener listener, BooleanSupplier stop) {
        if (checkpoint.epochs.size() < settings.epochs()) {
            run(Torch.loss(threads, false), listener, stop);
        }
    }

    void run(Loss loss, Listener listener, BooleanSupplier stop) {
        long saved = System.nanoTime();
        while (checkpoint.epochs.size() < settings.epochs() && !stop.getAsBoolean()) {
            if (checkpoint.position < training.size()) {
                doBatch(loss, stop);
            } else {
                validate(loss, stop);
            }
            listener.progress(epochs(), (double) checkpoint.position / training.size());
            if (System.nanoTime() - saved > CHECKPOINT_NANOS) {
                checkpoint.write(file);
                saved = System.nanoTime();
            }
        }
        checkpoint.write(file);
    }

    private void doBatch(Loss loss, BooleanSupplier stop) {
        List<Trajectory.Example> order = new ArrayList<>(training);
        Collections.shuffle(order, new Random(new Random(settings.seed()).nextLong() + checkpoint.epochs.size()));
        List<Trajectory.Example> batch = order.subList(
                checkpoint.position,
                checkpoint.position + Math.min(settings.batchSize(), order.size() - checkpoint.position));
        double[] gradient = new double[checkpoint.weights.values.length];
        sum(batch, example -> loss.addGradient(checkpoint.weights, example.graph(), example.state(), gradient), stop)
                .ifPresent(sum -> {
                    Arrays.setAll(gradient, k -> gradient[k] / batch.size());
                    checkpoint.optimiser.step(checkpoint.weights, gradient, checkpoint.rate(settings.learningRate()));
                    checkpoint.position += batch.size();
                    checkpoint.lossSum += sum;
                });
    }

    private void validate(Loss loss, BooleanSupplier stop) {
        sum(validation, example -> loss.value(checkpoint.weights, example.graph(), example.state()), stop)
                .ifPresent(sum -> checkpoint.endEpoch(sum / validation.size()));
    }

    /** Returns the sum of the losses, or nothing if it is stopped. */
    private OptionalDouble sum(
            List<Trajectory.Example> examples, ToDoubleFunction<Trajectory.Example> loss, BooleanSupplier stop) {
        double sum = 0;
        for (Trajectory.Example example : examples) {
            if (stop.getAsBoolean()) {
                return OptionalDouble.empty();
            }
            sum += loss.applyAsDouble(example);
        }
        if (!Double.isFinite(sum)) {
            throw new InputException("the loss of " + method.id()
                    + " is no longer finite; lower 'learning-rate', or scale the models' largest numbers down");
        }
        return OptionalDouble.of(sum);
    }

    private List<Trajectory.Example> examples(List<Trajectory> instances, String purpose) {
        List<Trajectory.Example> examples = Trajectory.examples(instances, method);
        if (examples.isEmpty()) {
            throw new InputException(
                    instances.stream().allMatch(instance -> instance.states().isEmpty())
                            ? "local branching improved no " + purpose
                                    + " instance; lower 'first-time', or raise 'step-time' or 'radius'"
                            : "no " + purpose + " state has the negative samples that " + method.id()
                                    + " needs, as they take a step that changes 7 variables or more; raise 'radius' or 'negatives'");
        }
        return examples;
    }
}
