package org.coldbench.report;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coldbench.charts.Labels;
import org.coldbench.core.Numbers;
import org.coldbench.fitting.ErrorMeasure;
import org.coldbench.study.StudyResult;
import org.coldbench.study.Target;
import org.coldbench.study.result.ModelResult;
import org.coldbench.study.result.Provenance;
import org.coldbench.study.result.TargetResult;
import org.coldbench.study.result.Words;

/** The phrases that the parts of a report share. */
final class Prose {
    private static final int R2_DECIMALS = 4;
    private static final int MOST_R2_DECIMALS = 8;

    /** Below this an R² says only that the model is useless, and needs no decimals. */
    private static final double HOPELESS_R2 = -10;

    private static final int LONGEST_UNBROKEN_NAME = 24;

    private final String rowsName;
    private final Pattern inputNames;

    Prose(StudyResult result) {
        this.rowsName = result.provenance().solver().isPresent() ? "solver" : "data";
        this.inputNames = Pattern.compile(result.provenance().inputs().stream()
                .map(Provenance.Input::name)
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?<![\\w.(])(?:", ")(?![\\w)])")));
    }

    /** A sentence of the run's own, with its parameters as a paper would print them: φ for phi. */
    String typeset(String sentence) {
        return inputNames.matcher(sentence).replaceAll(name -> Matcher.quoteReplacement(Labels.of(name.group())));
    }

    /** Text for the page, in which no line breaks at an equals sign, or between a number and a unit's symbol. */
    static Html tied(String text) {
        return Html.of(text.replace(" = ", "\u00a0=\u00a0").replaceAll("(?<=\\d) (?=[λΩ]|dB|MHz)", "\u00a0"));
    }

    /** What the rows are called: "solver" or "data". */
    String rowsName() {
        return rowsName;
    }

    /** Four decimals, and more where those would round an imperfect fit up to 1. */
    static String r2(double r2) {
        if (Double.isNaN(r2)) {
            return "undefined";
        }
        if (r2 < HOPELESS_R2) {
            return Words.amount(r2, 3, "");
        }
        int decimals = R2_DECIMALS;
        while (decimals < MOST_R2_DECIMALS
                && r2 < 1
                && Numbers.fixed(r2, decimals).startsWith("1")) {
            decimals++;
        }
        boolean exact = Numbers.fixed(r2, decimals).startsWith("1");
        return Numbers.fixed(r2, exact ? R2_DECIMALS : decimals).replace('-', '−');
    }

    static String label(Target target) {
        return target.label().isEmpty() ? Labels.of(target.quantity()) : target.label();
    }

    /** A heading with the unit in which a target's errors are measured. */
    static String errorHeading(String heading, Target target) {
        ErrorMeasure measure = target.fitted().error();
        String unit = measure == ErrorMeasure.ABSOLUTE ? target.unit() : measure.id();
        return unit.isEmpty() ? heading : heading + " (" + unit + ")";
    }

    /** Whom a model's reported figures are credited to. */
    static String source(ModelResult model) {
        return model.model().source().isEmpty() ? "its source" : model.model().source();
    }

    /** A model's title. An id or a formula is set as code. */
    static Html name(TargetResult target, ModelResult model) {
        String title = target.title(model);
        if (!title.equals(model.model().id())) {
            return Html.of(title);
        }
        return Html.tag(title.length() > LONGEST_UNBROKEN_NAME ? "code" : "code class=\"whole\"", title);
    }

    /** The title on the page and in LaTeX, and the id in CSV, which scripts read. */
    static Cell nameCell(TargetResult target, ModelResult model) {
        return new Cell(
                name(target, model),
                Cell.text(model.model().id()).csv(),
                Cell.text(target.title(model)).latex(),
                false);
    }

    static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** Text with a capital and a full stop. One that starts with a name keeps its case. */
    static String sentence(String text) {
        String start = text.matches("(?s)(the|it|its|no|there|a|an|this|held-out) .*") ? capitalised(text) : text;
        return start.matches("(?s).*[.?!]") ? start : start + ".";
    }

    static Html bullets(List<?> items) {
        return items.isEmpty()
                ? Html.EMPTY
                : Html.tag(
                        "ul", items.stream().map(item -> Html.tag("li", item)).toList());
    }
}
