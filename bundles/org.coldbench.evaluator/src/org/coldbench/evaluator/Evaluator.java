package org.coldbench.evaluator;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.coldbench.core.Progress;
import org.coldbench.core.Threads;
import org.coldbench.formula.Expr;
import org.coldbench.geometry.Parameter;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Template;
import org.coldbench.solver.Measure;
import org.coldbench.solver.Solver;
import org.coldbench.solver.SolverSettings;
import org.coldbench.study.catalog.Catalog;

/**
 * Turns points of a template into impedances and other quantities, in batches, within the {@linkplain Threads budget of
 * threads}. It is immutable, and many threads may use it at once.
 *
 * <pre>{@code
 * Expr gain = Expr.parse("gain_dbi(theta=90, phi=0)");
 * double[] dbi = Evaluator.of(catalog, yagi)
 *         .varying(List.of("director"))
 *         .computing(List.of(gain))
 *         .evaluate(new double[][] {{0.42, 0.43, 0.44}}, Progress.NONE)
 *         .values(gain)
 *         .re();
 * }</pre>
 *
 * <p>Points are given as {@code [input][point]}. Each gets the fastest solver that accepts it, and its result depends on
 * no other point, unless it is in a {@linkplain Bands band} that the solver interpolates.
 */
public final class Evaluator {
    private final Catalog catalog;
    private final Inputs inputs;
    private final Function<Structure, Solver> solvers;
    private final SolverSettings settings;
    private final List<Measure> measures;
    private final boolean exact;

    private Evaluator(
            Catalog catalog,
            Inputs inputs,
            Function<Structure, Solver> solvers,
            SolverSettings settings,
            List<Measure> measures,
            boolean exact) {
        this.catalog = catalog;
        this.inputs = inputs;
        this.solvers = solvers;
        this.settings = settings;
        this.measures = List.copyOf(measures);
        this.exact = exact;
    }

    /**
     * An evaluator of the impedances, whose inputs are all of the parameters.
     *
     * @param template already {@linkplain Template#setting set} to the names that the user gives
     */
    public static Evaluator of(Catalog catalog, Template template) {
        return new Evaluator(
                catalog,
                Inputs.allOf(template),
                catalog.solverChoice(Optional.empty()),
                SolverSettings.DEFAULT.withThreads(Threads.budget()),
                List.of(),
                false);
    }

    /** A copy whose inputs are these parameters, in this order. The others are {@linkplain #at held}. */
    public Evaluator varying(List<String> names) {
        return new Evaluator(catalog, inputs.varying(names), solvers, settings, measures, exact);
    }

    /** A copy that holds the parameters that are not inputs at this point, in place of their defaults. */
    public Evaluator at(ParameterValues point) {
        return new Evaluator(catalog, inputs.at(point), solvers, settings, measures, exact);
    }

    /** A copy that uses only the solver with this id, or without one the fastest for each point. */
    public Evaluator withSolver(Optional<String> id) {
        return new Evaluator(catalog, inputs, catalog.solverChoice(id), settings, measures, exact);
    }

    /** A copy with another tolerance or number of threads. Currents are asked for where a quantity needs them. */
    public Evaluator withSettings(SolverSettings others) {
        return new Evaluator(catalog, inputs, solvers, others, measures, exact);
    }

    /** A copy that solves every frequency of a band, or one that lets the solver interpolate, as it does by default. */
    public Evaluator exact(boolean everyFrequency) {
        return new Evaluator(catalog, inputs, solvers, settings, measures, everyFrequency);
    }

    /** A copy that finds these measures, and no others. */
    public Evaluator withMeasures(List<Measure> others) {
        return new Evaluator(catalog, inputs, solvers, settings, others, exact);
    }

    /**
     * A copy that finds what {@link Evaluation#values(Expr)} needs for these expressions.
     *
     * @throws org.coldbench.core.InputException for a name that is neither a parameter nor a {@linkplain Quantities quantity}
     */
    public Evaluator computing(Collection<Expr> expressions) {
        List<String> parameters = parameterNames();
        Quantities quantities = new Quantities(catalog);
        expressions.forEach(expression -> quantities.requireKnown(expression, parameters));
        return withMeasures(quantities.neededBy(expressions, parameters));
    }

    /** An expression with each complex quantity {@code x} written as {@code re_x + j*im_x}. */
    public Expr spellOut(Expr expression) {
        return new Quantities(catalog).spellOut(expression, parameterNames());
    }

    private List<String> parameterNames() {
        return inputs.parameters().stream().map(Parameter::name).toList();
    }

    public SolverSettings settings() {
        return settings;
    }

    /** Where the parameters that are not inputs are held. */
    public ParameterValues held() {
        return new ParameterValues(inputs.parameters(), inputs.held());
    }

    public Template template() {
        return inputs.template();
    }

    /** The names of the inputs, in the order in which points give them. */
    public List<String> inputs() {
        return inputs.names();
    }

    /** The values of all parameters at one point of the inputs. */
    public ParameterValues point(double... values) {
        double[][] columns = new double[values.length][];
        for (int i = 0; i < values.length; i++) {
            columns[i] = new double[] {values[i]};
        }
        return new Evaluation(inputs, columns, measures).point(0);
    }

    /**
     * Solves some points. One that cannot be solved is a {@linkplain Evaluation#problem hole}, and spoils no other.
     *
     * @param points as {@code [input][point]}, which must not change afterwards; without inputs there is one point
     * @param progress is asked whether to stop, and told nothing
     */
    public Evaluation evaluate(double[][] points, Progress progress) {
        Evaluation evaluation = new Evaluation(inputs, points, measures);
        Solving solving = solving(evaluation, progress);
        List<int[]> bands = exact ? List.of() : Bands.among(inputs.names(), points);
        int share = Math.max(1, threads() / Math.max(1, bands.size()));
        Threads.forEach(
                bands.size(),
                threads(),
                progress,
                b -> solving.band(bands.get(b), point -> true, share, progress.silent()));
        solving.each(
                IntStream.range(0, evaluation.size()).filter(evaluation::isOpen).toArray(), threads());
        return evaluation;
    }

    /**
     * Solves a band if the solver can interpolate it. The solver sees the whole band, whichever points are wanted, so
     * that the parts of a band agree to the last digit with the whole.
     *
     * @param points differ only in their frequency
     * @param wanted which of them, by number, to evaluate; the others are holes
     * @param progress is told what the solver reports of the band as a whole
     * @return nothing where the points have to be solved one by one
     */
    public Optional<Evaluation> evaluateBand(double[][] points, IntPredicate wanted, Progress progress) {
        Evaluation evaluation = new Evaluation(inputs, points, measures);
        Solving solving = solving(evaluation, progress);
        int[] all = IntStream.range(0, evaluation.size()).toArray();
        if (exact
                || !Bands.arePossible(inputs.names(), all.length)
                || !solving.band(all, wanted, threads(), progress)) {
            return Optional.empty();
        }
        solving.each(IntStream.of(all).filter(wanted.and(evaluation::isOpen)).toArray(), threads());
        return Optional.of(evaluation);
    }

    private Solving solving(Evaluation evaluation, Progress progress) {
        boolean currents = measures.stream().anyMatch(Measure::needsCurrents);
        return new Solving(evaluation, solvers, settings.withCurrents(currents), progress.silent());
    }

    private int threads() {
        return Math.min(settings.threads(), Threads.budget());
    }
}
