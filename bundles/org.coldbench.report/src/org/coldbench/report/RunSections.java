package org.coldbench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.coldbench.charts.Labels;
import org.coldbench.core.Release;
import org.coldbench.study.Claim;
import org.coldbench.study.Study;
import org.coldbench.study.StudyResult;
import org.coldbench.study.result.Accuracy;
import org.coldbench.study.result.ClaimResult;
import org.coldbench.study.result.ExpectationResult;
import org.coldbench.study.result.Provenance;
import org.coldbench.study.result.Words;
import org.coldbench.study.sweep.SweepSummary;

/** The shorter sections of a report: the setup, the claims, the accuracy and the provenance. */
final class RunSections {
    private static final int MOST_LISTED_VALUES = 12;
    private static final int MOST_INVALID_POINTS = 20;

    private final StudyResult result;
    private final Study study;
    private final Provenance provenance;
    private final Prose prose;
    private final Attachments files;

    RunSections(StudyResult result, Prose prose, Attachments files) {
        this.result = result;
        this.study = result.study();
        this.provenance = result.provenance();
        this.prose = prose;
        this.files = files;
    }

    Html setup() {
        List<Html> parts = new ArrayList<>();
        for (String paragraph : study.description().split("\\R\\s*\\R")) {
            parts.add(paragraph.isBlank() ? Html.EMPTY : Html.tag("p", paragraph));
        }
        parts.add(Html.tag("p", provenance.solver().isPresent() ? describeSweep() : describeFile()));
        if (!provenance.inputs().isEmpty()) {
            Table table = new Table(
                    "parameters",
                    "The inputs and their values.",
                    List.of("Input", "Meaning", "Unit", "Values", "Count"));
            for (Provenance.Input input : provenance.inputs()) {
                table.add(
                        Cell.text(Labels.of(input.name())),
                        Cell.text(input.description()),
                        Cell.text(input.unit()),
                        Cell.text(values(input.values())),
                        Cell.count(input.values().length));
            }
            parts.add(files.table(table));
        }
        return Html.of(parts);
    }

    private Html describeSweep() {
        Study.Sweep sweep = study.sweep();
        String kind = sweep.sobol().isPresent()
                ? " of a Sobol sequence"
                : sweep.points().map(file -> " listed in " + file.getFileName()).orElse("");
        return Html.of(
                "The antenna ",
                Html.tag("code", provenance.source()),
                provenance.description().isEmpty() ? "" : " (" + provenance.description() + ")",
                " was solved at " + Words.count(provenance.summary().rows(), "point") + kind + " by the "
                        + provenance.solver().orElseThrow() + " solver, "
                        + (study.solver().tolerance().isPresent()
                                ? "to a tolerance of "
                                        + Words.amount(
                                                study.solver().tolerance().getAsDouble(), "")
                                : "at its default resolution")
                        + ". Time goes as exp(+jωt).",
                result.holdout()
                        .map(rows -> " Another " + Words.count(rows.rowCount(), "random point")
                                + " within the same ranges were held out: no fit saw them.")
                        .orElse(""));
    }

    private Html describeFile() {
        return Html.of(
                "The data are the " + Words.count(provenance.summary().rows(), "row") + " of ",
                Html.tag("code", provenance.source()),
                ".",
                result.holdout()
                        .map(rows -> " Of these, " + Words.count(rows.rowCount())
                                + " were picked at random and held out: no fit saw them.")
                        .orElse(""));
    }

    private static String values(double[] values) {
        int last = values.length - 1;
        boolean even = last > 2;
        for (int i = 1; even && i <= last; i++) {
            double step = (values[last] - values[0]) / last;
            even = Math.abs(values[i] - values[i - 1] - step) <= 1e-6 * step;
        }
        if (!even && values.length <= MOST_LISTED_VALUES) {
            return Arrays.stream(values).mapToObj(v -> Words.amount(v, "")).collect(Collectors.joining(", "));
        }
        return Words.amount(values[0], "") + " to " + Words.amount(values[last], "")
                + (even ? " in steps of " + Words.amount((values[last] - values[0]) / last, "") : "");
    }

    Html claims() {
        if (result.claims().isEmpty()) {
            return Html.EMPTY;
        }
        Table table = new Table(
                "claims",
                "Each claim, and what was measured."
                        + (result.claims().stream()
                                        .allMatch(claim -> claim.claim().isQuestion())
                                ? ""
                                : " The last column gives the deviation up to which it holds and, in brackets, holds roughly."),
                List.of("Claim", "Verdict", "Evidence", "Allowed"));
        for (ClaimResult claim : result.claims()) {
            String style =
                    switch (claim.verdict()) {
                        case HOLDS -> "good";
                        case FAILS -> "bad";
                        default -> "fair";
                    };
            table.add(
                    Cell.text(claim.claim().text()),
                    verdict(claim.words(), style),
                    Cell.text(Prose.sentence(prose.typeset(claim.evidence()))),
                    claim.claim().isQuestion()
                            ? Cell.NONE
                            : Cell.number(claim.claim().tolerance(), allowance(claim.claim())));
        }
        return files.table(table);
    }

    private String allowance(Claim claim) {
        String holds = deviation(claim, claim.tolerance());
        return claim.roughly() > claim.tolerance() ? holds + " (" + deviation(claim, claim.roughly()) + ")" : holds;
    }

    private String deviation(Claim claim, double value) {
        Claim.Test test = claim.test();
        if (test instanceof Claim.Monotonic || test instanceof Claim.Independent) {
            return Words.percent(value);
        }
        String parameter = test instanceof Claim.Features features
                ? features.parameter()
                : test instanceof Claim.Limit limit ? limit.parameter() : "";
        String unit = result.data()
                .find(parameter)
                .map(column -> column.unit())
                .orElse(parameter.isEmpty() ? claim.unit() : "");
        return Words.amount(value, test instanceof Claim.Equal ? "" : unit);
    }

    private static Cell verdict(String words, String style) {
        return Cell.text(words).shownAs(Html.tag("span class=\"verdict " + style + "\"", words));
    }

    Html accuracy() {
        return Html.of(solverErrors(), fitAdvice(), expectations(), warnings());
    }

    private Html solverErrors() {
        if (provenance.solver().isEmpty()) {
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
                .ifPresent(errors ->
                        table.add(errorRow(provenance.solver().get() + " against " + errors.solver(), errors)));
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
                    expectation.met() ? verdict("met", "good") : verdict("not met", "bad"));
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
        SweepSummary summary = provenance.summary();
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

    Html provenance() {
        String name = String.valueOf(study.document().file().getFileName());
        return Html.of(
                Html.tag(
                        "p",
                        "Coldbench " + Release.version() + " wrote this report from the study ",
                        Html.tag("code", name),
                        ". Every result in it was computed in that run, except those that are marked as published or"
                                + " reported. The SHA-256 digest of the study and the files that it reads is ",
                        Html.tag("code", provenance.fingerprint()),
                        "."),
                Html.tag(
                        "p",
                        "This page stands alone. The run also wrote ",
                        provenance.solver().isPresent()
                                ? Html.of("the solved points to ", Html.tag("code", "data.csv"), ", ")
                                : Html.EMPTY,
                        "every score to ",
                        Html.tag("code", "results.json"),
                        ", the figures as SVG and PNG to ",
                        Html.tag("code", "figures/"),
                        ", and the tables as CSV and LaTeX to ",
                        Html.tag("code", "tables/"),
                        "."),
                Html.tag(
                        "details",
                        Html.tag("summary", "The study file, from which the run can be repeated"),
                        Html.tag("pre", study.document().text())));
    }
}
