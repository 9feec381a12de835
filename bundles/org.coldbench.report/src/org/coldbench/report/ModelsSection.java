package org.coldbench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.coldbench.charts.Labels;
import org.coldbench.core.Numbers;
import org.coldbench.fitting.Fit;
import org.coldbench.fitting.ValidRange;
import org.coldbench.fitting.discovery.DiscoveredModel;
import org.coldbench.formula.Expr;
import org.coldbench.modelling.EquationRow;
import org.coldbench.study.StudyResult;
import org.coldbench.study.Target;
import org.coldbench.study.result.ModelResult;
import org.coldbench.study.result.ModelResult.Variant;
import org.coldbench.study.result.TargetResult;
import org.coldbench.study.result.Words;

/** For each target, its featured models in full and then the ranking of all that were tried. */
final class ModelsSection {
    private static final int ALL_DIGITS = 17;

    private final StudyResult result;
    private final Prose prose;
    private final Attachments files;

    ModelsSection(StudyResult result, Prose prose, Attachments files) {
        this.result = result;
        this.prose = prose;
        this.files = files;
    }

    /** The id of a target's heading. */
    static String anchor(int target) {
        return "target-" + (target + 1);
    }

    /** The models that are shown in full: the published ones, and then the others from the best down. */
    static List<ModelResult> featured(TargetResult target) {
        return target.models().stream()
                .filter(ModelResult::featured)
                .sorted(Comparator.comparing(model -> model.published().isEmpty()))
                .toList();
    }

    /** The section, with the figures that belong to each target after its models. */
    Html html(IntFunction<Html> figures) {
        List<Html> parts = new ArrayList<>();
        for (int i = 0; i < result.targets().size(); i++) {
            TargetResult target = result.targets().get(i);
            if (!target.models().isEmpty() || !target.failures().isEmpty()) {
                parts.add(Html.tag(
                        "h3 id=\"" + anchor(i) + "\"",
                        Prose.label(target.target()),
                        " ",
                        Html.tag("span class=\"note\"", definition(target.target()))));
                featured(target).forEach(model -> parts.add(model(target, model)));
                if (target.models().size() > 1) {
                    parts.add(files.table(ModelTables.ranking(result, target)));
                }
                parts.add(failures(target));
                parts.add(figures.apply(i));
            }
        }
        return parts.isEmpty() ? Html.EMPTY : Html.of(method(), parts);
    }

    private Html method() {
        double loss = result.study().maxR2Loss();
        int folds = result.study().holdout().folds();
        return Html.tag(
                "p",
                "Each model is fitted by least squares, and R² = 1 − SSE/SST. Rivals are ranked by the Bayesian"
                        + " information criterion corrected for small samples (BICc), which charges for each coefficient.",
                loss == 0
                        ? ""
                        : " Simplified coefficients are the fitted ones as short decimals, fractions and multiples of π,"
                                + " at a cost in R² of at most " + Numbers.exact(loss) + ".",
                folds == 0
                        ? ""
                        : " Cross-validation deals the values of one input to " + folds
                                + " folds and predicts each from"
                                + " the others; the score given is that of the worst input.");
    }

    private static Html definition(Target target) {
        String described = target.fitted().describe();
        boolean obvious = target.label().isEmpty()
                && described.equals(target.fitted().quantity().toString());
        return Html.of(
                obvious ? Html.EMPTY : Html.of(Html.tag("code", described), " "),
                target.unit().isEmpty() ? "" : "in " + unitName(target.unit()));
    }

    private static String unitName(String unit) {
        return unit.equals("°") ? "degrees" : unit;
    }

    private Html model(TargetResult fitted, ModelResult model) {
        Target target = fitted.target();
        Fit fit = model.fitted().fit();
        Expr quantity = target.fitted().quantity();
        boolean hasCoefficients = !fit.coefficients().isEmpty();
        return Html.of(
                Html.tag("h4", Prose.name(fitted, model), " ", Html.tag("span class=\"note\"", about(fitted, model))),
                Html.equation(quantity, fit.formula()),
                files.table(ModelTables.scores(result, fitted, model)),
                hasCoefficients ? files.table(ModelTables.coefficients(fitted, model)) : Html.EMPTY,
                hasCoefficients ? withNumbers(quantity, model) : Html.EMPTY,
                Prose.bullets(remarks(fitted, model).stream().map(Prose::tied).toList()));
    }

