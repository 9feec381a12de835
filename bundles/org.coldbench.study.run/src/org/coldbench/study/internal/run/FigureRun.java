package org.coldbench.study.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coldbench.core.Failure;
import org.coldbench.core.InputException;
import org.coldbench.data.Column;
import org.coldbench.fitting.ConfidenceBand;
import org.coldbench.fitting.DataFormulas;
import org.coldbench.fitting.Fit;
import org.coldbench.formula.Expr;
import org.coldbench.study.Figure;
import org.coldbench.study.Target;
import org.coldbench.study.internal.figures.DrawnModel;
import org.coldbench.study.internal.figures.Figures;
import org.coldbench.study.internal.figures.Figures.Subject;
import org.coldbench.study.internal.rows.Reasons;
import org.coldbench.study.result.FigureResult;
import org.coldbench.study.result.ModelResult;
import org.coldbench.study.result.TargetResult;

/** Finds the target and the fitted models that a figure refers to, and has its numbers worked out. */
final class FigureRun {
    private final Run run;
    private final List<TargetResult> targets;
    private final Figures figures;

    FigureRun(Run run, List<TargetResult> targets) {
        this.run = run;
        this.targets = targets;
        this.figures = new Figures(run.sampler(), run.rows().data(), run.progress());
    }

    FigureResult result(Figure figure) {
        try {
            return switch (figure.kind()) {
                case GEOMETRY -> figures.antenna(figure, ((SweepSampler) run.sampler()).template());
                case PARITY -> figures.parity(figure, subject(figure));
                default -> figures.plot(figure, subject(figure));
            };
        } catch (InputException | Failure e) {
            run.warn("Figure " + figure.number() + " could not be drawn: " + Reasons.of(e));
            return new FigureResult(figure, new FigureResult.Missing(Reasons.of(e)), "");
        }
    }

    private Subject subject(Figure figure) {
        Expr quantity = Expr.parse(figure.quantity());
        List<TargetResult> matching = targets.stream()
                .filter(t -> t.target().fitted().quantity().equals(quantity))
                .toList();
        Optional<Target> target = matching.stream().map(TargetResult::target).findFirst();
        List<ModelResult> models = figure.models()
                .map(names -> names.stream().map(name -> named(name, matching)).toList())
                .orElseGet(() -> matching.stream()
                        .flatMap(t -> t.best().stream())
                        .limit(1)
                        .toList());
        String columnUnit =
                run.rows().data().find(figure.quantity()).map(Column::unit).orElse("");
        // An unwrapped phase is drawn unwrapped, and on the same turn as its model.
        Optional<Fit> unwrapping = models.stream()
                .map(m -> m.fitted().fit())
                .filter(fit -> fit.target().unwrap())
                .findFirst();
        return new Subject(
                figure.label().isEmpty() ? target.map(Target::label).orElse("") : figure.label(),
                figure.unit()
                        .or(() -> target.map(Target::unit).filter(unit -> !unit.isEmpty()))
                        .orElse(columnUnit),
                rows -> unwrapping
                        .map(fit -> fit.observe(rows))
                        .map(observed -> new Figures.Observed(
                                observed.data(), observed.values().re()))
                        .orElseGet(() -> new Figures.Observed(rows, DataFormulas.evaluateReal(quantity, rows))),
                models.stream().map(model -> drawn(model, matching, figure)).toList());
    }

    private static ModelResult named(String name, List<TargetResult> targets) {
        return targets.stream()
                .flatMap(target -> target.models().stream())
                .filter(model -> model.model().id().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("the model " + name + " was not fitted"));
    }

    private DrawnModel drawn(ModelResult model, List<TargetResult> targets, Figure figure) {
        String title = targets.stream()
                .filter(target -> target.models().contains(model))
                .findFirst()
                .orElseThrow()
                .title(model);
        Optional<ModelResult.Variant> given =
                model.given().stream().filter(any -> figure.published()).findFirst();
        Fit fit = given.orElse(model.fitted()).fit();
        Map<String, Expr> values = new LinkedHashMap<>();
        fit.coefficients().forEach(estimate -> values.put(estimate.name(), estimate.expression()));
        Optional<ConfidenceBand> band = Optional.empty();
        if (run.study().hasBand(figure)) {
            band = ConfidenceBand.of(fit, run.rows().data());
            if (band.isEmpty()) {
                run.warn("In figure " + figure.number() + ", " + title
                        + " has no confidence band, since its coefficients have no standard errors");
            }
        }
        return new DrawnModel(title + given.map(v -> ", " + v.name()).orElse(""), fit.formula(), values, band);
    }
}
