package org.ilpt.internal.tempering.device.opencl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ilpt.InputException;
import org.ilpt.internal.tempering.device.Driver;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_context_properties;
import org.jocl.cl_device_id;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;

/** One search's hold on a device. It makes OpenCL's objects, and releases them all when it is closed. */
final class Context implements AutoCloseable {
    private final OpenClDriver.Found found;
    private final String name;
    private final Deque<Runnable> releases = new ArrayDeque<>();
    private final cl_context context;

    record Built(cl_kernel kernel, Variant variant) {}

    Context(OpenClDriver.Found found, String name) {
        this.found = found;
        this.name = name;
        cl_context_properties properties = new cl_context_properties();
        properties.addProperty(CL.CL_CONTEXT_PLATFORM, found.platform());
        context = own(
                "open " + name,
                status -> CL.clCreateContext(properties, 1, new cl_device_id[] {found.device()}, null, null, status),
                CL::clReleaseContext);
    }

    /** Makes a queue that runs in order. */
    @SuppressWarnings("deprecation") // Its successor needs OpenCL 2.0, which macOS and older drivers lack.
    cl_command_queue queue() {
        return own("make a queue", status -> CL.clCreateCommandQueue(context, found.device(), 0, status), queue -> {
            CL.clFinish(queue);
            CL.clReleaseCommandQueue(queue);
        });
    }

    cl_mem buffer(long bytes) {
        // OpenCL has no empty buffers.
        return own(
                "reserve memory",
                status -> CL.clCreateBuffer(context, CL.CL_MEM_READ_WRITE, Math.max(bytes, Long.BYTES), null, status),
                CL::clReleaseMemObject);
    }

    /** Makes a read-only buffer of these values, which the caller must release. */
    cl_mem copyOf(float[] values) {
        long flags = CL.CL_MEM_READ_ONLY | CL.CL_MEM_COPY_HOST_PTR;
        return Calls.make(
                "reserve memory",
                status -> CL.clCreateBuffer(
                        context, flags, (long) values.length * Float.BYTES, Pointer.to(values), status));
    }

    /** Builds the kernel. Unless the variant's group size was asked for, it may be cut to what the device can run. */
    Built build(String source, Variant variant, boolean asked) {
        int size = variant.items();
        long most = Calls.size(found.about(CL.CL_DEVICE_MAX_WORK_GROUP_SIZE));
        while (true) {
            if (size <= most) {
                cl_kernel kernel = compile(source, variant.withItems(size));
                most = Calls.size((bytes, value, needed) -> CL.clGetKernelWorkGroupInfo(
                        kernel, found.device(), CL.CL_KERNEL_WORK_GROUP_SIZE, bytes, value, needed));
                if (size <= most) {
                    return new Built(kernel, variant.withItems(size));
                }
            }
            if (asked) {
                throw Driver.groupTooLarge(size, name, most);
            }
            size = (int) most;
        }
    }

    @Override
    public void close() {
        while (!releases.isEmpty()) {
            releases.pop().run();
        }
    }

    private cl_kernel compile(String source, Variant variant) {
        cl_program program = own(
                "take the kernel",
                status -> CL.clCreateProgramWithSource(context, 1, new String[] {source}, null, status),
                CL::clReleaseProgram);
        int built = CL.clBuildProgram(
                program, 1, new cl_device_id[] {found.device()}, "-w -cl-std=CL1.2 " + variant.macros(), null, null);
        if (built != CL.CL_SUCCESS) {
            String log = Calls.text((size, value, needed) ->
                    CL.clGetProgramBuildInfo(program, found.device(), CL.CL_PROGRAM_BUILD_LOG, size, value, needed));
            String cause = log.lines()
                    .filter(line -> line.contains("error"))
                    .findFirst()
                    .or(() -> log.lines().findFirst())
                    .orElse(CL.stringFor_errorCode(built));
            throw new InputException(name + " could not build the kernel (" + cause.strip() + "); "
                    + Loader.here().buildRemedy(name));
        }
        return own("make the kernel", status -> CL.clCreateKernel(program, "sample", status), CL::clReleaseKernel);
    }

    private <T> T own(String action, Function<int[], T> maker, Consumer<T> release) {
        T made = Calls.make(action, maker);
        releases.push(() -> release.accept(made));
        return made;
    }
}
