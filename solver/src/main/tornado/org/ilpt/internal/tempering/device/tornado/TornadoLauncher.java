package org.ilpt.internal.tempering.device.tornado;

import java.util.function.Supplier;
import org.ilpt.InputException;
import org.ilpt.internal.tempering.device.DeviceModel;
import org.ilpt.internal.tempering.device.Launcher;
import org.ilpt.internal.tempering.device.Layout;
import org.ilpt.internal.tempering.device.Shape;
import org.jspecify.annotations.Nullable;
import uk.ac.manchester.tornado.api.DataRange;
import uk.ac.manchester.tornado.api.GridScheduler;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.TaskGraph;
import uk.ac.manchester.tornado.api.TornadoExecutionPlan;
import uk.ac.manchester.tornado.api.TornadoExecutionResult;
import uk.ac.manchester.tornado.api.WorkerGrid;
import uk.ac.manchester.tornado.api.WorkerGrid1D;
import uk.ac.manchester.tornado.api.common.TornadoDevice;
import uk.ac.manchester.tornado.api.enums.DataTransferMode;
import uk.ac.manchester.tornado.api.enums.TornadoVMBackendType;
import uk.ac.manchester.tornado.api.exceptions.TornadoExecutionPlanException;
import uk.ac.manchester.tornado.api.types.arrays.FloatArray;
import uk.ac.manchester.tornado.api.types.arrays.IntArray;
import uk.ac.manchester.tornado.api.types.arrays.LongArray;
import uk.ac.manchester.tornado.api.types.arrays.TornadoNativeArray;

/** Launches {@link MlbpKernel}. TornadoVM keeps a copy of each buffer on the host, and uploads it at the first launch. */
final class TornadoLauncher implements Launcher {
    private final Shape shape;
    private final int groupSize;
    private final IntArray ints;
    private final LongArray activities;
    private final FloatArray trees;
    private final LongArray allCounters;
    private final FloatArray targets;
    private final FloatArray scaledChanges;
    private final LongArray orders = new LongArray(Board.ORDERS);
    private final TornadoExecutionPlan plan;
    private @Nullable TornadoExecutionResult last;

    TornadoLauncher(TornadoDevice device, int groupSize, Shape shape) {
        this.shape = shape;
        this.groupSize = groupSize;
        DeviceModel tables = shape.model();
        IntArray model = IntArray.fromArray(tables.ints);
        LongArray numbers = LongArray.fromArray(tables.longs);
        FloatArray reals = FloatArray.fromArray(tables.floats);
        ints = new IntArray(forAll(tables.chainInts()));
        activities = new LongArray(forAll(tables.chainLongs()));
        trees = new FloatArray(forAll(tables.chainFloats()));
        allCounters = new LongArray(forAll(Layout.COUNTERS));
        targets = new FloatArray(forAll(Layout.TARGET));
        scaledChanges = new FloatArray(forAll(shape.changesPerChain()));
        IntArray boards = new IntArray(forAll(Board.ints(groupSize)));
        LongArray befores = new LongArray(forAll(Board.longs(groupSize)));
        FloatArray notes = new FloatArray(forAll(Board.FLOATS));
        orders.set(Board.CHANGES_PER_CHAIN, shape.changesPerChain());

        TaskGraph graph = new TaskGraph("ilpt")
                .transferToDevice(
                        DataTransferMode.FIRST_EXECUTION,
                        model,
                        numbers,
                        reals,
                        ints,
                        activities,
                        trees,
                        allCounters,
                        scaledChanges,
                        boards,
                        befores,
                        notes)
                .transferToDevice(DataTransferMode.EVERY_EXECUTION, targets, orders)
                .task(
                        "sample",
                        MlbpKernel::sample,
                        new KernelContext(),
                        model,
                        numbers,
                        reals,
                        ints,
                        activities,
                        trees,
                        allCounters,
                        targets,
                        scaledChanges,
                        boards,
                        befores,
                        notes,
                        orders)
                .transferToHost(DataTransferMode.EVERY_EXECUTION, allCounters, scaledChanges, orders)
                .transferToHost(DataTransferMode.UNDER_DEMAND, ints, activities, trees);
        WorkerGrid grid = new WorkerGrid1D(forAll(groupSize));
        grid.setLocalWork(groupSize, 1, 1);
        plan = new TornadoExecutionPlan(graph.snapshot());
        plan.withDevice(device)
                .withGridScheduler(new GridScheduler("ilpt.sample", grid))
                // The default flags relax arithmetic, and the acceptance test needs it as written.
                .withCompilerFlags(TornadoVMBackendType.OPENCL, "-w");
    }

