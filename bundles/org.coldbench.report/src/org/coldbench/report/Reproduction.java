package org.coldbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.coldbench.core.Numbers;
import org.coldbench.fitting.Estimate;
import org.coldbench.fitting.Score;
import org.coldbench.formula.Expr;
import org.coldbench.study.StudyResult;
import org.coldbench.study.result.ModelResult;
import org.coldbench.study.result.ModelResult.Refit;
import org.coldbench.study.result.ModelResult.Variant;
import org.coldbench.study.result.ModelResult.WorstPoint;
import org.coldbench.study.result.TargetResult;
import org.coldbench.study.result.Words;

/** The findings on models for which a source reports an R²: which reach it, which do not, and what does better. */
final class Reproduction {
    private static final int DIGITS = 4;

    private final StudyResult result;
    private final Prose prose;
    private final List<Published> published = new ArrayList<>();

    private record Published(int index, TargetResult target, ModelResult model, Variant variant) {
        Html link() {
            return Html.link(ModelsSection.anchor(index), Prose.label(target.target()));
        }
    }

    Reproduction(StudyResult result, Prose prose) {
        this.result = result;
        this.prose = prose;
        for (int i = 0; i < result.targets().size(); i++) {
            TargetResult target = result.targets().get(i);
            for (ModelResult model : target.models()) {
                if (model.published().isPresent()) {
                    published.add(
                            new Published(i, target, model, model.published().get()));
                }
            }
        }
    }

    List<Html> findings() {
        List<Html> findings = new ArrayList<>();
        List<Published> reproduced =
                published.stream().filter(p -> p.model().reproduces()).toList();
        if (!reproduced.isEmpty()) {
            findings.add(reproduced(reproduced));
        }
        published.stream()
                .filter(p -> !p.model().reproduces())
                .map(this::missed)
                .forEach(findings::add);
        better().ifPresent(findings::add);
        undetermined().ifPresent(findings::add);
        return findings;
    }

    private Html reproduced(List<Published> models) {
        int count = models.size();
        String lead = count < published.size()
                ? count + " of the " + published.size() + " published models "
                        + (count == 1 ? "reproduces." : "reproduce.")
                : count == 1 ? "The published model reproduces." : "All " + count + " published models reproduce.";
        List<String> refitted = models.stream()
                .filter(p -> !p.model().reaches(p.variant().r2()))
                .map(p -> Prose.label(p.target().target()))
                .toList();
        return Html.of(
                Html.tag("strong", lead),
                " For ",
                list(models.stream().map(Published::link).toList()),
                ", R² here is above the reported value or within " + Numbers.exact(ModelResult.R2_MARGIN) + " of it",
                refitted.isEmpty()
                        ? ", with the published coefficients."
                        : "; for " + Words.list(refitted) + " that takes refitted coefficients.",
                models.stream().map(Reproduction::shortfalls).toList());
    }

    /** A model can reproduce while one of its other sets of coefficients, such as the rounded one, does not. */
    private static String shortfalls(Published p) {
        return p.model().given().stream()
                .filter(v -> v != p.variant()
                        && v.r2() < v.reportedR2().orElse(Double.NEGATIVE_INFINITY) - ModelResult.R2_MARGIN)
                .map(v -> " The " + v.name() + " coefficients of "
                        + Prose.label(p.target().target()) + " fall short, with " + Prose.r2(v.r2())
                        + " against the reported " + Prose.r2(v.reportedR2().orElseThrow()) + ".")
                .collect(Collectors.joining());
    }

    private Optional<Html> undetermined() {
        List<Html> items = new ArrayList<>();
        for (Published p : published) {
            List<Html> names = p.model().fitted().fit().coefficients().stream()
                    .filter(estimate -> estimate.status() == Estimate.Status.UNDETERMINED)
                    .map(estimate -> Html.math(Expr.name(estimate.name())))
                    .toList();
            if (!names.isEmpty()) {
                items.add(Html.of(items.isEmpty() ? "" : "; ", list(names), " of ", p.link()));
            }
        }
        return items.isEmpty()
                ? Optional.empty()
                : Optional.of(Html.of(
                        Html.tag("strong", "The data cannot determine some published coefficients:"), " ", items, "."));
    }

    private Html missed(Published p) {
        Variant variant = p.variant();
        return Html.of(
                Html.tag("strong", "The published model of ", p.link(), " does not reproduce."),
                " " + Prose.capitalised(Prose.source(p.model())) + " reports R² = "
                        + Prose.r2(variant.reportedR2().orElseThrow())
                        + ". On these " + Words.count(result.data().rowCount(), "point") + " it scores "
                        + Prose.r2(variant.r2()) + " with the " + variant.name() + " coefficients, and "
                        + Prose.r2(p.model().fitted().r2()) + " when refitted. ",
                variant.worst()
                        .map(worst -> Prose.tied("It is furthest off"
                                + describe(worst, p.target().target().unit(), result, prose) + " "))
                        .orElse(Html.EMPTY),
                Prose.tied(refits(p.model())));
    }

    /** " at C = 1.5 λ, where it gives 1516 Ω and the solver 4000 Ω." */
    static String describe(WorstPoint worst, String unit, StudyResult result, Prose prose) {
        String second = worst.crossChecked().stream()
                .mapToObj(
                        value -> " (the " + result.study().solver().crossCheck().orElseThrow() + " solver gives "
                                + Words.amount(value, DIGITS, unit) + ")")
                .collect(Collectors.joining());
        return prose.typeset(Words.at(worst.point())) + ", where it gives " + Words.amount(worst.model(), DIGITS, unit)
                + " and the " + prose.rowsName() + " " + Words.amount(worst.data(), DIGITS, unit) + second + ".";
    }

    private String refits(ModelResult model) {
        if (model.refits().isEmpty()) {
            return "";
        }
        List<String> scores = model.refits().stream()
                .map(refit -> Prose.r2(refit.fit().score().r2()) + " (" + prose.typeset(refit.change()) + ")")
                .toList();
        boolean reached = model.refits().stream()
                .map(Refit::fit)
                .anyMatch(fit -> model.reaches(fit.score().r2()));
        return "Refitted on other points it scores " + Words.list(scores)
                + (reached
                        ? ". So the reported value can be reached, but it depends on which points are sampled."
                        : ", which falls short too.");
    }

    /** Unpublished models that beat the refitted published one, on held-out points where there are any. */
    private Optional<Html> better() {
        List<Html> items = new ArrayList<>();
        boolean noLonger = true;
        for (Published p : published) {
            ModelResult best = p.target().best().orElseThrow();
            if (best.published().isEmpty() && fairest(best) > fairest(p.model())) {
                items.add(Html.of(
                        "from " + Prose.r2(fairest(p.model())) + " to " + Prose.r2(fairest(best)) + " for ", p.link()));
                noLonger &= count(best) <= count(p.model());
            }
        }
        if (items.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Html.of(
                Html.tag("strong", "Other formulas do better" + (noLonger ? ", and are as short or shorter." : ".")),
                result.holdout().isPresent() ? " On held-out points" : " On the fitted points",
                " they raise the refitted R² ",
                list(items),
                "."));
    }

    private static double fairest(ModelResult model) {
        return model.fitted().holdout().map(Score::r2).orElse(model.fitted().r2());
    }

    private static int count(ModelResult model) {
        return model.fitted().fit().score().coefficientCount();
    }

    private static Html list(List<Html> items) {
        return new Html(Words.list(items.stream().map(Html::markup).toList()));
    }
}
