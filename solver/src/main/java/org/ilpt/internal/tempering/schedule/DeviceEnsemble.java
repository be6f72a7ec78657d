package org.ilpt.internal.tempering.schedule;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ilpt.Device;
import org.ilpt.DeviceUse;
import org.ilpt.Hardware;
import org.ilpt.internal.search.Budget;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.search.WorkerPool;
import org.ilpt.internal.tempering.device.DeviceChains;
import org.ilpt.internal.tempering.device.DeviceModel;
import org.ilpt.internal.tempering.device.Driver;
import org.ilpt.internal.tempering.device.Shape;
import org.jspecify.annotations.Nullable;

/** Chains on an OpenCL or TornadoVM device. A round holds τ and λ, and is one launch unless that would take too long. */
final class DeviceEnsemble implements Ensemble {
    private final Budget budget;
    private final Cooling cooling;
    private final DeviceChains device;
    private final List<Member> chains;
    private final Pace pace = new Pace();
    private long step;

    /** Opens the device and starts the chains. The clock stands still while the driver starts and builds the kernel. */
    DeviceEnsemble(Setup setup, Budget budget, Cooling cooling) {
        this.budget = budget;
        this.cooling = cooling;
        DeviceModel model =
                new DeviceModel(setup.landscape, setup.flips(), setup.ladder.lambda(0) / setup.ladder.tau(0));
        Shape shape = new Shape(model, setup.chains(), setup.reheats() ? Round.BLOCK_STEPS : 0);

        budget.pause();
        Hardware hardware = Device.chosenBy(setup.options);
        shape.idleWarning(hardware, setup.rungs).ifPresent(setup.options.warningListener());
        device = new DeviceChains(shape, Driver.of(setup.options.device()), hardware, setup.options.groupSize());
        budget.resume();
        try (WorkerPool pool = new WorkerPool(Math.min(setup.options.threads(), setup.chains()))) {
            long seed = setup.options.seed();
            int started = device.start(
                    number -> setup.firstPoints.of(number, new Rng(seed, number)), seed, pool, budget::isCutShort);
            chains = IntStream.range(0, started)
                    .mapToObj(number -> setup.seated(new Member(number, setup.newReheat()), number))
                    .toList();
            if (started == setup.chains()) {
                // Drivers finish building a kernel at its first launch.
                budget.pause();
                device.advance(0);
                budget.resume();
            }
        } catch (RuntimeException | Error e) {
            device.close();
            throw e;
        }
    }

    @Override
    public List<Member> chains() {
        return chains;
    }

    /** Against the clock, every launch ends a round, so that its finds count at once. A seeded search cannot depend on that. */
    @Override
    public long longestRound(long step) {
        return budget.countsSteps() ? Round.BLOCK_STEPS : pace.next(Round.BLOCK_STEPS);
    }

    @Override
    public void runTo(long target) {
        double halvings = cooling.halvings(step);
        chains.forEach(chain -> chain.hold(halvings));
        while (step < target && !budget.isCutShort()) {
            int count = pace.next(target - step);
            double began = budget.seconds();
            device.advance(count);
            pace.note(count, budget.seconds() - began);
            step += count;
            chains.forEach(chain -> chain.follow(count, halvings));
        }
    }

    @Override
    public Optional<DeviceUse> deviceUse() {
        return Optional.of(device.use());
    }

    @Override
    public void close() {
        device.close();
    }

    /** One of the device's chains. */
    final class Member extends Replica {
        private final int number;
        private double heldTau;
        private double energy;
        private long discardedStep = -1;

        Member(int number, @Nullable Reheat reheat) {
            super(reheat);
            this.number = number;
        }

        void hold(double halvings) {
            heldTau = tau(halvings);
            energy = objective() + lambda * violation();
            device.setTarget(number, heldTau, lambda);
        }

        /** Takes in a launch of this many steps. */
        void follow(int count, double halvings) {
            steps += count;
            accepted = device.accepted(number);
            for (int s = 0; reheat != null && s < count; s++) {
                energy += device.energyChange(number, s);
                reheat.observe(energy, heldTau, halvings);
            }
        }

        @Override
        double objective() {
            return device.objective(number);
        }

        @Override
        double violation() {
            return device.violation(number);
        }

        @Override
        byte[] bits() {
            return device.bits(number);
        }

        @Override
        double bestObjective() {
            return bestStep() == discardedStep ? Double.POSITIVE_INFINITY : device.bestObjective(number);
        }

        @Override
        long bestStep() {
            return device.bestStep(number);
        }

        @Override
        byte[] bestBits() {
            return device.bestBits(number);
        }

        @Override
        void discardBest() {
            discardedStep = bestStep();
        }

        @Override
        void audit() {
            device.audit(number);
        }
    }
}
