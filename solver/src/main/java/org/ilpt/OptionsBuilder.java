package org.ilpt;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ilpt.spi.KernelFactory;
import org.ilpt.spi.Schedule;

/** Collects {@link Options}. A bad value or combination throws {@link InputException}. Not thread-safe. */
public final class OptionsBuilder {
    static final double DEFAULT_SECONDS = 10;
    private static final double DEFAULT_STALL_SECONDS = 60;
    private static final int MAX_THREADS = 4096;
    private static final int MAX_CHAINS = 100_000;
    private static final int MAX_GROUP_SIZE = 1024;
    private static final int MAX_FLIPS = 10_000;
    private static final int MAX_POOL_SIZE = 1000;

    Method method = Method.AUTO;
    OptionalDouble timeLimit = OptionalDouble.empty();
    OptionalLong steps = OptionalLong.empty();
    long seed;
    int threads = Runtime.getRuntime().availableProcessors();
    Optional<Range> tau = Optional.empty();
    Optional<Range> lambda = Optional.empty();
    List<Double> taus = List.of();
    List<Double> lambdas = List.of();
    boolean swaps = true;
    Optional<KernelFactory> kernel = Optional.empty();
    Optional<Schedule> schedule = Optional.empty();
    double stallLimit = DEFAULT_STALL_SECONDS;
    Set<Recorder> recorders = Set.of();
    long burnIn;
    long thin = 1;
    Optional<Consumer<Sample>> sampleListener = Optional.empty();
    OptionalDouble cooling = OptionalDouble.empty();
    OptionalInt chains = OptionalInt.empty();
    int ladders = 1;
    boolean laddersGiven;
    Device device = Device.CPU;
    OptionalInt deviceIndex = OptionalInt.empty();
    OptionalInt groupSize = OptionalInt.empty();
    OptionalInt swapInterval = OptionalInt.empty();
    OptionalInt neighbourhoodSize = OptionalInt.empty();
    Optional<Path> policy = Optional.empty();
    OptionalInt flips = OptionalInt.empty();
    Optional<Proposal> proposal = Optional.empty();
    Optional<Penalty> penalty = Optional.empty();
    Optional<Solution> start = Optional.empty();
    OptionalDouble target = OptionalDouble.empty();
    OptionalDouble gap = OptionalDouble.empty();
    OptionalDouble absoluteGap = OptionalDouble.empty();
    boolean firstSolution;
    int poolSize = 1;
    List<Subsolver> subsolvers = List.of();
    Supplier<Optional<Solution>> solutionSource = Optional::empty;
    Consumer<String> warningListener = warning -> {};
    Set<AutoPart> without = Set.of();
    boolean checkState;
    Consumer<Incumbent> listener = incumbent -> {};
    Optional<Consumer<Solution>> solutionListener = Optional.empty();
    Consumer<Progress> progressListener = progress -> {};
    BooleanSupplier stopWhen = () -> false;

    OptionsBuilder() {}

    OptionsBuilder(OptionsBuilder from) {
        method = from.method;
        timeLimit = from.timeLimit;
        steps = from.steps;
        seed = from.seed;
        threads = from.threads;
        tau = from.tau;
        lambda = from.lambda;
        taus = from.taus;
        lambdas = from.lambdas;
        swaps = from.swaps;
        kernel = from.kernel;
        schedule = from.schedule;
        stallLimit = from.stallLimit;
        recorders = from.recorders;
        burnIn = from.burnIn;
        thin = from.thin;
        sampleListener = from.sampleListener;
        cooling = from.cooling;
        chains = from.chains;
        ladders = from.ladders;
        laddersGiven = from.laddersGiven;
        device = from.device;
        deviceIndex = from.deviceIndex;
        groupSize = from.groupSize;
        swapInterval = from.swapInterval;
        neighbourhoodSize = from.neighbourhoodSize;
        policy = from.policy;
        flips = from.flips;
        proposal = from.proposal;
        penalty = from.penalty;
        start = from.start;
        target = from.target;
        gap = from.gap;
        absoluteGap = from.absoluteGap;
        firstSolution = from.firstSolution;
        poolSize = from.poolSize;
        subsolvers = from.subsolvers;
        solutionSource = from.solutionSource;
        warningListener = from.warningListener;
        without = from.without;
        checkState = from.checkState;
        listener = from.listener;
        solutionListener = from.solutionListener;
        progressListener = from.progressListener;
        stopWhen = from.stopWhen;
    }

