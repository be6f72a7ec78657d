package org.ilpt;

/**
 * How a search used an OpenCL or TornadoVM device.
 *
 * @param groupSize the work-items that shared each chain
 * @param bytesPerChain the device memory that each chain took
 * @param kernelSeconds the time in the kernel, by the device's own clock. The rest of the search's time is the host's
 */
public record DeviceUse(Hardware hardware, int groupSize, long bytesPerChain, long launches, double kernelSeconds) {}
