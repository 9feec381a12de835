package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coldbench.fitting.discovery.internal.numeric.Pipeline;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;
import org.coldbench.fitting.discovery.internal.numeric.Task;

/**
 * Runs climbs within the budget of threads until time is up or nothing is left to find.
 *
 * <p>The tasks go through a {@link Pipeline}, so the seed and the number of threads decide the whole course of the
 * search, and the clock only decides where it is cut.
 */
final class Search {
    /** Tasks under way for each thread, so that none waits while a long task holds up the order. */
    private static final int TASKS_PER_THREAD = 3;

    /** The search ends after this many climbs without progress, provided that the residuals are only noise. */
    private static final int PATIENCE = 40;

    /** Above this error, what looks like noise may be a wave too fast for neighbours to show, so patience is greater. */
    private static final double SMALL_ERROR = 5e-4;

    private static final int PATIENCE_WITH_LARGE_ERROR = 200;

    /** Each part has this many climbs before the parts are first put together. */
    private static final int FIRST_CLIMBS = 3;

    private static final int ASSEMBLIES_PER_COUNT = 3;

    private final RandomSource random;
    private final BooleanSupplier stopped;
    private final Neighbours neighbours;
    private final Domain domain;
    private final Problem problem;
    private final FrontSearch whole;
    private final List<FrontSearch> parts = new ArrayList<>();
    private Separation separation;
    private int planned;
    private int partClimbs;
    private List<Front> assembled = List.of();
    private Candidate tested;
    private boolean leavesNoise;
    private volatile boolean settled;

    Search(
            Table table,
            Domain domain,
            int mostCoefficients,
            Predicate<Sum> grammar,
            RandomSource random,
            BooleanSupplier stopped) {
        this.stopped = stopped;
        this.domain = domain;
        this.random = random;
        neighbours = new Neighbours(table, random);
        int[] all = IntStream.range(0, table.inputs().length).toArray();
        problem = new Problem(table, neighbours.relevantInputs(stopped), all, grammar);
        whole = new FrontSearch(problem, domain, mostCoefficients, true, random);
    }

    Front front() {
        return whole.front();
    }

    /** Whether an input is known to matter, once the front is this one. */
    boolean matters(int input, Front front) {
        return whole.matters(input, front);
    }

    /**
     * Searches, and says whether it ended for want of anything more to find.
     *
     * @param listener hears the front after each task, on the calling thread
     */
    boolean run(int threads, Consumer<Front> listener) {
        Queue<Front> unheard = new ConcurrentLinkedQueue<>();
        Supplier<Task> planner = () -> {
            Task task = unlessStopped(plan());
            return () -> {
                Runnable result = task.get();
                return () -> {
                    if (!settled) {
                        result.run();
                        unheard.add(whole.front());
                        settled = isSettled();
                    }
                };
            };
        };
        new Pipeline(TASKS_PER_THREAD * threads, planner, this::hasEnded).run(threads, () -> {
            while (!unheard.isEmpty()) {
                listener.accept(unheard.remove());
            }
        });
        return settled;
    }

    private boolean hasEnded() {
        return settled || stopped.getAsBoolean();
    }

    private Task unlessStopped(Task task) {
        return () -> hasEnded() ? Task.NOTHING : task.get();
    }

    private Task plan() {
        RandomSource own = random.split();
        BooleanSupplier ended = this::hasEnded;
        if (planned++ == 1) {
            return () -> {
                Optional<Separation> found = Separation.find(problem, own, ended);
                return () -> found.ifPresent(this::adopt);
            };
        }
        if (partClimbs < FIRST_CLIMBS * parts.size()) {
            return parts.get(partClimbs++ % parts.size()).freshClimb(own, ended);
        }
        List<Front> fronts = parts.stream().map(FrontSearch::front).toList();
        if (!fronts.equals(assembled) && random.chance(0.4)) {
            assembled = fronts;
            List<Sum> starts = assemblies();
            return whole.climb(() -> starts, whole.mostCoefficients(), own, ended);
        }
        FrontSearch search = whole;
        for (FrontSearch part : parts) {
            search = random.chance(1 / (4.0 + part.idleClimbs())) ? part : search;
        }
        return planned == 1 || random.chance(0.5) ? search.freshClimb(own, ended) : search.furtherClimb(own, ended);
    }

    private void adopt(Separation found) {
        List<Problem> problems = found.parts(problem.grammar());
        if (problems.stream().allMatch(part -> part.table().rows() > 1)) {
            separation = found;
            problems.forEach(part -> parts.add(new FrontSearch(part, domain, whole.mostCoefficients(), false, random)));
        }
    }

    /** For each total of coefficients, the few choices from the parts' fronts whose errors add up to least. */
    private List<Sum> assemblies() {
        List<List<Candidate>> choices = List.of(List.of());
        for (FrontSearch part : parts) {
            List<List<Candidate>> longer = new ArrayList<>();
            for (List<Candidate> choice : choices) {
                for (Candidate member : part.front().members()) {
                    List<Candidate> extended = new ArrayList<>(choice);
                    extended.add(member);
                    longer.add(extended);
                }
            }
            longer.sort(Comparator.comparingDouble(
                    c -> c.stream().mapToDouble(Candidate::error).sum()));
            Map<Integer, Integer> taken = new HashMap<>();
            choices = longer.stream()
                    .filter(c ->
                            taken.merge(c.stream().mapToInt(Candidate::count).sum(), 1, Integer::sum)
                                    <= ASSEMBLIES_PER_COUNT)
                    .toList();
        }
        return choices.stream()
                .map(choice -> separation.assemble(
                        choice.stream().map(Candidate::formula).toList()))
                .toList();
    }

    private boolean isSettled() {
        Candidate knee = whole.front().knee();
        if (whole.idleClimbs() < (knee.error() < SMALL_ERROR ? PATIENCE : PATIENCE_WITH_LARGE_ERROR)) {
            return false;
        }
        if (knee != tested) {
            tested = knee;
            leavesNoise = knee.error() < Candidate.EXACT
                    || neighbours.leavesNoise(
                            knee.formula(),
                            problem.favouring(knee.formula().inputIndices()).likely());
        }
        return leavesNoise;
    }
}
