package org.ilpt.baselines.learning;

/** The two learned searches. Each fixes its features, network, loss and rule of selection. */
public enum LearnedMethod {
    /**
     * Sonnerat, Wang, Ktena, Bartunov and Nair, "Learning a Large Neighborhood Search Algorithm for Mixed Integer
     * Programs", 2021: the basic features, messages that are summed, cross-entropy, and sampling.
     */
    IL_LNS("il-lns"),
    /**
     * Huang, Ferber, Tian, Dilkina and Steiner, "Searching Large Neighborhoods for Integer Linear Programs with
     * Contrastive Learning", ICML 2023: Khalil's features too, attention, InfoNCE, and greedy selection.
     */
    CL_LNS("cl-lns");

    private final String id;

    LearnedMethod(String id) {
        this.id = id;
    }

    /** Returns the name that {@code --method} takes. */
    public String id() {
        return id;
    }

    /** Returns how many of a variable's features, from the first, it reads. Those of the incumbents come after them. */
    int staticFeatures() {
        return BasicFeatures.OF_VARIABLE + (this == CL_LNS ? KhalilFeatures.COUNT : 0);
    }

    /** Tells whether its loss is defined on a state. */
    boolean learnsFrom(State state) {
        return this == IL_LNS || !state.negatives().isEmpty();
    }
}
