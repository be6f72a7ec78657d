package org.ilpt.internal.tempering.device.opencl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ilpt.Hardware;
import org.ilpt.InputException;
import org.ilpt.internal.tempering.device.Driver;
import org.ilpt.internal.tempering.device.Launcher;
import org.ilpt.internal.tempering.device.Shape;
import org.jocl.CL;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;

/** Finds the devices of every OpenCL platform, and numbers them through. */
public final class OpenClDriver implements Driver {
    private final String source;
    private final long mostLocalBytes;

    public OpenClDriver() {
        this(KernelSource.text(), Long.MAX_VALUE);
    }

    /** Makes a driver that builds this source as its kernel, and gives a group at most this much local memory. */
    OpenClDriver(String source, long mostLocalBytes) {
        this.source = source;
        this.mostLocalBytes = mostLocalBytes;
    }

    /** A device on its platform. */
    record Found(cl_platform_id platform, cl_device_id device) {
        Calls.Query about(int question) {
            return (size, value, needed) -> CL.clGetDeviceInfo(device, question, size, value, needed);
        }
    }

    @Override
    public List<Hardware> hardware() {
        List<Hardware> hardware = new ArrayList<>();
        for (Found found : find()) {
            String platform = Calls.text((size, value, needed) ->
                    CL.clGetPlatformInfo(found.platform(), CL.CL_PLATFORM_NAME, size, value, needed));
            hardware.add(new Hardware(
                    hardware.size(),
                    Calls.text(found.about(CL.CL_DEVICE_NAME)) + " (" + platform + " "
                            + Calls.text(found.about(CL.CL_DRIVER_VERSION)) + ")",
                    (Calls.ulong(found.about(CL.CL_DEVICE_TYPE)) & CL.CL_DEVICE_TYPE_GPU) != 0,
                    Calls.uint(found.about(CL.CL_DEVICE_MAX_COMPUTE_UNITS)),
                    Calls.ulong(found.about(CL.CL_DEVICE_GLOBAL_MEM_SIZE)),
                    Calls.ulong(found.about(CL.CL_DEVICE_MAX_MEM_ALLOC_SIZE))));
        }
        return hardware;
    }

    @Override
    public Optional<String> hiddenCard() {
        Loader loader = Loader.here();
        return loader.hasNvidiaCard() && hardware().stream().noneMatch(Hardware::isGpu)
                ? Optional.of("OpenCL finds no GPU; " + loader.remedy())
                : Optional.empty();
    }

    @Override
    public Launcher open(Hardware hardware, OptionalInt groupSize, Shape shape) {
        Found found = find().get(hardware.index());
        long localBytes = Math.min(mostLocalBytes, Calls.ulong(found.about(CL.CL_DEVICE_LOCAL_MEM_SIZE)));
        Variant variant = Variant.of(shape, hardware, groupSize.orElse(shape.groupSize(hardware)), localBytes);
        Context context = new Context(found, hardware.name());
        try {
            return new OpenClLauncher(context, context.build(source, variant, groupSize.isPresent()), shape);
        } catch (RuntimeException | Error e) {
            context.close();
            throw e;
        }
    }

    /** Some drivers start up on the first of these calls, and are not safe while another thread makes it too. */
    private static synchronized List<Found> find() {
        List<Found> found = new ArrayList<>();
        for (cl_platform_id platform : platforms()) {
            int[] count = new int[1];
            // A platform with no device says so by an error.
            if (CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, 0, null, count) == CL.CL_SUCCESS && count[0] > 0) {
                cl_device_id[] devices = new cl_device_id[count[0]];
                Calls.check(
                        CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, devices.length, devices, null),
                        "list the devices");
                List.of(devices).forEach(device -> found.add(new Found(platform, device)));
            }
        }
        if (found.isEmpty()) {
            throw new InputException("OpenCL finds no device; " + Loader.here().remedy());
        }
        return found;
    }

    private static List<cl_platform_id> platforms() {
        int[] count = new int[1];
        try {
            if (Loader.here().isSurelyMissing()
                    || CL.clGetPlatformIDs(0, null, count) != CL.CL_SUCCESS
                    || count[0] == 0) {
                return List.of();
            }
        } catch (LinkageError e) {
            throw new InputException(
                    "the OpenCL library cannot be loaded; " + Loader.here().remedy(), e);
        }
        cl_platform_id[] platforms = new cl_platform_id[count[0]];
        Calls.check(CL.clGetPlatformIDs(platforms.length, platforms, null), "list the platforms");
        return List.of(platforms);
    }
}
