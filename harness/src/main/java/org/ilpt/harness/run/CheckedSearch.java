package org.ilpt.harness.run;

import org.ilpt.Checker;
import org.ilpt.Model;
import org.ilpt.Options;
import org.ilpt.Result;
import org.ilpt.Solution;
import org.ilpt.Status;
import org.ilpt.Verdict;
import org.ilpt.harness.methods.Algorithm;
import org.ilpt.harness.text.Words;

/** A search whose result is trusted only once the {@link Checker} agrees. */
@FunctionalInterface
public interface CheckedSearch {
    /** The methods themselves. */
    CheckedSearch REAL = Algorithm::solve;

    Result unchecked(Algorithm algorithm, Model model, Options options);

    /** Searches, and throws {@link IllegalStateException} if the method's answer is wrong. */
    default Result solve(Algorithm algorithm, Model model, Options options) {
        Result result = unchecked(algorithm, model, options);
        boolean claimed = result.status() != Status.INFEASIBLE && result.status() != Status.UNKNOWN;
        if (claimed != result.solution().isPresent()) {
            throw new IllegalStateException(algorithm.id() + " says " + Words.spelling(result.status()) + " and gives "
                    + (claimed ? "no" : "a") + " solution");
        }
        if (claimed) {
            Solution solution = result.solution().orElseThrow();
            Verdict verdict = Checker.check(model, solution);
            if (!verdict.feasible()) {
                throw new IllegalStateException("the checker refuses the solution of " + algorithm.id() + ": it breaks "
                        + Words.quote(verdict.violations().get(0).name()));
            }
            if (Math.abs(verdict.objective() - solution.objective()) > 1e-6 * (1 + Math.abs(verdict.objective()))) {
                throw new IllegalStateException("the checker finds the objective " + verdict.objective() + " where "
                        + algorithm.id() + " gives " + solution.objective());
            }
        }
        return result;
    }
}
