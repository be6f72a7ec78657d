package org.ilpt.oracle;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.ilpt.Device;
import org.ilpt.InputException;

/** Skips a test whose driver or tool is missing. With {@code ILPT_REQUIRE_OPENCL=1}, as in CI, that fails it instead. */
public final class Needs {
    private Needs() {}

    /** TornadoVM is required exactly when the tests run under its profile. */
    public static void device(Device device) {
        try {
            device.find();
        } catch (InputException e) {
            skipOrFail(
                    device == Device.TORNADO ? Boolean.getBoolean("ilpt.tornado") : isOpenClRequired(), e.getMessage());
        }
    }

    /** Returns a file of the public data. A test skips if that whole folder is absent, and fails if only the file is. */
    public static Path publicFile(String name) {
        Path folder = Path.of(System.getProperty("ilpt.shared", "../../shared"));
        assumeTrue(Files.isDirectory(folder), "needs the folder of public data that the property ilpt.shared names");
        return folder.resolve(name);
    }

    public static void openClTool(boolean found, String remedy) {
        if (!found) {
            skipOrFail(isOpenClRequired(), remedy);
        }
    }

    private static boolean isOpenClRequired() {
        return "1".equals(System.getenv("ILPT_REQUIRE_OPENCL"));
    }

    private static void skipOrFail(boolean required, String reason) {
        assumeTrue(required, reason);
        throw new AssertionError(reason);
    }
}
