package org.ilpt.internal.tempering.device.opencl;

import java.util.OptionalInt;
import java.util.Random;
import org.ilpt.Hardware;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Penalty;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.WorkerPool;
import org.ilpt.internal.tempering.device.DeviceChains;
import org.ilpt.internal.tempering.device.DeviceModel;
import org.ilpt.internal.tempering.device.Shape;
import org.ilpt.internal.tempering.energy.Landscape;
import org.ilpt.oracle.SmallModels;

/** The process that {@link OpenClTest} starts under Oclgrind. */
final class OclgrindRun {
    private OclgrindRun() {}

    /** Takes a group size, its local memory, and optionally a piece of the kernel's text and what to put in its place. */
    public static void main(String[] args) {
        String source = args.length > 2 ? KernelSource.text().replace(args[2], args[3]) : KernelSource.text();
        OpenClDriver driver = new OpenClDriver(source, Long.parseLong(args[1]));
        Hardware hardware = driver.hardware().get(0);
        System.out.println(hardware.name());
        int items = Integer.parseInt(args[0]);
        // The first has every kind of row and a tree of four levels. The second is dense, and the third often feasible.
        run(driver, hardware, items, SmallModels.random(new Random(4), 4200, 120, 30, true), Penalty.LINEAR, 3);
        run(driver, hardware, items, clique(), Penalty.LINEAR, 3);
        if (args.length == 2) {
            // Each flip meets many rows of every kind here. A kernel with a planted race may never end on it.
            run(driver, hardware, items, SmallModels.random(new Random(4), 260, 120, 30, true), Penalty.LINEAR, 3);
        }
        run(driver, hardware, items, SmallModels.generalRows(), Penalty.SQUARED, 4);
    }

    /** Returns a model in which every two of 40 variables make a row. */
    static Model clique() {
        ModelBuilder model =
                SmallModels.binaries(new Random(2).doubles(40, -2, 0).toArray());
        for (int a = 0; a < 40; a++) {
            for (int b = 0; b < a; b++) {
                double[] row = new double[40];
                row[a] = 1;
                row[b] = 1;
                SmallModels.row(model, -SmallModels.INFINITY, 1, row);
            }
        }
        return model.build();
    }

    private static void run(
            OpenClDriver driver, Hardware hardware, int items, Model model, Penalty penalty, int flips) {
        int steps = 12;
        DeviceModel tables = new DeviceModel(new Landscape(Problem.of(model), penalty, false), flips, 2);
        try (DeviceChains chains =
                        new DeviceChains(new Shape(tables, 2, steps), driver, hardware, OptionalInt.of(items));
                WorkerPool team = new WorkerPool(1)) {
            chains.start(chain -> new byte[model.variableCount()], 0, team, () -> false);
            chains.setTarget(0, 1, 2);
            chains.setTarget(1, 0.5, 1);
            chains.advance(steps);
            chains.advance(steps);
            chains.audit(0);
            chains.audit(1);
            System.out.println("accepted " + chains.accepted(1) + ", best at step "
                    + Math.max(chains.bestStep(0), chains.bestStep(1)));
        }
    }
}
