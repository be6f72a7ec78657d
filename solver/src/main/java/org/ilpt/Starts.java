package org.ilpt;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ilpt.internal.io.text.Messages;

/** Carries a solution of one model over to another. See {@link Solution#asStartFor}. */
final class Starts {
    private Starts() {}

    static Solution carry(Solution start, Model model, Consumer<String> warnings) {
        int count = model.statedVariableCount();
        Optional<Solution> byPosition = start.statedCount == count
                ? Optional.of(Solution.of(model, Arrays.copyOf(start.values(), count)))
                : start.values().length == model.variableCount()
                        ? Optional.of(Solution.of(model, start.values()))
                        : Optional.empty();
        if (start.statedCount == count && start.names.agree(model.names, count)) {
            return byPosition.orElseThrow();
        }
        int[] source = IntStream.range(0, count)
                .map(j -> model.variableName(j).isEmpty() ? Names.ABSENT : start.names.find(model.variableName(j)))
                .toArray();
        Optional<String> obstacle = start.names
                .repeated()
                .or(model.names::repeated)
                .map(name -> "several variables are named " + Messages.quote(name))
                .or(() -> Arrays.stream(source).allMatch(j -> j == Names.ABSENT)
                        ? Optional.of("its model and this one share no name")
                        : Optional.empty());
        if (obstacle.isPresent()) {
            String cause = "the start cannot be matched by name, as " + obstacle.get();
            String remedy = "; give each variable a name of its own, the same in both models";
            Solution taken = byPosition.orElseThrow(() -> new InputException(
                    cause + ", and it has " + start.statedCount + " values for " + count + " variables" + remedy));
            warnings.accept(cause + ", and is taken by position" + remedy);
            return taken;
        }
        Solution byName = Solution.of(
                model,
                Arrays.stream(source)
                        .mapToDouble(j -> j == Names.ABSENT ? Double.NaN : start.value(j))
                        .toArray());
        // A caller who means positions is promised a result that is no worse than a feasible start.
        if (byPosition.isPresent() && cost(model, byPosition.get()) < cost(model, byName)) {
            warnings.accept(
                    "the start's names differ from the model's, and it is taken by position, which gives a better "
                            + "feasible point than by name; check that it is for this model");
            return byPosition.get();
        }
        return byName;
    }

    /** Returns the objective as a minimum, or infinity for a point that is infeasible or has open values. */
    private static double cost(Model model, Solution point) {
        return Checker.check(model, point).feasible()
                ? model.sense().sign() * point.objective()
                : Double.POSITIVE_INFINITY;
    }
}
