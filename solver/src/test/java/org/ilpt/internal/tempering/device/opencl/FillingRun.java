package org.ilpt.internal.tempering.device.opencl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ilpt.Device;
import org.ilpt.Diagnostics;
import org.ilpt.Method;
import org.ilpt.Options;
import org.ilpt.OptionsBuilder;
import org.ilpt.Solver;
import org.ilpt.oracle.SmallModels;

/** The process in which {@link OpenClTest} has Oclgrind stand in for a card. */
final class FillingRun {
    private FillingRun() {}

    public static void main(String[] args) {
        List<String> byDefault = lastStates(Options.builder());
        System.out.println("the same search: "
                + byDefault.equals(lastStates(Options.builder().ladders(2))));
        lastStates(Options.builder().ladders(1));
    }

    private static List<String> lastStates(OptionsBuilder options) {
        List<String> states = new ArrayList<>();
        Diagnostics chains = Solver.solve(
                        SmallModels.generalRows(),
                        options.method(Method.TAU_PT)
                                .device(Device.OPENCL)
                                .chains(3)
                                .cooling(0)
                                .steps(3)
                                .samples(
                                        3,
                                        sample -> states.add(
                                                Arrays.toString(sample.state().values())))
                                .warningListener(warning -> System.out.println(warning.replaceFirst(".*; ", "")))
                                .build())
                .diagnostics();
        System.out.println(chains.settings().get("ladders") + " ladders in groups of "
                + chains.deviceUse().orElseThrow().groupSize() + ", " + states.size() + " samples");
        return states;
    }
}
