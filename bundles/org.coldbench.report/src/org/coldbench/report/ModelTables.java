package org.coldbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coldbench.fitting.Estimate;
import org.coldbench.fitting.Fit;
import org.coldbench.fitting.Score;
import org.coldbench.fitting.discovery.DiscoveredModel;
import org.coldbench.formula.Expr;
import org.coldbench.study.StudyResult;
import org.coldbench.study.Target;
import org.coldbench.study.result.ModelResult;
import org.coldbench.study.result.ModelResult.Refit;
import org.coldbench.study.result.ModelResult.Variant;
import org.coldbench.study.result.TargetResult;

/** The tables of one model, and the ranking of a target's models. */
final class ModelTables {
    private static final int ERROR_DIGITS = 3;
    private static final int FORMULA_DIGITS = 4;
    private static final int VALUE_DIGITS = 6;

    /** The library brings dozens of candidates, and results.json has them all. */
    private static final int MOST_RANKED = 12;

    private ModelTables() {}

    /** What a set of coefficients is called. Fitted ones are "refitted" beside sets that the model brings. */
    static String name(Variant variant, ModelResult model) {
        return variant == model.fitted() && !model.given().isEmpty() ? "refitted" : variant.name();
    }

    static Table scores(StudyResult result, TargetResult fitted, ModelResult model) {
        Target target = fitted.target();
        boolean heldOut = model.fitted().holdout().isPresent();
        Table table = new Table(
                "scores",
                "How well the model " + fitted.title(model) + " describes " + Prose.label(target) + ".",
                joined(
                        List.of(
                                "Coefficients",
                                "R², reported",
                                model.published().isPresent() ? "R², this run" : "R², fitted",
                                "R², adjusted",
                                "R², held out",
                                Prose.errorHeading("RMSE", target),
                                Prose.errorHeading("Worst error", target) + (heldOut ? ", fitted" : ""),
                                Prose.errorHeading("Worst error", target) + ", held out"),
                        RelativeErrors.HEADINGS));
        List<Variant> variants = new ArrayList<>(model.given());
        variants.add(model.fitted());
        model.rounded().ifPresent(variants::add);
        for (Variant variant : variants) {
            List<Cell> scores = scoreRow(
                    name(variant, model),
                    variant.reportedR2().orElse(Double.NaN),
                    variant.fit().score(),
                    variant.holdout());
            table.add(joined(scores, RelativeErrors.cells(result.relativeError(variant))));
        }
        for (Refit refit : model.refits()) {
            String name = "refitted on " + refit.change();
            table.add(joined(
                    scoreRow(name, Double.NaN, refit.fit().score(), Optional.empty()),
                    RelativeErrors.cells(Optional.empty())));
        }
        return table;
    }

    static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static List<Cell> scoreRow(String name, double reported, Score score, Optional<Score> holdout) {
        return List.of(
                Cell.text(name),
                Cell.r2(reported),
                Cell.r2(score.r2()),
                Cell.r2(score.adjustedR2()),
                Cell.r2(holdout.map(Score::r2).orElse(Double.NaN)),
                Cell.number(score.rmse(), ERROR_DIGITS),
                Cell.number(score.worstError(), ERROR_DIGITS),
                Cell.number(holdout.map(Score::worstError).orElse(Double.NaN), ERROR_DIGITS));
    }

    static Table coefficients(TargetResult target, ModelResult model) {
        List<String> headings = new ArrayList<>(List.of("Coefficient"));
        model.given().forEach(variant -> headings.add(Prose.capitalised(variant.name())));
        headings.addAll(
                List.of(Prose.capitalised(name(model.fitted(), model)), "Standard error", "Simplified", "Note"));
        Table table = new Table("coefficients", "The coefficients of the model " + target.title(model) + ".", headings);
        List<Estimate> estimates = model.fitted().fit().coefficients();
        for (int i = 0; i < estimates.size(); i++) {
            Estimate estimate = estimates.get(i);
            List<Cell> row = new ArrayList<>(List.of(Cell.math(Expr.name(estimate.name()))));
            for (Variant variant : model.given()) {
                row.add(value(variant.fit().coefficients().get(i)));
            }
            row.add(value(estimate));
            row.add(Cell.number(estimate.standardError(), 2));
            row.add(
                    model.rounded().isPresent()
                            ? value(model.rounded().get().fit().coefficients().get(i))
                            : Cell.NONE);
            row.add(Cell.text(note(estimate.status())));
            table.add(row);
        }
        return table;
    }

    private static Cell value(Estimate estimate) {
        return switch (estimate.status()) {
            case GIVEN, ROUNDED, FIXED -> Cell.constant(estimate.expression());
            default -> Cell.number(estimate.value(), VALUE_DIGITS);
        };
    }

    private static String note(Estimate.Status status) {
        return switch (status) {
            case UNDETERMINED -> "not determined by the data";
            case AT_BOUND -> "on a bound";
            case FIXED -> "fixed";
            default -> "";
        };
    }

    static Table ranking(StudyResult result, TargetResult target) {
        List<ModelResult> models = target.models();
        boolean cut = models.size() > MOST_RANKED;
        Table table = new Table(
                "ranking",
                (cut ? "The best and the named of the " : "The ") + models.size() + " models of "
                        + Prose.label(target.target()) + ", ranked. ΔAIC and ΔBICc are measured from the first."
                        + (models.stream().anyMatch(model -> model.origin() == ModelResult.Origin.DISCOVERED)
                                ? " Discovered formulas are refitted here, and any number after a + counts their whole exponents."
                                : ""),
                List.of(
                        "Rank",
                        "Model",
                        "Formula",
                        "Coeffs.",
                        "R², fitted",
                        "R², held out",
                        RelativeErrors.HEADINGS.get(0),
                        RelativeErrors.HEADINGS.get(2),
                        Prose.errorHeading("RMSE", target.target()),
                        "ΔAIC",
                        "ΔBICc",
                        "Note"));
        Score best = models.get(0).fitted().fit().score();
        for (int i = 0; i < models.size(); i++) {
            ModelResult model = models.get(i);
            Fit fit = model.fitted().fit();
            if (i < MOST_RANKED || model.featured()) {
                List<Cell> errors = RelativeErrors.cells(result.relativeError(model.fitted()));
                table.add(
                        Cell.count(i + 1),
                        Prose.nameCell(target, model),
                        DiscoveredModel.of(fit, FORMULA_DIGITS)
                                .map(Cell::formula)
                                .orElse(Cell.text("")),
                        Cell.size(fit),
                        Cell.r2(fit.score().r2()),
                        Cell.r2(model.fitted().holdout().map(Score::r2).orElse(Double.NaN)),
                        errors.get(0),
                        errors.get(2),
                        Cell.number(fit.score().rmse(), ERROR_DIGITS),
                        Cell.number(fit.score().aic() - best.aic(), ERROR_DIGITS),
                        Cell.number(fit.score().bicc() - best.bicc(), ERROR_DIGITS),
                        Cell.text(fit.converged() ? "" : "did not converge"));
            }
        }
        return table;
    }
}