    /** Sets the method. The default is {@link Method#AUTO}. */
    public OptionsBuilder method(Method method) {
        this.method = method;
        return this;
    }

    /** Stops the search after this many seconds, presolve included. With no step budget either, the limit is 10 seconds. */
    public OptionsBuilder timeLimit(double seconds) {
        if (!(seconds > 0 && Double.isFinite(seconds))) {
            throw new InputException("the time limit is " + seconds + "; give a positive number of seconds");
        }
        timeLimit = OptionalDouble.of(seconds);
        return this;
    }

    /**
     * Stops the search after this many steps. The same seed then gives the same solution on any number of threads,
     * unless a time limit ends the search first.
     */
    public OptionsBuilder steps(long steps) {
        this.steps = OptionalLong.of(count("the step budget", steps, Long.MAX_VALUE));
        return this;
    }

    /** Sets the seed of every random choice. The default is 0. */
    public OptionsBuilder seed(long seed) {
        this.seed = seed;
        return this;
    }

    /** Sets the most threads that the search uses. The default is the number of cores. */
    public OptionsBuilder threads(int threads) {
        this.threads = (int) count("the number of threads", threads, MAX_THREADS);
        return this;
    }

    /**
     * Sets the first temperature τ, or for parallel tempering its ladder. If τ-PT is given no ladder of τ or λ, one value means τ to 2τ. The default is a fifth of
     * the mean absolute cost.
     */
    public OptionsBuilder tau(Range tau) {
        this.tau = Optional.of(tau);
        return this;
    }

    /**
     * Sets the penalty weight λ, or for parallel tempering its ladder. If λ-PT is given no ladder of τ or λ, one value means λ/2 to λ. The default is twice the
     * largest absolute cost.
     */
    public OptionsBuilder lambda(Range lambda) {
        this.lambda = Optional.of(lambda);
        return this;
    }

    /** Lists the first temperature of each rung, from rung 0 on, in place of {@link #tau} and {@link #chains}. */
    public OptionsBuilder taus(List<Double> taus) {
        this.taus = rungs("taus", taus);
        return this;
    }

    /** Lists the penalty weight of each rung, from rung 0 on, in place of {@link #lambda} and {@link #chains}. */
    public OptionsBuilder lambdas(List<Double> lambdas) {
        this.lambdas = rungs("lambdas", lambdas);
        return this;
    }

    private static List<Double> rungs(String what, List<Double> values) {
        count("the number of " + what, values.size(), MAX_CHAINS);
        for (double value : values) {
            if (!(value > 0 && Double.isFinite(value))) {
                throw new InputException(
                        "one of the " + what + " is " + value + "; give a positive number for each rung");
            }
        }
        return List.copyOf(values);
    }

    /** Turns a ladder's swaps on or off. With none, the chains stay on their rungs, which is the control for parallel tempering. */
    public OptionsBuilder swaps(boolean swaps) {
        this.swaps = swaps;
        return this;
    }

    /** Moves the chains with a proposal of your own, in place of {@link #proposal} and {@link #flips}. It runs on the CPU. */
    public OptionsBuilder kernel(KernelFactory proposal) {
        kernel = Optional.of(proposal);
        return this;
    }

    /** Sets the targets and swaps by a schedule of your own. The method and the other options make up its {@link Schedule.Search#defaultLadder}. */
    public OptionsBuilder schedule(Schedule schedule) {
        this.schedule = Optional.of(schedule);
        return this;
    }

    /**
     * Sets the seconds for which a {@link #kernel} or {@link #schedule} may hold up a search, as over 50 steps of one chain, before the search ends with a
     * {@link PluginException}. The default is 60. Java cannot stop the thread that hangs.
     */
    public OptionsBuilder stallLimit(double seconds) {
        if (!(seconds > 0)) {
            throw new InputException("the stall limit is " + seconds + "; give a positive number of seconds");
        }
        stallLimit = seconds;
        return this;
    }

    /** Turns these recorders on, and the others off. */
    public OptionsBuilder record(Set<Recorder> recorders) {
        this.recorders = Set.copyOf(recorders);
        return this;
    }

