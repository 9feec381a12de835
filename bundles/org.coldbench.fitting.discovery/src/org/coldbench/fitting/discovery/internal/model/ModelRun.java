package org.coldbench.fitting.discovery.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.coldbench.core.Progress;
import org.coldbench.core.Threads;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.BuildingBlock;
import org.coldbench.fitting.Target;
import org.coldbench.fitting.discovery.CheckedFormula;
import org.coldbench.fitting.discovery.DiscoveredModel;
import org.coldbench.fitting.discovery.DiscoverySettings;
import org.coldbench.fitting.discovery.ModelProblem;
import org.coldbench.fitting.discovery.ModelResult;
import org.coldbench.fitting.discovery.internal.RealFormulas;
import org.coldbench.fitting.discovery.internal.finish.Formula;
import org.coldbench.fitting.discovery.internal.finish.Found;
import org.coldbench.fitting.discovery.internal.finish.PoleGuard;
import org.coldbench.fitting.discovery.internal.finish.WaveNumbers;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;
import org.coldbench.fitting.discovery.internal.numeric.Samples;
import org.coldbench.fitting.discovery.internal.stepwise.StepwiseSearch;

/**
 * From a solver to checked formulas, against the clock. It samples the region and searches in stages, between which it
 * hunts for the leader's worst errors and adds those points. A short list is then refitted, hunted and refitted again,
 * rounded, and at last checked on new solves. Nothing is changed after that check.
 */
public final class ModelRun {
    /** Shares of the budget: the first sample, and each hunt. */
    private static final double SAMPLING = 0.08;

    private static final double HUNT = 0.02;

    /** The shares of the search's time by which its stages end. */
    private static final double[] STAGE_ENDS = {0.25, 0.6, 1};

    /** For a real target, the share of that time which the search of tables has first. */
    private static final double REAL_SEARCH = 0.3;

    private static final int LAST_HUNTS = 2;

    /** The last check is planned to end here. */
    private static final double CHECK_END = 0.95;

    /** The search leaves it this share, and it takes no more than the next, even if the search ended early. */
    private static final double USUAL_CHECK = 0.1;

    private static final double CHECK = 0.2;

    /** About how many solves the least hunt for one formula takes, for each input. */
    private static final int CLIMBING_SOLVES = 70;

    /** Refitting and rounding take a few seconds however short the budget. */
    private static final double FINISHING_SECONDS = 2;

    private static final int ROWS_PER_INPUT = 500;
    private static final int MOST_ROWS = 2500;
    private static final int PEAKS_PER_HUNT = 24;
    private static final int FEWEST_IN_HUNT = 20;
    private static final int MOST_IN_HUNT = 4000;
    private static final int FEWEST_IN_CHECK = 250;
    private static final int MOST_IN_CHECK = 40_000;

    /** The best so many formulas of the search are all refitted, since that may change their order. */
    private static final int CONTENDERS = 5;

    private static final int MOST_REPORTED = 5;

    /** The numbers in a rounded formula have no more digits than they need, so all are printed. */
    private static final int ALL_DIGITS = 17;

    private final long start = System.nanoTime();
    private final ModelProblem problem;
    private final DiscoverySettings settings;
    private final List<BuildingBlock> blocks;
    private final Progress progress;
    private final List<String> inputs;
    private final double budget;
    private final RandomSource random;
    private final Solves solves;
    private Design design;
    private PoleGuard guard;

    /** The clock starts here. */
    public ModelRun(ModelProblem problem, DiscoverySettings settings, List<BuildingBlock> blocks, Progress progress) {
        this.problem = problem;
        this.settings = settings;
        this.blocks = blocks;
        this.progress = progress;
        inputs = problem.region().names();
        budget = settings.budget().toNanos() / 1e9;
        random = new RandomSource(settings.seed());
        solves = new Solves(problem, random);
    }

    public ModelResult run() {
        report("Sampling");
        Samples even = solves.fill(Math.min(MOST_ROWS, ROWS_PER_INPUT * inputs.size()), SAMPLING * budget);
        design = new Design(inputs, even.plus(solves.boundary(even.rows() / 4, random)), even.rows(), false);
        guard = new PoleGuard(inputs, design.all(), random);

        List<Found> found = new ArrayList<>();
        if (!solves.isComplex()) {
            found.addAll(searchReal());
        }
        if (found.stream().noneMatch(law -> design.judged(law).isExact())) {
            found.addAll(searchStepwise());
        }
        report("Refitting");
        solves.time();
        design = design.decidedBy(found.get(found.size() - 1), found);
        List<Fit> fits = refitted(shortlist(found));
        for (int hunt = 0; hunt < LAST_HUNTS && !design.longTailed() && share() < CHECK_END; hunt++) {
            fits = reported(fits);
            hunt(formulas(fits));
            fits = refitted(fits);
        }
        fits = reported(Threads.map(reported(fits), fit -> soundOr(design.rounded(fit), fit)));
        report("Checking");
        int points = progress.isCancelled() ? 0 : solves.affordable(Math.min(CHECK, CHECK_END - share()) * budget);
        return result(fits, check(formulas(fits), Math.max(FEWEST_IN_CHECK, Math.min(MOST_IN_CHECK, points))));
    }

    /** The share of the budget that is spent. */
    private double share() {
        return (System.nanoTime() - start) / 1e9 / budget;
    }

    private void report(String task) {
        long total = settings.budget().toMillis();
        progress.report(task, (long) (Math.min(1, share()) * total), total);
    }

