package org.ilpt.generators;

/** The parts of an {@link InstanceSet}. They share no seed. */
public enum Split {
    /** The instances on which to choose settings. */
    VALIDATION,
    /** The instances on which to report results. */
    TEST,
    /** The instances on which to train a learned method. */
    TRAINING
}
