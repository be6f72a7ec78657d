package org.ilpt.harness.cli.models;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.ilpt.Checker;
import org.ilpt.Model;
import org.ilpt.Solution;
import org.ilpt.Verdict;
import org.ilpt.Violation;
import org.ilpt.harness.cli.session.Exit;
import org.ilpt.harness.cli.session.Session;
import org.ilpt.harness.text.NumberText;
import org.ilpt.harness.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = {
            "Check a solution against a model.",
            "Prints the objective and the worst violations. Exits with 0 if it is feasible, else 1."
        },
        footer = "  ilpt check model.lp best.sol")
public final class CheckCommand implements Callable<Integer> {
    private final Session session;

    @Mixin
    private ModelArgument modelArgument;

    @Parameters(
            index = "1",
            paramLabel = "SOLUTION",
            description = "A solution file of MIPLIB, SCIP, Gurobi or HiGHS, or - for standard input.")
    private Path solutionFile;

    public CheckCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Model model = modelArgument.read(session);
        Solution solution = modelArgument.readSolution(session, model, solutionFile);
        Verdict verdict = Checker.check(model, solution);
        List<Violation> violations = verdict.violations();
        PrintWriter out = session.out();
        out.println(verdict.feasible() ? "feasible" : "not feasible: " + Words.count(violations.size(), "violation"));
        out.println("objective " + objectiveText(model, solution, verdict.objective()));
        ViolationText.list(violations, out::println);
        return verdict.feasible() ? Exit.OK : Exit.FAILED;
    }

    /** Gives every digit if all the data is whole, also where a double cannot hold them. */
    private static String objectiveText(Model model, Solution solution, double objective) {
        boolean whole = isWhole(model.offset()) && Double.isFinite(objective);
        for (int j = 0; j < model.variableCount() && whole; j++) {
            whole = isWhole(model.cost(j)) && isWhole(solution.value(j));
        }
        return whole ? Checker.exactObjective(model, solution).toPlainString() : NumberText.readable(objective);
    }

    private static boolean isWhole(double number) {
        return number == Math.rint(number);
    }
}