    @Override
    public int groupSize() {
        return groupSize;
    }

    @Override
    public void write(int firstChain, int[] ints, long[] activities, long[] allCounters) {
        for (int k = 0, at = firstChain * shape.model().chainInts(); k < ints.length; k++) {
            this.ints.set(at + k, ints[k]);
        }
        copy(activities, this.activities, firstChain * shape.model().chainLongs());
        copy(allCounters, this.allCounters, firstChain * Layout.COUNTERS);
    }

    @Override
    public void launch(long firstStep, int steps, float[] targets, long[] allCounters, float[] scaledChanges) {
        for (int k = 0; k < targets.length; k++) {
            this.targets.set(k, targets[k]);
        }
        orders.set(Board.FIRST_STEP, firstStep);
        orders.set(Board.STEPS, steps);
        orders.set(Board.RECEIPT, 0);
        // A plan keeps the result of each of its executions. So each launch is made by a new view of it, which the next
        // replaces.
        last = guarded(() -> plan.withoutProfiler().execute());
        if (orders.get(Board.RECEIPT) != 1) {
            throw new InputException(
                    "TornadoVM fell back to sequential Java; start it with -Dtornado.recover.bailout=false to see why, or use --device opencl");
        }
        for (int k = 0; k < allCounters.length; k++) {
            allCounters[k] = this.allCounters.get(k);
        }
        for (int k = 0; k < scaledChanges.length; k++) {
            scaledChanges[k] = this.scaledChanges.get(k);
        }
    }

    @Override
    public int[] readInts(int from, int count) {
        return fetched(ints, from, count).slice(from, count).toHeapArray();
    }

    @Override
    public long[] readActivities(int from, int count) {
        return count == 0
                ? new long[0]
                : fetched(activities, from, count).slice(from, count).toHeapArray();
    }

    @Override
    public float[] readTrees(int from, int count) {
        return fetched(trees, from, count).slice(from, count).toHeapArray();
    }

    @Override
    public void close() {
        try {
            plan.close();
        } catch (TornadoExecutionPlanException e) {
            throw failure(e);
        }
    }

    /** Returns the size of a buffer with this much for each chain. None may be empty. */
    private int forAll(int perChain) {
        return Math.max(1, Math.multiplyExact(shape.chains(), perChain));
    }

    private <T extends TornadoNativeArray> T fetched(T array, int from, int count) {
        TornadoExecutionResult result = last;
        if (result != null) {
            guarded(() ->
                    result.transferToHost(new DataRange(array).withOffset(from).withSize(count)));
        }
        return array;
    }

    private static void copy(long[] values, LongArray to, int at) {
        for (int k = 0; k < values.length; k++) {
            to.set(at + k, values[k]);
        }
    }

    private static TornadoExecutionResult guarded(Supplier<TornadoExecutionResult> action) {
        try {
            return action.get();
        } catch (VirtualMachineError e) {
            throw e;
        } catch (RuntimeException | Error e) {
            // TornadoVM reports some failures to compile as errors.
            throw failure(e);
        }
    }

    private static InputException failure(Throwable e) {
        // Its messages come in colour, over several lines.
        String cause = String.valueOf(e.getMessage())
                .replaceAll("\\e\\[[0-9;]*m", "")
                .replaceAll("\\s+", " ")
                .strip();
        return new InputException(
                "TornadoVM could not build or run the kernel (" + cause
                        + "); use TornadoVM 5.2.0 and fewer chains, or --device opencl",
                e);
    }
}
