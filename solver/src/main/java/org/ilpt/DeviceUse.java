package org.ilpt;

/**
 * How a search used an OpenCL or TornadoVM device.
 *
 * @param groupSize the work-items that shared each chain
 * @param bytesPerChain the device memory that each chain took
 * @param kernelSeconds the time from starting each launch to having its results, by the host's clock. The rest of the search's time is the host's
 */
public record DeviceUse(Hardware hardware, int groupSize, long bytesPerChain, long launches, double kernelSeconds) {}
