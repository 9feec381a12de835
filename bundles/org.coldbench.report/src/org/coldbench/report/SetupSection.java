package org.coldbench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.coldbench.charts.Labels;
import org.coldbench.study.Study;
import org.coldbench.study.StudyResult;
import org.coldbench.study.result.Provenance;
import org.coldbench.study.result.Words;

/** What was solved or read, and at which values. */
record SetupSection(StudyResult result, Attachments files) {
    private static final int MOST_LISTED_VALUES = 12;

    Html html() {
        List<Html> parts = new ArrayList<>();
        for (String paragraph : result.study().description().split("\\R\\s*\\R")) {
            parts.add(paragraph.isBlank() ? Html.EMPTY : Html.tag("p", paragraph));
        }
        parts.add(Html.tag("p", result.provenance().solver().isPresent() ? describeSweep() : describeFile()));
        if (!result.provenance().inputs().isEmpty()) {
            Table table = new Table(
                    "parameters",
                    "The inputs and their values.",
                    List.of("Input", "Meaning", "Unit", "Values", "Count"));
            for (Provenance.Input input : result.provenance().inputs()) {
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
        Study.Sweep sweep = result.study().sweep();
        String kind = sweep.sobol().isPresent()
                ? " of a Sobol sequence"
                : sweep.points().map(file -> " listed in " + file.getFileName()).orElse("");
        return Html.of(
                "The antenna ",
                Html.tag("code", result.provenance().source()),
                result.provenance().description().isEmpty()
                        ? ""
                        : " (" + result.provenance().description() + ")",
                " was solved at " + Words.count(result.provenance().summary().rows(), "point") + kind + " by the "
                        + result.provenance().solver().orElseThrow() + " solver, "
                        + (result.study().solver().tolerance().isPresent()
                                ? "to a tolerance of "
                                        + Words.amount(
                                                result.study()
                                                        .solver()
                                                        .tolerance()
                                                        .getAsDouble(),
                                                "")
                                : "at its default resolution")
                        + ". Time goes as exp(+jωt).",
                result.holdout()
                        .map(rows -> " Another " + Words.count(rows.rowCount(), "random point")
                                + " within the same ranges were held out: no fit saw them.")
                        .orElse(""));
    }

    private Html describeFile() {
        return Html.of(
                "The data are the " + Words.count(result.provenance().summary().rows(), "row") + " of ",
                Html.tag("code", result.provenance().source()),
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
}
