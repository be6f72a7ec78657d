package org.ilpt;

/**
 * A processor that a {@link Device} offers.
 *
 * @param index what {@link OptionsBuilder#deviceIndex} takes to choose it
 * @param name its name, with its driver's
 * @param isGpu false for a driver that runs device code on the CPU
 * @param computeUnits its cores or multiprocessors
 * @param memoryBytes all its memory
 * @param largestBufferBytes the most that one buffer may hold
 */
public record Hardware(
        int index, String name, boolean isGpu, int computeUnits, long memoryBytes, long largestBufferBytes) {}
