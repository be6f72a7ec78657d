package org.ilpt.harness.methods;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ilpt.InputException;
import org.ilpt.harness.text.Failures;
import org.ilpt.harness.text.Words;

/** Refuses a script that cannot run, with an {@link InputException} that has the cause. The system would say only "not found". */
final class ScriptCheck {
    private static final int HEAD_BYTES = 1024;
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** The interpreter, and all after it, which Linux passes as one argument. */
    private static final Pattern SHEBANG = Pattern.compile("#![ \\t]*(\\S+)[ \\t]*(.*)");

    private static final Pattern SHELL = Pattern.compile("(a|ba|da|k|z)?sh");
    private static final Pattern OTHER_LANGUAGE = Pattern.compile(".*\\.(py|pl|rb|jl|js|R)");

    private ScriptCheck() {}

    /** Checks a file that is started as a program. Without a {@code #!} line, a text file goes to {@code /bin/sh}. */
    static void asProgram(Path file) {
        String line = firstLine(file);
        requireLineFeeds(file, line);
        if (line.startsWith(BYTE_ORDER_MARK + "#!")) {
            throw new InputException(file + " has a byte-order mark before its #! line; save it as UTF-8 without one");
        }
        Matcher shebang = SHEBANG.matcher(line);
        if (shebang.matches()) {
            requireInterpreter(file, shebang.group(1), shebang.group(2).strip());
        } else if (OTHER_LANGUAGE.matcher(file.toString()).matches()) {
            throw new InputException(file + " has no #! line that names its interpreter; add one, or put the"
                    + " interpreter first, as in [python3, ./mine.py]");
        }
    }

    /** Checks a file that is a program's first argument. Of the usual interpreters, only shells stumble over CRLF. */
    static void asArgument(Path program, Path file) {
        if (SHELL.matcher(String.valueOf(program.getFileName())).matches()) {
            requireLineFeeds(file, firstLine(file));
        }
    }

    private static void requireLineFeeds(Path file, String firstLine) {
        if (firstLine.endsWith("\r")) {
            throw new InputException(
                    file + " has Windows line ends (CRLF), so it cannot run; save it with LF, or use dos2unix");
        }
    }

    private static void requireInterpreter(Path file, String interpreter, String argument) {
        if (!new File(interpreter).isAbsolute() || !new File(interpreter).isFile()) {
            throw missing(file, interpreter, "is not the full path of a program");
        }
        if (interpreter.endsWith("/env") && argument.matches("[^-=/][^=/]*")) {
            String name = argument.split("\\s", 2)[0];
            if (ProgramFiles.onPath(name).isEmpty()) {
                throw missing(file, name, "is not on the PATH");
            }
        }
    }

    private static InputException missing(Path file, String interpreter, String fault) {
        return new InputException("the interpreter of " + file + " is missing: " + Words.quote(interpreter) + " "
                + fault + "; install it, or correct the script's #! line");
    }

    /** Returns the first line, with any carriage return, or nothing for a binary file. */
    private static String firstLine(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            String line = new String(in.readNBytes(HEAD_BYTES), UTF_8).split("\n", 2)[0];
            return line.contains("\0") ? "" : line;
        } catch (IOException e) {
            throw Failures.cannot("read", file, e);
        }
    }
}
