package org.ilpt.internal.tempering.device.opencl;

import java.util.List;
import org.ilpt.internal.tempering.device.DeviceModel;
import org.ilpt.internal.tempering.device.Launcher;
import org.ilpt.internal.tempering.device.Layout;
import org.ilpt.internal.tempering.device.Shape;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_command_queue;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jspecify.annotations.Nullable;

/** Launches {@code mlbp.cl}. Every copy blocks: for one that does not, JOCL has a thread of its own wait on the queue. */
final class OpenClLauncher implements Launcher {
    private static final int TARGETS_ARGUMENT = 8;
    private static final int CHANGES_PER_CHAIN_ARGUMENT = 9;
    private static final int FIRST_STEP_ARGUMENT = 10;
    private static final int STEPS_ARGUMENT = 11;
    private static final int HEADER_ARGUMENT = 12;
    private static final int STAGE_ARGUMENT = 13;

    private final Context context;
    private final cl_kernel kernel;
    private final int groupSize;
    private final Shape shape;
    private final cl_command_queue queue;
    private final cl_mem ints;
    private final cl_mem activities;
    private final cl_mem trees;
    private final cl_mem allCounters;
    private final cl_mem scaledChanges;

    /** Takes over the context. */
    OpenClLauncher(Context context, Context.Built built, Shape shape) {
        this.context = context;
        this.shape = shape;
        kernel = built.kernel();
        groupSize = built.variant().items();
        queue = context.queue();
        DeviceModel model = shape.model();
        long chains = shape.chains();
        ints = context.buffer(chains * model.chainInts() * Integer.BYTES);
        activities = context.buffer(chains * model.chainLongs() * Long.BYTES);
        trees = context.buffer(chains * model.chainFloats() * Float.BYTES);
        allCounters = context.buffer(chains * Layout.COUNTERS * Long.BYTES);
        scaledChanges = context.buffer(chains * shape.changesPerChain() * Float.BYTES);
        List<cl_mem> buffers = List.of(
                uploaded(Pointer.to(model.ints), model.ints.length, Integer.BYTES),
                uploaded(Pointer.to(model.longs), model.longs.length, Long.BYTES),
                uploaded(Pointer.to(model.floats), model.floats.length, Float.BYTES),
                ints,
                activities,
                trees,
                allCounters,
                scaledChanges);
        for (int k = 0; k < buffers.size(); k++) {
            setArgument(k, Sizeof.cl_mem, Pointer.to(buffers.get(k)));
        }
        setArgument(CHANGES_PER_CHAIN_ARGUMENT, Integer.BYTES, Pointer.to(new int[] {shape.changesPerChain()}));
        setArgument(HEADER_ARGUMENT, Layout.HEADER * Integer.BYTES, Pointer.to(model.ints));
        // OpenCL has no empty local arrays.
        setArgument(STAGE_ARGUMENT, Math.max(built.variant().stagedBytes(), Sizeof.cl_int16), null);
    }

    @Override
    public int groupSize() {
        return groupSize;
    }

    @Override
    public void write(int firstChain, int[] ints, long[] activities, long[] allCounters) {
        write(this.ints, firstChain * shape.model().chainInts(), Pointer.to(ints), ints.length, Integer.BYTES);
        write(
                this.activities,
                firstChain * shape.model().chainLongs(),
                Pointer.to(activities),
                activities.length,
                Long.BYTES);
        write(this.allCounters, firstChain * Layout.COUNTERS, Pointer.to(allCounters), allCounters.length, Long.BYTES);
    }

    @Override
    public void launch(long firstStep, int steps, float[] targets, long[] allCounters, float[] scaledChanges) {
        // A new buffer takes the targets without a wait for the device's queue, which would be a large share of a short
        // launch.
        cl_mem targetBuffer = context.copyOf(targets);
        try {
            setArgument(TARGETS_ARGUMENT, Sizeof.cl_mem, Pointer.to(targetBuffer));
            run(firstStep, steps, allCounters, scaledChanges);
        } finally {
            CL.clReleaseMemObject(targetBuffer);
        }
    }

    private void run(long firstStep, int steps, long[] allCounters, float[] scaledChanges) {
        setArgument(FIRST_STEP_ARGUMENT, Long.BYTES, Pointer.to(new long[] {firstStep}));
        setArgument(STEPS_ARGUMENT, Integer.BYTES, Pointer.to(new int[] {steps}));
        long[] all = {(long) shape.chains() * groupSize};
        Calls.check(
                CL.clEnqueueNDRangeKernel(queue, kernel, 1, null, all, new long[] {groupSize}, 0, null, null),
                "start the kernel");
        read(this.allCounters, 0, Pointer.to(allCounters), allCounters.length, Long.BYTES);
        read(this.scaledChanges, 0, Pointer.to(scaledChanges), scaledChanges.length, Float.BYTES);
    }

    @Override
    public int[] readInts(int from, int count) {
        int[] values = new int[count];
        read(ints, from, Pointer.to(values), count, Integer.BYTES);
        return values;
    }

    @Override
    public long[] readActivities(int from, int count) {
        long[] values = new long[count];
        read(activities, from, Pointer.to(values), count, Long.BYTES);
        return values;
    }

    @Override
    public float[] readTrees(int from, int count) {
        float[] values = new float[count];
        read(trees, from, Pointer.to(values), count, Float.BYTES);
        return values;
    }

    @Override
    public void close() {
        context.close();
    }

    private cl_mem uploaded(Pointer values, int count, long bytesEach) {
        cl_mem buffer = context.buffer(count * bytesEach);
        write(buffer, 0, values, count, bytesEach);
        return buffer;
    }

    private void write(cl_mem buffer, int from, Pointer values, int count, long bytesEach) {
        if (count > 0) {
            Calls.check(
                    CL.clEnqueueWriteBuffer(
                            queue, buffer, true, from * bytesEach, count * bytesEach, values, 0, null, null),
                    "write to the device");
        }
    }

    private void read(cl_mem buffer, int from, Pointer values, int count, long bytesEach) {
        if (count > 0) {
            Calls.check(
                    CL.clEnqueueReadBuffer(
                            queue, buffer, true, from * bytesEach, count * bytesEach, values, 0, null, null),
                    "read from the device");
        }
    }

    private void setArgument(int index, long bytes, @Nullable Pointer value) {
        Calls.check(CL.clSetKernelArg(kernel, index, bytes, value), "prepare the kernel");
    }
}
