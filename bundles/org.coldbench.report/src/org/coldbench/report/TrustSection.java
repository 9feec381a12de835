package org.coldbench.report;

import java.util.List;
import org.coldbench.study.StudyResult;
import org.coldbench.study.result.Accuracy;
import org.coldbench.study.result.ExpectationResult;
import org.coldbench.study.result.Words;
import org.coldbench.study.sweep.SweepSummary;

/** How far the numbers can be trusted: the solver's error, the expectations and the warnings. */
record TrustSection(StudyResult result, Prose prose, Attachments files) {
    private static final int MOST_INVALID_POINTS = 20;

    Html html() {
        return Html.of(solverErrors(), fitAdvice(), expectations(), warnings());
    }

    private Html solverErrors() {
        if (result.provenance().solver().isEmpty()) {
            return Html.tag("p", "The data came from a file, so this run cannot tell how accurate they are.");
        }
        Accuracy accuracy = result.accuracy();
        if (accuracy.equals(Accuracy.UNKNOWN)) {
            return Html.tag("p", "The solver's error was not estimated in this run.");
        }
        Table table = new Table(
                "accuracy",
                "The error of the solved impedances on sampled points.",
                List.of("Check", "Points", "Median", "Largest", "Where it is largest"));
        accuracy.estimated()
                .ifPresent(errors ->
                        table.add(errorRow(errors.solver() + " against itself at another resolution", errors)));
        accuracy.crossChecked()
                .ifPresent(errors -> table.add(
                        errorRow(result.provenance().solver().get() + " against " + errors.solver(), errors)));
        return Html.of(
                Html.tag(
                        "p",
                        "The error at a point is the largest |ΔZ| / (|Z| + 1 Ω) over its impedance matrix. It was measured"
                                + " on a sample of the sweep, so other points may be worse. It shows how well the equations"
                                + " of ideal thin wires are solved, and not how closely a built antenna follows them."),
                files.table(table));
    }

    private List<Cell> errorRow(String check, Accuracy.Errors errors) {
        return List.of(
                Cell.text(check),
                Cell.count(errors.samples().size()),
                Cell.number(errors.median(), Words.percent(errors.median())),
                Cell.number(errors.worst().error(), Words.percent(errors.worst().error())),
                Cell.text(prose.typeset(errors.worst().point())));
    }

    private Html fitAdvice() {
        if (result.targets().stream().allMatch(target -> target.models().isEmpty())) {
            return Html.EMPTY;
        }
        return Html.tag(
                "p",
                result.holdout().isPresent()
                        ? "R² on the fitted points flatters a model; the held-out R² is the better guide to how it predicts."
                        : "No points were held out, so each R² is on the points that were fitted, which flatters a model.",
                " Standard errors take the residuals for independent noise. Where the residuals are a model's own misfit,"
                        + " they show only which coefficients are well determined. No model was tested outside the ranges"
                        + " of its inputs.");
    }

    private Html expectations() {
        if (result.expectations().isEmpty()) {
            return Html.EMPTY;
        }
        Table table =
                new Table("expectations", "What the study expects of its run.", List.of("Expectation", "Verdict"));
        for (ExpectationResult expectation : result.expectations()) {
            table.add(
                    Cell.text(Prose.sentence(expectation.statement())),
                    expectation.met() ? Cell.verdict("met", "good") : Cell.verdict("not met", "bad"));
        }
        return Html.of(Html.tag("h3 id=\"expectations\"", "Expectations"), files.table(table));
    }

    private Html warnings() {
        if (result.warnings().isEmpty()) {
            return Html.EMPTY;
        }
        Html list = Html.of(
                Html.tag("h3 id=\"warnings\"", "Warnings"),
                Prose.bullets(result.warnings().stream().map(Prose::sentence).toList()));
        SweepSummary summary = result.provenance().summary();
        if (summary.invalidCount() == 0) {
            return list;
        }
        Table table = new Table(
                "invalid",
                (summary.invalidCount() > MOST_INVALID_POINTS
                                ? "The first " + MOST_INVALID_POINTS + " points"
                                : "The points")
                        + " that could not be solved.",
                List.of("Point", "Values", "Reason"));
        summary.invalid().stream()
                .limit(MOST_INVALID_POINTS)
                .forEach(point ->
                        table.add(Cell.count(point.number()), Cell.text(point.values()), Cell.text(point.reason())));
        return Html.of(list, files.table(table));
    }
}