    /** Leaves the first steps out of what is {@link #record recorded}, and out of the {@link #samples}. The default is 0. */
    public OptionsBuilder burnIn(long steps) {
        if (steps < 0) {
            throw new InputException("the burn-in is " + steps + "; give a number of steps, 0 or more");
        }
        burnIn = steps;
        return this;
    }

    /**
     * Reports the state of each ladder's rung 0 whenever the steps are a multiple of {@code thin}. A thread of the search calls the listener, in the order of
     * steps and then of ladders, and the chains wait for it. The states follow one distribution only if {@link #cooling} is 0.
     */
    public OptionsBuilder samples(long thin, Consumer<Sample> listener) {
        this.thin = count("the thinning", thin, Long.MAX_VALUE);
        sampleListener = Optional.of(listener);
        return this;
    }

    /**
     * Sets how many times τ halves over the whole budget; 0 turns cooling off. By default τ halves every 100,000 steps
     * of a step budget, as in the paper, and once over a time limit.
     */
    public OptionsBuilder cooling(double halvings) {
        if (!(halvings >= 0 && Double.isFinite(halvings))) {
            throw new InputException("the cooling is " + halvings + "; give the number of times tau halves, 0 or more");
        }
        cooling = OptionalDouble.of(halvings);
        return this;
    }

    /** Sets the number of chains. The default is the paper's 15. For {@link Method#AUTO} it is one per thread, or 2 under a step budget. */
    public OptionsBuilder chains(int chains) {
        this.chains = OptionalInt.of((int) count("the number of chains", chains, MAX_CHAINS));
        return this;
    }

    /** Runs this many independent copies of a schedule's chains. The default is as many as fill a GPU, and else 1. {@link Diagnostics#settings} has a device's number. */
    public OptionsBuilder ladders(int ladders) {
        this.ladders = (int) count("the number of ladders", ladders, MAX_CHAINS);
        laddersGiven = true;
        return this;
    }

    /** Sets where the chains run. The default is the CPU. The others take the paper's schedules with the MLBP proposal. */
    public OptionsBuilder device(Device device) {
        this.device = device;
        return this;
    }

    /** Chooses among the hardware that {@link Device#find} lists. The default is the first GPU, or else the first. */
    public OptionsBuilder deviceIndex(int index) {
        if (index < 0) {
            throw new InputException("the device index is " + index + "; give 0 or more");
        }
        deviceIndex = OptionalInt.of(index);
        return this;
    }

    /** Sets the work-items that share a chain on a device, which changes the speed alone. The default is 32 to 256 on a GPU, and else 1. */
    public OptionsBuilder groupSize(int items) {
        groupSize = OptionalInt.of((int) count("the group size", items, MAX_GROUP_SIZE));
        return this;
    }

    /** Sets the steps between rounds of swaps. The default is the paper's 200. */
    public OptionsBuilder swapInterval(int steps) {
        swapInterval = OptionalInt.of((int) count("the swap interval", steps, Integer.MAX_VALUE));
        return this;
    }

    /**
     * Sets how many integer variables the baselines' large neighbourhood searches free at first. The default is a tenth
     * of them. The methods of {@link Solver} do not use it.
     */
    public OptionsBuilder neighbourhoodSize(int variables) {
        neighbourhoodSize = OptionalInt.of((int) count("the neighbourhood size", variables, Integer.MAX_VALUE));
        return this;
    }

    /** Names the policy file of the baselines IL-LNS and CL-LNS. The methods of {@link Solver} do not use it. */
    public OptionsBuilder policy(Path file) {
        policy = Optional.of(file);
        return this;
    }

    /** Sets L, the number of variables that an MLBP or PAFS step flips. The default is the paper's 3. */
    public OptionsBuilder flips(int flips) {
        this.flips = OptionalInt.of((int) count("the number of flips", flips, MAX_FLIPS));
        return this;
    }

    /** Sets the proposal. The default is MLBP. */
    public OptionsBuilder proposal(Proposal proposal) {
        this.proposal = Optional.of(proposal);
        return this;
    }

    /** Sets the form of the penalty. The default is linear. */
    public OptionsBuilder penalty(Penalty penalty) {
        this.penalty = Optional.of(penalty);
        return this;
    }

    /**
     * Starts the chains from this solution, which need not be feasible. The result is no worse than a feasible one. A value of NaN is
     * open: {@link Method#AUTO} searches for the best completion, and the paper's schedules begin as near to 0 as they can. A solution of another
     * model carries over by its variables' names, as {@link Solution#asStartFor} says.
     */
    public OptionsBuilder start(Solution start) {
        this.start = Optional.of(start);
        return this;
    }

