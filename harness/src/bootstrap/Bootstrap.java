import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Hands {@code mvn -Pexperiment exec:java} over to the launcher, which builds and then runs in a JVM of its own.
 *
 * <p>A bare {@code exec:java} compiles nothing, so Janino runs this file from source. Janino knows no lambdas and infers
 * no generic types.
 */
public final class Bootstrap {
    private Bootstrap() {}

    /**
     * Takes the project's root, then the outer Maven's home, local repository, {@code offline=} flag, and user and global
     * settings, then the {@code gurobi=} flag. The experiment and the scale come as system properties.
     */
    public static void main(String[] args) throws Exception {
        String experiment = System.getProperty("exp", "");
        if (experiment.isEmpty()) {
            System.err.println("ilpt: no experiment was named; add one, as in -Dexp=main_results");
            System.exit(2);
        }
        List<String> command = new ArrayList<String>();
        command.addAll(Arrays.asList(new String[] {"sh", new File(args[0], "ilpt").getPath(), "run", experiment}));
        if (System.getProperty("scale") != null) {
            command.add("--scale=" + System.getProperty("scale"));
        }

        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        Map<String, String> environment = builder.environment();
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("ILPT_MAVEN", new File(args[1], "bin/mvn").getPath());
        environment.put(
                "ILPT_MAVEN_ARGS",
                "-Dmaven.repo.local=" + new File(args[2]).getAbsolutePath()
                        + (args[3].equals("offline=true") ? "\n-o" : "")
                        + settings("-s", args[4])
                        + settings("-gs", args[5]));
        if (args[6].equals("gurobi=true")) {
            environment.put("ILPT_GUROBI", "1");
        }

        final Process launcher = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread() {
            public void run() {
                launcher.destroy();
            }
        });
        int status = launcher.waitFor();
        if (status != 0) {
            // The launcher has said why. An exception would bury that line under Maven's stack trace.
            System.exit(status);
        }
    }

    /** Maven names its default settings files even where they do not exist, but refuses to be given such a one. */
    private static String settings(String option, String path) {
        boolean exists = path != null && new File(path).isFile();
        return exists ? "\n" + option + "\n" + new File(path).getAbsolutePath() : "";
    }
}
