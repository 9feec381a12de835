package org.coldbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coldbench.study.StudyResult;
import org.coldbench.study.result.ModelResult;
import org.coldbench.study.result.ModelResult.Variant;
import org.coldbench.study.result.TargetResult;

/** The R² of every featured model, with each set of its coefficients, beside what its source reports. */
final class SummaryTable {
    /** A source's published and rounded sets have columns here; any further ones are in the model's own table. */
    private static final int MOST_SETS = 2;

    private SummaryTable() {}

    static Optional<Table> of(StudyResult result) {
        List<ModelResult> featured = result.targets().stream()
                .flatMap(t -> t.models().stream())
                .filter(ModelResult::featured)
                .toList();
        if (featured.isEmpty()) {
            return Optional.empty();
        }
        List<String> sets = featured.stream()
                .flatMap(model -> model.given().stream())
                .filter(variant -> variant.reportedR2().isPresent())
                .map(Variant::name)
                .distinct()
                .limit(MOST_SETS)
                .toList();
        List<String> headings = new ArrayList<>(List.of("Quantity", "Model", "Coeffs."));
        for (String set : sets) {
            headings.add(Prose.capitalised(set) + ", reported");
            headings.add(Prose.capitalised(set) + ", this run");
        }
        headings.add(sets.isEmpty() ? "R², fitted" : "Refitted, this run");
        headings.add(sets.isEmpty() ? "R², held out" : "Refitted, held out");
        headings.add(sets.isEmpty() ? "R², cross-validated" : "Refitted, cross-validated");
        Table table = new Table("summary", caption(featured, sets), headings);
        for (int i = 0; i < result.targets().size(); i++) {
            TargetResult target = result.targets().get(i);
            String label = Prose.label(target.target());
            for (ModelResult model : ModelsSection.featured(target)) {
                table.add(row(
                        Cell.text(label).shownAs(Html.link(ModelsSection.anchor(i), label)),
                        Prose.nameCell(target, model),
                        model,
                        sets));
            }
        }
        return Optional.of(table);
    }

    private static String caption(List<ModelResult> models, List<String> sets) {
        if (sets.isEmpty()) {
            return "R² of each model.";
        }
        List<String> sources = models.stream()
                .filter(m -> m.published().isPresent())
                .map(Prose::source)
                .distinct()
                .toList();
        return "R² of each model with each set of coefficients. The reported values are those of "
                + String.join(" and ", sources) + "; all others were computed in this run.";
    }

    private static List<Cell> row(Cell quantity, Cell name, ModelResult model, List<String> sets) {
        List<Cell> row =
                new ArrayList<>(List.of(quantity, name, Cell.size(model.fitted().fit())));
        for (String set : sets) {
            Optional<Variant> variant =
                    model.given().stream().filter(v -> v.name().equals(set)).findFirst();
            row.add(Cell.r2(variant.map(v -> v.reportedR2().orElse(Double.NaN)).orElse(Double.NaN)));
            row.add(variant.map(v -> flagged(v.r2(), model)).orElse(Cell.NONE));
        }
        row.add(flagged(model.fitted().r2(), model));
        row.add(model.fitted().holdout().map(score -> Cell.r2(score.r2())).orElse(Cell.NONE));
        row.add(model.crossValidation()
                .map(validation -> Cell.r2(validation.r2()))
                .orElse(Cell.NONE));
        return row;
    }

    private static Cell flagged(double r2, ModelResult model) {
        Cell cell = Cell.r2(r2);
        return model.reproduces() ? cell : cell.shownAs(Html.tag("span class=\"verdict bad\"", cell.html()));
    }
}
