package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.coldbench.core.Threads;
import org.coldbench.fitting.BuildingBlock;
import org.coldbench.fitting.ErrorMeasure;
import org.coldbench.fitting.RelativeError;
import org.coldbench.fitting.Target;
import org.coldbench.fitting.discovery.DiscoveredModel;
import org.coldbench.fitting.discovery.DiscoveryResult;
import org.coldbench.fitting.discovery.internal.finish.Formula;
import org.coldbench.fitting.discovery.internal.finish.Found;
import org.coldbench.fitting.discovery.internal.finish.PoleGuard;
import org.coldbench.fitting.discovery.internal.finish.Refit;
import org.coldbench.fitting.discovery.internal.numeric.ComplexColumn;
import org.coldbench.fitting.discovery.internal.numeric.Samples;
import org.coldbench.fitting.discovery.internal.stepwise.StepwiseSearch;

/**
 * A session whose target is complex. An impedance is fitted in its relative error unless the user has chosen a measure,
 * since least squares would heed only its peaks. Its R² is unweighted all the same.
 */
final class ComplexDiscovery {
    /** The search compares its formulas on so many rows, and the last fit has at most so many. */
    private static final int SEARCH_ROWS = 2500;

    private static final int FIT_ROWS = 6000;

    private final Session session;
    private final List<String> inputs;
    private final Samples all;
    private final Samples fitted;
    private final Samples training;
    private final PoleGuard guard;
    private final StepwiseSearch search;
    private final double luck;
    private final Map<Formula, Double> errors = new HashMap<>();
    private List<Formula> reported = List.of();

    ComplexDiscovery(Session session, List<BuildingBlock> blocks) {
        this.session = session;
        RowSplit split = session.split();
        inputs = split.inputs();
        all = split.samples();
        Target target = session.target();
        boolean ownMeasure =
                target.weights().isPresent() || target.sigma().isPresent() || target.error() != ErrorMeasure.ABSOLUTE;
        fitted = ownMeasure || !RelativeError.isInOhms(target.quantity())
                ? all
                : Samples.relative(all.inputs(), all.target(), RelativeError.FLOOR_OHMS)
                        .normalised();
        training = fitted.range(split.heldOutCount(), split.heldOutCount() + SEARCH_ROWS);
        guard = new PoleGuard(inputs, all, session.random());
        int most = Math.min(session.settings().maxCoefficients(), training.rows());
        search = new StepwiseSearch(inputs, split.units(), training, blocks, most, guard, session.random());
        luck = Selection.luck(2 * training.rows());
    }

    DiscoveryResult run(Consumer<DiscoveryResult> bestSoFar) {
        search.run(session.settings().threads(), session::isOver, () -> {
            session.reportProgress();
            List<Formula> front = front();
            if (!front.equals(reported) && !session.isOver()) {
                reported = front;
                bestSoFar.accept(result(front, formula -> formula, model -> model));
            }
        });
        return result(front(), this::refitted, new ModelRounding(inputs, fitted, all));
    }

    /** The best for each number of coefficients, if it beats those with fewer by more than chance would. */
    private List<Formula> front() {
        List<Formula> front = new ArrayList<>();
        for (Found found : search.formulas()) {
            Formula formula = found.formula();
            Formula last = front.isEmpty() ? null : front.get(front.size() - 1);
            if (last == null || formula.count() > last.count() && logError(formula) < logError(last) - luck) {
                front.add(formula);
            }
        }
        return front;
    }

    private double logError(Formula formula) {
        return errors.computeIfAbsent(
                formula, f -> Math.log(1 - training.r2(f.at(inputs, training.inputs())) + Candidate.EXACT));
    }

    private Formula refitted(Formula formula) {
        Formula refitted = new Refit(formula, inputs, fitted.range(0, FIT_ROWS)).in(2);
        return guard.test(refitted) ? refitted : formula;
    }

    private DiscoveryResult result(
            List<Formula> front, UnaryOperator<Formula> refit, UnaryOperator<DiscoveredModel> finish) {
        List<DiscoveredModel> models = Threads.map(front, found -> finish.apply(describe(found, refit.apply(found))));
        Formula knee = Collections.min(
                front,
                Comparator.comparingDouble(
                        formula -> logError(formula) + (Front.COEFFICIENT_PRICE + luck) * formula.count()));
        List<String> unread = new ArrayList<>(inputs);
        unread.removeAll(front.get(front.size() - 1).expression().names());
        unread.removeAll(knee.expression().names());
        return new DiscoveryResult(
                models,
                models.get(front.indexOf(knee)),
                inputs,
                unread,
                session.split().notes(),
                search.isSettled());
    }

    private DiscoveredModel describe(Formula found, Formula refitted) {
        Formula formula = refitted.withEveryNumberNamed().named(session.columns());
        ComplexColumn predicted = formula.at(inputs, all.inputs());
        Samples heldOut = all.range(0, session.split().heldOutCount());
        return new DiscoveredModel(
                session.target(),
                formula.expression(),
                formula.coefficients(),
                Digits.needed(formula, inputs, training),
                all.r2(predicted),
                heldOut.r2(found.at(inputs, heldOut.inputs())),
                OptionalDouble.empty(),
                all.largestMiss(predicted));
    }
}
