package org.ilpt.generators;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;

/**
 * An endless, reproducible supply of instances of one family and size, such as {@code mis-1500}. Immutable and
 * thread-safe.
 */
public final class InstanceSet {
    private static final Pattern SIZE = Pattern.compile("0|[1-9][0-9]*");
    private static final int MAX_NONZEROS = 100_000_000;

    private final String name;
    private final Function<RandomStream, ModelBuilder> generator;

    private InstanceSet(String name, Function<RandomStream, ModelBuilder> generator) {
        this.name = name;
        this.generator = generator;
    }

    /**
     * Returns the set {@code mvc-N}, {@code mis-N}, {@code ca-N} or {@code sc-N}, where N is the number of variables. The
     * suffix {@code -ood} picks the paper's shifted distribution, and {@code mis-N-er} is on Erdős–Rényi graphs. Beyond
     * the paper, {@code frb-N} has independent sets with a planted optimum, and {@code mkp-N} multidimensional knapsacks.
     * {@code er-700-800}, {@code er-9000-11000}, {@code rb-small} and {@code rb-large} are the independent set problems on
     * which discrete samplers are usually compared.
     *
     * @throws InputException if there is no such set, or it is too small to exist or too large to hold
     */
    public static InstanceSet named(String name) {
        for (GraphBenchmark benchmark : GraphBenchmark.values()) {
            if (benchmark.setName().equals(name)) {
                return new InstanceSet(name, benchmark::generate);
            }
        }
        Matcher size = SIZE.matcher(name);
        if (size.find()) {
            for (Family family : Family.values()) {
                if (family.setName(size.group()).equals(name)) {
                    return new InstanceSet(name, generator(family, size.group())::generate);
                }
            }
        }
        String forms = Arrays.stream(Family.values())
                .map(family -> family.setName("N"))
                .collect(Collectors.joining(", "));
        String benchmarks = Arrays.stream(GraphBenchmark.values())
                .map(GraphBenchmark::setName)
                .collect(Collectors.joining(", "));
        throw new InputException(
                "there is no instance set '" + name.replaceAll("\\R|\\p{Cntrl}", " ") + "'; use one of " + forms
                        + ", where N is the number of variables, as in mis-1500, or one of " + benchmarks);
    }

    /** Returns the names of the eight sets of the paper's main table. */
    public static List<String> paperNames() {
        return List.of("mvc-1000", "mvc-2000", "mis-1500", "mis-3000", "ca-2000", "ca-4000", "sc-2000", "sc-4000");
    }

    public String name() {
        return name;
    }

    /**
     * Generates one instance, named like {@code mis-1500-test-0}. The same set, split and index give the same model on
     * every machine and JDK.
     *
     * @throws InputException if the index is negative
     */
    public Model generate(Split split, long index) {
        if (index < 0) {
            throw new InputException("the instance's number is " + index + "; give a whole number of 0 or more");
        }
        return generator
                .apply(new RandomStream(seed(split, index)))
                .name(name + "-" + split.name().toLowerCase(Locale.ROOT) + "-" + index)
                .build();
    }

    @Override
    public String toString() {
        return name;
    }

    /**
     * Numbers validation instances evenly, test instances oddly and training instances negatively, and scrambles that
     * number one to one, so no two of a set's first 2^62 instances share a seed. The name enters so that a small graph is not the start of a larger one.
     */
    long seed(Split split, long index) {
        long number = split == Split.TRAINING ? ~index : (index << 1) | (split == Split.TEST ? 1 : 0);
        return RandomStream.mix(RandomStream.mix(name.hashCode()) + number);
    }

    private static Generator generator(Family family, String size) {
        int variables =
                new BigInteger(size).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
        if (variables < family.leastVariables()) {
            throw new InputException("the instance set '" + family.setName(size) + "' is too small to exist; ask for "
                    + family.leastVariables() + " variables or more");
        }
        Generator generator = family.generator(variables);
        if (generator.nonzeroEstimate() > MAX_NONZEROS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "the instance set '%s' would pass the limit of %,d nonzeros a model; ask for fewer variables",
                    family.setName(size),
                    MAX_NONZEROS));
        }
        return generator;
    }
}