    /** The search has what is left by finishing, the last hunts and the check, but at least a third of the budget. */
    private BooleanSupplier until(double share) {
        double leastCheck = solves.seconds(FEWEST_IN_CHECK + CLIMBING_SOLVES * inputs.size());
        double check = Math.max(leastCheck, Math.min(USUAL_CHECK * budget, solves.seconds(MOST_IN_CHECK)));
        double hunts = LAST_HUNTS * Math.min(HUNT * budget, solves.seconds(MOST_IN_HUNT));
        double end = share * Math.max(1.0 / 3, CHECK_END - (FINISHING_SECONDS + hunts + check) / budget);
        return () -> {
            report("Searching");
            return share() > end || progress.isCancelled();
        };
    }

    /** Only the search of tables has the sizes and phases of resonances, so a real target has that one first. */
    private List<Found> searchReal() {
        List<Found> found =
                RealFormulas.search(inputs, problem.units(), design.all(), settings, random, until(REAL_SEARCH));
        WaveNumbers natural = new WaveNumbers(problem.units());
        return Threads.map(
                reported(refitted(shortlist(found))),
                fit -> soundOr(design.snapped(fit, natural), fit).found());
    }

    private List<Found> searchStepwise() {
        double begin = solves.isComplex() ? 0 : REAL_SEARCH;
        StepwiseSearch search = new StepwiseSearch(
                inputs, problem.units(), design.all(), blocks, settings.maxCoefficients(), guard, random.split());
        search.aim(design.evenRows(), 2, StepwiseSearch.SYMBOL_PRICE);
        for (int stage = 0; stage < STAGE_ENDS.length && !progress.isCancelled(); stage++) {
            if (stage > 0 && !search.isSettled()) {
                solves.time();
                design = design.decidedBy(search.leader(), search.formulas());
                Fit leader = design.fitted(search.leader());
                if (!design.longTailed()) {
                    hunt(List.of(leader.formula()));
                }
                search.aim(design.rowsFor(leader.formula()), design.searchPower(), leader.searchPrice());
            }
            search.run(settings.threads(), until(begin + (1 - begin) * STAGE_ENDS[stage]), () -> {});
        }
        return search.formulas();
    }

    private void hunt(List<Formula> formulas) {
        int points = Math.min(MOST_IN_HUNT, solves.affordable(HUNT * budget));
        double end = share() + 2 * HUNT;
        if (points >= FEWEST_IN_HUNT && !progress.isCancelled()) {
            design = design.plus(check(formulas, points, () -> share() > end).peaks(PEAKS_PER_HUNT));
        }
    }

    /** The hunt of the last check decides the stated worst error, so it may overrun a budget that is too short. */
    private Check check(List<Formula> formulas, int points) {
        return check(formulas, points, () -> {
            report("Checking");
            return false;
        });
    }

    private Check check(List<Formula> formulas, int points, BooleanSupplier stop) {
        return new Check(problem.region(), formulas, solves, design.all(), points, random.nextSeed(), stop);
    }

    /** The contenders for the best, and shorter formulas at steps of error. */
    private List<Fit> shortlist(List<Found> all) {
        List<Fit> rough = Threads.map(
                all.stream()
                        .filter(found -> found.formula().count() <= settings.maxCoefficients())
                        .toList(),
                design::judged);
        Set<Fit> chosen = new HashSet<>(reported(rough));
        rough.stream()
                .sorted(Comparator.comparingDouble(Fit::cost))
                .limit(CONTENDERS)
                .forEach(chosen::add);
        return rough.stream().filter(chosen::contains).toList();
    }

    private List<Fit> refitted(List<Fit> fits) {
        return Threads.map(fits, fit -> soundOr(design.fitted(fit.found()), design.judged(fit.found())));
    }

    private Fit soundOr(Fit changed, Fit before) {
        return Double.isFinite(changed.error()) && guard.test(changed.formula()) ? changed : before;
    }

    /** As many formulas as can be checked. */
    private List<Fit> reported(List<Fit> fits) {
        int affordable = solves.affordable(CHECK * budget / 2) / (CLIMBING_SOLVES * inputs.size());
        return Fit.reported(fits, Math.max(1, Math.min(MOST_REPORTED, affordable)));
    }

    private static List<Formula> formulas(List<Fit> fits) {
        return fits.stream().map(Fit::formula).toList();
    }

    private ModelResult result(List<Fit> fits, Check check) {
        Samples all = check.all();
        List<CheckedFormula> formulas = new ArrayList<>();
        for (Fit fit : fits) {
            formulas.add(new CheckedFormula(
                    describe(fit.formula(), check.random(), all),
                    check.errors().get(formulas.size()),
                    !design.longTailed()));
        }
        List<Column> columns = new ArrayList<>();
        inputs.forEach(name -> columns.add(Column.of(name, all.inputs()[columns.size()])));
        double[] errors = all.errors(fits.get(fits.size() - 1).formula().at(inputs, all.inputs()));
        return new ModelResult(
                problem.region(),
                solves.floor(),
                formulas,
                new Dataset("check", columns),
                errors,
                solves.count(),
                solves.refused());
    }

    private DiscoveredModel describe(Formula fitted, Samples fresh, Samples checked) {
        List<String> taken = new ArrayList<>(inputs);
        taken.addAll(problem.target().names());
        Formula formula = fitted.withEveryNumberNamed().named(taken);
        Samples even = design.evenRows();
        return new DiscoveredModel(
                Target.of(problem.target().toString()),
                formula.expression(),
                formula.coefficients(),
                ALL_DIGITS,
                even.unweighted().r2(formula.at(inputs, even.inputs())),
                fresh.unweighted().r2(formula.at(inputs, fresh.inputs())),
                OptionalDouble.empty(),
                checked.largestMiss(formula.at(inputs, checked.inputs())));
    }
}
