package org.ilpt.baselines.learning;

import java.util.List;
import java.util.stream.Stream;

/**
 * The last incumbents of a search, newest first.
 *
 * @param incumbents the values of each, of which there are at most three
 */
public record History(List<double[]> incumbents) {
    public static final History EMPTY = new History(List.of());

    private static final int LENGTH = 3;

    /** For each incumbent, whether there is one and the variable's value in it. */
    static final int FEATURES = 2 * LENGTH;

    /** Returns the history once there is a new incumbent. */
    public History then(double[] incumbent) {
        return new History(Stream.concat(Stream.<double[]>of(incumbent), incumbents.stream())
                .limit(LENGTH)
                .toList());
    }

    /** Writes a variable's features into zeros, from a place on. */
    void put(int variable, float[] features, int from) {
        for (int age = 0; age < incumbents.size(); age++) {
            features[from + 2 * age] = 1;
            features[from + 2 * age + 1] = (float) incumbents.get(age)[variable];
        }
    }
}