    /** Ends the search once a solution is at least this good, in the model's own sense. */
    public OptionsBuilder target(double objective) {
        if (!Double.isFinite(objective)) {
            throw new InputException("the target is " + objective + "; give a finite objective value");
        }
        target = OptionalDouble.of(objective);
        return this;
    }

    /** Ends the search once {@link Result#gap} is at most this, such as 0.01 for 1%. The paper's schedules have no bound, and so no gap. */
    public OptionsBuilder gap(double gap) {
        if (!(gap >= 0 && gap < 1)) {
            throw new InputException("the gap is " + gap + "; give a share from 0 to below 1, such as 0.01 for 1%");
        }
        this.gap = OptionalDouble.of(gap);
        return this;
    }

    /** Ends the search once the objective is within this distance of {@link Result#bound}. */
    public OptionsBuilder absoluteGap(double distance) {
        if (!(distance >= 0)) {
            throw new InputException("the absolute gap is " + distance + "; give 0 or more, in the objective's units");
        }
        absoluteGap = OptionalDouble.of(distance);
        return this;
    }

    /** Sets how many solutions {@link Result#solutions} holds at most. The default is 1. The search itself does not change. A sampler's are the best distinct feasible states of its chains. */
    public OptionsBuilder poolSize(int solutions) {
        poolSize = (int) count("the size of the pool", solutions, MAX_POOL_SIZE);
        return this;
    }

    /** Adds other solvers to the heuristics of {@link Method#AUTO}, within its threads. They need a time limit, and no step budget. */
    public OptionsBuilder subsolvers(List<Subsolver> subsolvers) {
        this.subsolvers = List.copyOf(subsolvers);
        return this;
    }

    /**
     * Hands solutions to the running search. The calling thread asks for one every 10 ms or so. The result is no worse than
     * any of them that is feasible, and {@link Method#AUTO} searches on from them.
     */
    public OptionsBuilder solutionSource(Supplier<Optional<Solution>> source) {
        solutionSource = source;
        return this;
    }

    /** Ends the search once it has any solution. */
    public OptionsBuilder firstSolution(boolean firstSolution) {
        this.firstSolution = firstSolution;
        return this;
    }

    /** Turns parts of {@link Method#AUTO} off. */
    public OptionsBuilder without(Set<AutoPart> parts) {
        without = Set.copyOf(parts);
        return this;
    }

    /** Turns on a slow debug mode that compares the chains' incremental state with a recomputation as they run. */
    public OptionsBuilder checkState(boolean checkState) {
        this.checkState = checkState;
        return this;
    }

    /** Reports each improvement, on the thread that called the solver. */
    public OptionsBuilder listener(Consumer<Incumbent> listener) {
        this.listener = listener;
        return this;
    }

    /**
     * Reports the best solution whenever it has improved, on the thread that called the solver. Each has passed the
     * {@link Checker}. The search does not wait, so of a quick run of improvements only the last is reported.
     */
    public OptionsBuilder solutionListener(Consumer<Solution> listener) {
        solutionListener = Optional.of(listener);
        return this;
    }

    /** Reports each improvement with its heuristic and the bound, and the state after every 5 seconds without one, on the thread that called the solver. */
    public OptionsBuilder progressListener(Consumer<Progress> listener) {
        progressListener = listener;
        return this;
    }

    /** Reports, in one line each and on the thread that called the solver, doubtful names, and the faults that a search has gone on after. */
    public OptionsBuilder warningListener(Consumer<String> listener) {
        warningListener = listener;
        return this;
    }

    /** Ends the search early, with its best solution, once this says so. The calling thread asks it every 10 ms or so. */
    public OptionsBuilder stopWhen(BooleanSupplier stopWhen) {
        this.stopWhen = stopWhen;
        return this;
    }

    /** Returns the settings, having checked that they fit together. */
    public Options build() {
        OptionRules.require(this);
        return new Options(new OptionsBuilder(this));
    }

    static long count(String what, long value, long most) {
        if (value < 1 || value > most) {
            throw new InputException(what + " is " + value + "; give a whole number "
                    + (most >= Integer.MAX_VALUE ? "of 1 or more" : "from 1 to " + most));
        }
        return value;
    }
}
