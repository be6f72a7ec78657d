package org.ilpt.harness.experiment;

import java.util.OptionalInt;
import org.ilpt.baselines.Expert;
import org.ilpt.baselines.learning.Trainer;
import org.ilpt.harness.instances.Instances;
import org.ilpt.harness.settings.Settings;

/**
 * A set of a training file at one scale. Its first instances are for the test and the next for validation, so that more
 * instances leave those as they are.
 *
 * @param instances how many are used in all
 * @param written the settings that the file gives it
 */
public record TrainingSet(
        Instances set,
        int instances,
        int test,
        int validation,
        Expert expert,
        Trainer.Settings trainer,
        Settings written) {
    /** The paper's protocol, which is the default. */
    static final Expert PAPER_EXPERT = new Expert(10, 10, OptionalInt.empty(), 3600, 0, 90, 240);

    static final Trainer.Settings PAPER_TRAINER = new Trainer.Settings(30, 32, 0.001, 0);

    private static final int PAPER_INSTANCES = 896;

    /** Returns its name in tables, and at the start of its policies' files. */
    public String name() {
        return nameOf(set);
    }

    static String nameOf(Instances set) {
        return set instanceof Instances.Generated generated ? generated.set().name() : set.name();
    }

    /** Tells whether training on {@code trainingInstances} instances does less than the paper's protocol. */
    public boolean isReduced(int trainingInstances) {
        return trainingInstances < PAPER_INSTANCES
                || expert.firstTime() < PAPER_EXPERT.firstTime()
                || expert.steps() < PAPER_EXPERT.steps()
                || expert.stepTime() < PAPER_EXPERT.stepTime()
                || expert.guideTime() > 0
                || expert.negatives() < PAPER_EXPERT.negatives()
                || expert.repairTime() < PAPER_EXPERT.repairTime()
                || trainer.epochs() < PAPER_TRAINER.epochs();
    }

    /** Returns the seconds that one instance takes if every step of local branching improves it. The repairs of negative samples are not counted. */
    public double seconds() {
        return expert.firstTime() + expert.steps() * (expert.guideTime() + expert.stepTime());
    }
}
