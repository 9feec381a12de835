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
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coldbench.fitting.discovery.internal.numeric.Pipeline;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;
import org.coldbench.fitting.discovery.internal.numeric.Task;

/**
 * Runs climbs within the budget of threads until time is up or nothing is left to find.
 *
 * <p>The tasks go through a {@link Pipeline}, so the seed and the number of threads decide the whole course of the
 * search, and the clock only decides where it is cut and when it turns to plain approximations.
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

    /** The share of climbs that seek a plain approximation, once any do. It is less while a law is in question. */
    private static final double PLAIN_SHARE = 0.8;

    private static final double PLAIN_SHARE_BESIDE_LAW = 0.3;
    private static final double LARGE_ERROR = 0.01;

    private final List<Style> styles;
    private final Style first;
    private final Style plain;
    private final RandomSource random;
    private final BooleanSupplier stopped;
    private final Neighbours neighbours;
    private final Domain domain;
    private final Problem problem;
    private final FrontSearch whole;
    private final List<FrontSearch> parts = new ArrayList<>();
    private final Map<Style, List<Front>> assembled = new HashMap<>();
    private Separation separation;
    private boolean approximated;
    private int planned;
    private int partClimbs;
    private Candidate tested;
    private boolean leavesNoise;
    private volatile boolean settled;

    /**
     * Finds out which inputs matter.
     *
     * @param styles the plain one, after the free one if the rows may follow a law
     */
    Search(
            Table table,
            Domain domain,
            int mostCoefficients,
            List<Style> styles,
            RandomSource random,
            BooleanSupplier stopped) {
        this.styles = styles;
        first = styles.get(0);
        plain = styles.get(styles.size() - 1);
        this.stopped = stopped;
        this.domain = domain;
        this.random = random;
        neighbours = new Neighbours(table, random);
        int[] all = IntStream.range(0, table.inputs().length).toArray();
        problem = new Problem(table, neighbours.relevantInputs(stopped), all);
        whole = new FrontSearch(problem, domain, mostCoefficients, styles, true, random);
    }

    /** The law, if there is one, and otherwise the plain approximations. */
    Findings findings() {
        return approximated
                ? Findings.of(whole.front(first), whole.front(plain), leavesNoise())
                : Findings.of(whole.front(first));
    }

    /** Whether an input is known to matter, once this formula is recommended. */
    boolean matters(int input, Candidate knee) {
        return whole.matters(input, knee);
    }

    /**
     * Searches, and says whether it ended for want of anything more to find.
     *
     * @param approximating whether the time that is kept for finding a law is over
     * @param listener hears the findings after each task, on the calling thread
     */
    boolean run(int threads, BooleanSupplier approximating, Consumer<Findings> listener) {
        Queue<Findings> unheard = new ConcurrentLinkedQueue<>();
        Supplier<Task> planner = () -> {
            Task task = unlessStopped(plan(approximating.getAsBoolean()));
            return () -> {
                Runnable result = task.get();
                return () -> {
                    if (!settled) {
                        result.run();
                        unheard.add(findings());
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

    private Task plan(boolean approximating) {
        RandomSource own = random.split();
        BooleanSupplier ended = this::hasEnded;
        if (planned++ == 1) {
            return () -> {
                Optional<Separation> found = Separation.find(problem, own, ended);
                return () -> found.ifPresent(this::adopt);
            };
        }
        if (partClimbs < FIRST_CLIMBS * parts.size()) {
            return parts.get(partClimbs++ % parts.size()).freshClimb(first, own, ended);
        }
        Style style = drawStyle(approximating);
        List<Front> fronts = parts.stream().map(part -> part.front(style)).toList();
        if (!fronts.equals(assembled.getOrDefault(style, List.of())) && random.chance(0.4)) {
            assembled.put(style, fronts);
            List<Sum> starts = assemblies(fronts);
            return whole.climb(style, () -> starts, whole.mostCoefficients(), own, ended);
        }
        FrontSearch search = whole;
        for (FrontSearch part : parts) {
            search = random.chance(1 / (4.0 + part.idleClimbs())) ? part : search;
        }
        return planned == 1 || random.chance(0.5)
                ? search.freshClimb(style, own, ended)
                : search.furtherClimb(style, own, ended);
    }

    /** A formula that leaves only noise ends the search for a law. It needs a plain rival only if it is odd. */
    private Style drawStyle(boolean approximating) {
        Candidate knee = whole.front(first).knee();
        if (leavesNoise() ? plain.allows(knee.formula()) : !approximating) {
            return first;
        }
        approximated = true;
        boolean lawInDoubt = leavesNoise() || knee.error() > LARGE_ERROR;
        return random.chance(lawInDoubt ? PLAIN_SHARE_BESIDE_LAW : PLAIN_SHARE) ? plain : first;
    }

    private void adopt(Separation found) {
        List<Problem> problems = found.parts();
        if (problems.stream().allMatch(part -> part.table().rows() > 1)) {
            separation = found;
            problems.forEach(
                    part -> parts.add(new FrontSearch(part, domain, whole.mostCoefficients(), styles, false, random)));
        }
    }

    /** For each total of coefficients, the few choices from the parts' fronts whose errors add up to least. */
    private List<Sum> assemblies(List<Front> fronts) {
        List<List<Candidate>> choices = List.of(List.of());
        for (Front part : fronts) {
            List<List<Candidate>> longer = new ArrayList<>();
            for (List<Candidate> choice : choices) {
                for (Candidate member : part.members()) {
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
        boolean small = whole.front(first).knee().error() < SMALL_ERROR;
        return whole.idleClimbs() >= (small ? PATIENCE : PATIENCE_WITH_LARGE_ERROR) && leavesNoise();
    }

    /** Whether the first front's recommended formula has left nothing to find. */
    private boolean leavesNoise() {
        Candidate knee = whole.front(first).knee();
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