    /** A discovered formula is given as the search prints it, and any other with its simplest coefficients. */
    private Html withNumbers(Expr quantity, ModelResult model) {
        Variant shown = model.given().stream()
                .filter(any -> model.origin() == ModelResult.Origin.DISCOVERED)
                .findFirst()
                .or(model::rounded)
                .orElse(model.fitted());
        Fit fit = shown.fit();
        int digits = fit.digitsNeeded(result.data());
        return Html.of(
                Html.tag(
                        "p",
                        "With the " + ModelTables.name(shown, model) + " coefficients (R² = " + Prose.r2(shown.r2())
                                + "):"),
                DiscoveredModel.of(fit, model.given().contains(shown) ? ALL_DIGITS : digits)
                        .map(found -> Html.equations(EquationRow.of(found.equations())))
                        .orElseGet(() -> Html.equation(quantity, fit.expression(digits))));
    }

    private static String about(TargetResult fitted, ModelResult model) {
        String origin =
                switch (model.origin()) {
                    case REGISTERED ->
                        model.model().source().isEmpty()
                                        || fitted.title(model)
                                                .startsWith(model.model().source())
                                ? "A registered model."
                                : "From " + model.model().source() + ".";
                    case TYPED -> "Given in the study.";
                    case LIBRARY -> "The best of the general library.";
                    case DISCOVERED -> "The best formula that the search found.";
                };
        String description = model.model().description();
        return description.isEmpty() || model.origin() != ModelResult.Origin.REGISTERED
                ? origin
                : Prose.sentence(Prose.capitalised(description)) + " " + origin;
    }

    private List<String> remarks(TargetResult fitted, ModelResult model) {
        Target target = fitted.target();
        List<String> remarks = new ArrayList<>();
        Optional<Variant> missed = model.published().filter(any -> !model.reproduces());
        missed.ifPresent(variant -> remarks.add("The reported R² of "
                + Prose.r2(variant.reportedR2().orElseThrow()) + " is not reached on these points."));
        for (Variant variant : missed.map(v -> List.of(v, model.fitted())).orElse(List.of(model.fitted()))) {
            variant.worst()
                    .ifPresent(worst -> remarks.add(
                            "With the " + ModelTables.name(variant, model) + " coefficients it is furthest off"
                                    + Reproduction.describe(worst, target.unit(), result, prose)));
        }
        validity(target, model).ifPresent(remarks::add);
        if (model.origin() == ModelResult.Origin.REGISTERED
                && !fitted.title(model).equals(model.model().id())) {
            remarks.add("Commands and studies know it as " + model.model().id() + ".");
        }
        model.fitted().fit().warnings().forEach(warning -> remarks.add(Prose.sentence(warning)));
        return remarks;
    }

    /** What the model's source says of where it holds, if that adds something: a worst error, or a range left. */
    private Optional<String> validity(Target target, ModelResult model) {
        List<ValidRange> ranges = model.model().ranges();
        boolean beyond = ranges.stream()
                .anyMatch(range -> result.data().find(range.input()).stream()
                        .flatMapToDouble(column -> Arrays.stream(column.values()))
                        .anyMatch(value -> value < range.min() || value > range.max()));
        OptionalDouble worst = model.model().worstError();
        if (ranges.isEmpty() || !beyond && worst.isEmpty()) {
            return Optional.empty();
        }
        List<String> spans = ranges.stream()
                .map(r -> Labels.of(r.input()) + " = " + Words.amount(r.min(), "") + " to " + Words.amount(r.max(), ""))
                .toList();
        return Optional.of("It is registered for " + Words.list(spans)
                + (worst.isPresent()
                        ? ", with a reported worst error of " + Words.amount(worst.getAsDouble(), target.unit())
                        : "")
                + (beyond ? ". This study goes beyond that." : "."));
    }

    private static Html failures(TargetResult target) {
        if (target.failures().isEmpty()) {
            return Html.EMPTY;
        }
        List<Html> reasons = target.failures().stream()
                .map(failure -> Html.of(Html.tag("code", failure.id()), ": ", failure.reason()))
                .toList();
        return Html.tag(
                "details",
                Html.tag("summary", Words.count(reasons.size(), "candidate") + " could not be fitted"),
                Prose.bullets(reasons));
    }
}
