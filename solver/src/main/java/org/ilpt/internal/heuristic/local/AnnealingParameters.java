package org.ilpt.internal.heuristic.local;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.ilpt.AutoPart;

/** The settings of an {@link Annealing}. No one choice suits all models, so a bandit picks among several. None is in the model's own units. */
final class AnnealingParameters {
    /** τ falls geometrically between these multiples of the mean cost, or of the mean reduced cost. */
    double firstTau = 0.03;

    double lastTau = 5e-4;
    boolean reducedCostUnit;

    /** Each period, a violated side's margin grows by the first share. If few rows are violated, all margins shrink by the second. */
    double marginRise = 0.1;

    double marginFall = 0.01;

    /** How many violated rows count as few at the start. By the end, only none does. */
    double fewViolated = 0.5;

    /** In units of the first τ, and of the current one. */
    double firstMargin = 30;

    double leastMargin = 0.5;

    /** The share of an inequality's dual value that lies under its margin. */
    double dualShare = 0.8;

    /** The share of proposals that begin in a violated row, while there is one. */
    double violatedRowShare = 0.2;

    /** The most variables in a compound move, and how many it compares for each repair. */
    int moveLength = 6;

    int repairChoices = 32;

    /** Whether a move is dropped once even a free repair of all that it broke would not save it. */
    boolean prunesMoves = true;

    private AnnealingParameters() {}

    /** Returns the settings that start hot enough to leave their start behind. */
    static List<AnnealingParameters> exploring() {
        return List.of(
                with(cool -> {
                    cool.marginFall = 0.003;
                    cool.fewViolated = 2;
                    cool.moveLength = 8;
                    cool.repairChoices = 16;
                    cool.prunesMoves = false;
                }),
                with(greedy -> {
                    greedy.firstTau = 0.01;
                    greedy.lastTau = 3e-4;
                    greedy.reducedCostUnit = true;
                    greedy.marginRise = 0.3;
                    greedy.dualShare = 1;
                    greedy.violatedRowShare = 0.7;
                    greedy.moveLength = 8;
                    greedy.repairChoices = 4096;
                }),
                with(longMoves -> {
                    longMoves.firstTau = 0.3;
                    longMoves.lastTau = 0.01;
                    longMoves.reducedCostUnit = true;
                    longMoves.marginFall = 0.03;
                    longMoves.firstMargin = 3;
                    longMoves.leastMargin = 0.1;
                    longMoves.violatedRowShare = 0.02;
                    longMoves.moveLength = 16;
                }),
                with(cold -> {
                    cold.firstTau = 0.001;
                    cold.lastTau = 2e-5;
                    cold.marginRise = 0.03;
                    cold.repairChoices = 8;
                    cold.prunesMoves = false;
                }),
                with(noDuals -> {
                    noDuals.firstTau = 0.1;
                    noDuals.lastTau = 0.03;
                    noDuals.marginFall = 0.005;
                    noDuals.firstMargin = 5;
                    noDuals.leastMargin = 0.05;
                    noDuals.dualShare = 0;
                    noDuals.violatedRowShare = 0.02;
                }),
                with(slowWeights -> {
                    slowWeights.reducedCostUnit = true;
                    slowWeights.marginRise = 0.03;
                    slowWeights.marginFall = 0.0015;
                    slowWeights.leastMargin = 0.05;
                }),
                with(hot -> {
                    hot.firstTau = 0.3;
                    hot.lastTau = 1e-3;
                    hot.marginRise = 0.05;
                    hot.marginFall = 0.015;
                    hot.fewViolated = 2;
                    hot.firstMargin = 3;
                    hot.leastMargin = 0.1;
                    hot.dualShare = 1;
                    hot.moveLength = 12;
                    hot.repairChoices = 16;
                    hot.prunesMoves = false;
                }));
    }

    /** Returns the settings that stay near their start. */
    static AnnealingParameters polishing() {
        return with(polish -> {
            polish.firstTau = 0.01;
            polish.lastTau = 3e-4;
            polish.firstMargin = 100;
            polish.dualShare = 1;
            polish.moveLength = 12;
        });
    }

    private static AnnealingParameters with(Consumer<AnnealingParameters> changes) {
        AnnealingParameters parameters = new AnnealingParameters();
        changes.accept(parameters);
        return parameters;
    }

    /** Turns off the parts that are named. Without adaptation, the weights stay high enough for most rows to hold. */
    AnnealingParameters without(Set<AutoPart> parts) {
        if (parts.contains(AutoPart.REPAIRS)) {
            moveLength = 1;
        }
        if (parts.contains(AutoPart.STEERING)) {
            marginRise = 0;
            marginFall = 0;
            fewViolated = 0;
            firstMargin = 30;
            dualShare = 1;
        }
        return this;
    }
}
