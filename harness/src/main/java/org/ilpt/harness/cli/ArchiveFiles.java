package org.ilpt.harness.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ilpt.harness.Installation;
import org.ilpt.harness.cli.session.Session;
import org.ilpt.harness.completion.BashScript;
import org.ilpt.harness.completion.ZshScript;
import picocli.CommandLine.Model.CommandSpec;

/** The step of the build that writes the archive's generated files: the completion scripts, the commit and the reference reports. */
final class ArchiveFiles {
    private ArchiveFiles() {}

    /** Takes the folder to fill, which has the archive's layout, and the checkout's reference results. */
    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        CommandSpec commands = Commands.all(Session.silent()).getCommandSpec();
        write(folder.resolve("completion/ilpt.bash"), BashScript.of(commands));
        write(folder.resolve("completion/_ilpt"), ZshScript.of(commands));
        write(folder.resolve("lib/commit"), Installation.commit() + "\n");
        ReferenceReports.build(Path.of(args[1]), folder.resolve("results/reference"));
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
