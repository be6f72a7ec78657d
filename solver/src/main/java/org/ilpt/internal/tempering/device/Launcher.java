package org.ilpt.internal.tempering.device;

/**
 * A back end's kernel, bound to one search's buffers on a device. Each buffer holds one chain's part after another. A fault
 * throws {@link org.ilpt.InputException}. Not thread-safe.
 */
public interface Launcher extends AutoCloseable {
    /** Returns the work-items of each chain. */
    int groupSize();

    /** Sets the buffers of some chains, from this one on. Every chain is written before the first launch. */
    void write(int firstChain, int[] ints, long[] activities, long[] allCounters);

    /**
     * Rebuilds every chain's weights and moves it by some steps, which may be none.
     *
     * @param allCounters receives each chain's counters
     * @param scaledChanges receives, if the {@link Shape} has room for them, each step's change in energy over τ
     */
    void launch(long firstStep, int steps, float[] targets, long[] allCounters, float[] scaledChanges);

    int[] readInts(int from, int count);

    long[] readActivities(int from, int count);

    float[] readTrees(int from, int count);

    @Override
    void close();
}
