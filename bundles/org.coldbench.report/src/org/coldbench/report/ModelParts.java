package org.coldbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.coldbench.charts.Export;
import org.coldbench.charts.Labels;
import org.coldbench.charts.model.ErrorMap;
import org.coldbench.core.Numbers;
import org.coldbench.formula.Expr;
import org.coldbench.modelling.CheckedModel;

/** What a model's own page and a study's report both say of it. */
record ModelParts(CheckedModel model) {
    private static final int MAP_WIDTH = 640;
    private static final int MAP_HEIGHT = 280;
    private static final int HELD_DIGITS = 9;

    /** Further held parameters are left to model.json, so that the page stays one page. */
    private static final int MOST_HELD = 16;

    Html warnings() {
        return model.warnings().isEmpty()
                ? Html.EMPTY
                : Html.tag(
                        "div class=\"alert\"",
                        model.warnings().stream()
                                .map(warning -> Html.tag("p", Prose.sentence(warning)))
                                .toList());
    }

    /** The recommended formula. A numerical model has none. */
    Html equations() {
        return Html.equations(model.rows(model.recommended()));
    }

    /** The ranges, the units, and the parameters that were held. */
    Html validity() {
        List<Html> ranges = new ArrayList<>();
        model.region()
                .sides()
                .forEach(side -> ranges.add(Html.of(
                        ranges.isEmpty() ? "" : ", ",
                        Html.tag(
                                "span class=\"whole\"",
                                number(side.low()) + " ≤ ",
                                Html.math(model.inPrint(Expr.name(side.name()))),
                                " ≤ " + number(side.high())))));
        Html units = new Html(model.units(
                name -> Html.math(name).markup(), text -> Html.of(text).markup()));
        return Html.tag(
                "p",
                "It holds for ",
                ranges,
                units,
                model.isFormula() ? ". " : ", and refuses any other input. ",
                held());
    }

    private static String number(double value) {
        return Numbers.exact(value).replace('-', '−');
    }

    private Html held() {
        int more = model.held().size() - MOST_HELD;
        String values = model.held().entrySet().stream()
                .limit(MOST_HELD)
                .map(held -> Labels.of(held.getKey()) + " = "
                        + Labels.quantity(held.getValue(), HELD_DIGITS, model.unit(held.getKey())))
                .collect(Collectors.joining(", "));
        return values.isEmpty()
                ? Html.EMPTY
                : Prose.tied("Held fixed: " + values
                        + (more > 0 ? ", and " + more + " more values that are in model.json." : "."));
    }

    Html explanation() {
        return Html.tag("p", String.join(" ", model.explanation()).replace(" - ", " − "));
    }

    /** The id must be the only one of its name on the page. */
    Html map(String id) {
        ErrorMap map = new ErrorMap(model);
        return Html.tag(
                "figure",
                new Html(Export.of(map.figure("")).sized(MAP_WIDTH, MAP_HEIGHT).svg(id)),
                Html.tag("figcaption", map.caption()));
    }
}
