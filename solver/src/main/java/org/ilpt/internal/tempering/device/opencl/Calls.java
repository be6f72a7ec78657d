package org.ilpt.internal.tempering.device.opencl;

import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.ilpt.InputException;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jspecify.annotations.Nullable;

/** Checks OpenCL's status codes. JOCL could throw for them, but that switch is one for the whole process. */
final class Calls {
    /** One of the {@code clGet...Info} functions, bound to its object and its question. */
    @FunctionalInterface
    interface Query {
        int ask(long size, @Nullable Pointer value, long @Nullable [] sizeNeeded);
    }

    private Calls() {}

    /** Throws {@link InputException} unless the action, such as {@code run the kernel}, succeeded. */
    static void check(int status, String action) {
        if (status != CL.CL_SUCCESS) {
            boolean memory = status == CL.CL_MEM_OBJECT_ALLOCATION_FAILURE
                    || status == CL.CL_OUT_OF_RESOURCES
                    || status == CL.CL_OUT_OF_HOST_MEMORY
                    || status == CL.CL_INVALID_BUFFER_SIZE;
            throw new InputException("OpenCL could not " + action + " (" + CL.stringFor_errorCode(status) + "); "
                    + (memory
                            ? "use fewer chains, or close other programs that use the device"
                            : "update the driver, or choose another device"));
        }
    }

    /** Returns what a function makes that puts its status in an array. */
    static <T> T make(String action, Function<int[], T> function) {
        int[] status = new int[1];
        T made = function.apply(status);
        check(status[0], action);
        return made;
    }

    static String text(Query query) {
        long[] size = new long[1];
        check(query.ask(0, null, size), "describe the device");
        byte[] bytes = new byte[(int) size[0] + 1];
        check(query.ask(bytes.length, Pointer.to(bytes), null), "describe the device");
        return new String(bytes, StandardCharsets.UTF_8).replace("\0", "").strip();
    }

    static long ulong(Query query) {
        long[] value = new long[1];
        check(query.ask(Sizeof.cl_ulong, Pointer.to(value), null), "describe the device");
        return value[0];
    }

    static int uint(Query query) {
        int[] value = new int[1];
        check(query.ask(Sizeof.cl_uint, Pointer.to(value), null), "describe the device");
        return value[0];
    }

    static long size(Query query) {
        return Sizeof.size_t == Sizeof.cl_uint ? uint(query) : ulong(query);
    }
}
