package org.ilpt.harness.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.concurrent.Callable;
import org.ilpt.InputException;
import org.ilpt.baselines.BaselineException;
import org.ilpt.harness.Installation;
import org.ilpt.harness.text.Failures;
import org.ilpt.harness.text.Words;
import org.ilpt.reports.format.ResultsException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code ilpt} command. */
@Command(
        name = "ilpt",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        description = "Solves integer programs by sampling, and runs experiments that compare solvers.",
        footerHeading = "%nExample:%n",
        footer = "  ilpt solve model.lp --time-limit 5")
public final class Main implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"ilpt " + Installation.version()};
        }
    }

    private Main() {}

    public static void main(String[] args) {
        Charset charset = Session.localCharset();
        Interruption interruption = Interruption.bySignals();
        Session session = new Session(
                System.in,
                new PrintWriter(System.out, true, charset),
                new FileOutputStream(FileDescriptor.out),
                new PrintWriter(System.err, true, charset),
                charset,
                Boolean.getBoolean("ilpt.terminal"),
                interruption);
        int status = Exit.INTERNAL_ERROR;
        try {
            status = execute(session, args);
        } finally {
            interruption.finish(status);
        }
        System.exit(status);
    }

    /** Runs one command line, and returns its {@link Exit} status. */
    static int execute(Session session, String... args) {
        try {
            List<String> words = List.of(args);
            if (words.indexOf(CbcCall.FLAG) == 0) {
                return CbcCall.run(session, words.subList(1, args.length));
            } else if (words.indexOf(AmplCall.FLAG) == 0 || words.indexOf(AmplCall.FLAG) == 1) {
                return AmplCall.run(session, words, System.getenv().getOrDefault(AmplCall.VARIABLE, ""));
            }
            // Pyomo asks for the version so.
            return commands(session, words.indexOf("solve") == 0)
                    .execute(words.equals(List.of("-v")) ? new String[] {"--version"} : args);
        } catch (RuntimeException | VirtualMachineError | AssertionError | LinkageError e) {
            return failure(e, session);
        } finally {
            session.out().flush();
        }
    }

    static CommandLine commands(Session session) {
        return commands(session, false);
    }

    /** Reading the other commands' options would be a large share of solving a small model. */
    private static CommandLine commands(Session session, boolean onlySolve) {
        CommandLine top = new CommandLine(new Main()).addSubcommand(SolveCommand.create(session));
        if (!onlySolve) {
            top.addSubcommand(new CheckCommand(session))
                    .addSubcommand(new InfoCommand(session))
                    .addSubcommand(new ConvertCommand(session))
                    .addSubcommand(new GenerateCommand(session))
                    .addSubcommand(new RunCommand(session))
                    .addSubcommand(new ReportCommand(session))
                    .addSubcommand(new PackCommand(session))
                    .addSubcommand(new TrainCommand(session))
                    .addSubcommand(new DevicesCommand(session))
                    .addSubcommand(new CompletionCommand(session))
                    .addSubcommand(new SlurmTaskCommand(session))
                    .addSubcommand(new SlurmCollectCommand(session));
        }
        return top.setOut(session.out())
                .setErr(session.err())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, all) -> badCall(e, session))
                .setExecutionExceptionHandler((e, command, parsed) -> failure(e, session));
    }

    @Override
    public Integer call() {
        spec.commandLine().usage(spec.commandLine().getErr());
        return Exit.BAD_INPUT;
    }

    private static int badCall(ParameterException e, Session session) {
        CommandSpec command = e.getCommandLine().getCommandSpec();
        String hint = "";
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String typed = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
            List<String> valid = typed.startsWith("-")
                    ? List.copyOf(command.optionsMap().keySet())
                    : command.subcommands().values().stream()
                            .filter(each ->
                                    !each.getCommandSpec().usageMessage().hidden())
                            .map(CommandLine::getCommandName)
                            .toList();
            hint = Words.nearest(typed, valid)
                    .map(word -> "did you mean '" + word + "'? ")
                    .orElse("");
        }
        String see = (hint.isEmpty() ? "see '" : "See '") + command.qualifiedName() + " --help'";
        session.log().error(Failures.describe(e) + "; " + hint + see);
        return Exit.BAD_INPUT;
    }

    private static int failure(Throwable e, Session session) {
        if (e instanceof InputException || e instanceof ResultsException || Failures.isOutOfMemory(e)) {
            session.log().error(Failures.describe(e));
            return Exit.BAD_INPUT;
        }
        if (e instanceof BaselineException) {
            session.log().error(Failures.describe(e));
            return Exit.INTERNAL_ERROR;
        }
        if (e instanceof InvalidPathException) {
            session.log().error(Failures.describe(e) + "; use a UTF-8 locale, as in LC_ALL=C.UTF-8");
            return Exit.BAD_INPUT;
        }
        session.log().error("internal error; please report it with the lines below");
        e.printStackTrace(session.err());
        return Exit.INTERNAL_ERROR;
    }
}
