package org.coldbench.report;

import java.util.List;
import java.util.stream.IntStream;
import org.coldbench.charts.model.ModelTitle;
import org.coldbench.modelling.CheckedModel;
import org.coldbench.study.ResultFolder;
import org.coldbench.study.Study;

/** The model of each {@code [[model]]} of a study, from the files that the run has left. */
record CheckedModelsSection(List<CheckedModel> models, ResultFolder folder) {
    /** Reads the models, and gives each its own page. */
    static CheckedModelsSection write(Study study, ResultFolder folder) {
        List<CheckedModel> models = folder.readModels(study);
        for (int index = 0; index < models.size(); index++) {
            ModelReport.writePage(models.get(index), folder.model(index + 1));
        }
        return new CheckedModelsSection(models, folder);
    }

    /** A point for each model, for the opening of the report. */
    List<Html> findings() {
        return IntStream.range(0, models.size()).mapToObj(this::finding).toList();
    }

    private Html finding(int index) {
        CheckedModel model = models.get(index);
        return Html.of(
                Html.tag(
                        "strong",
                        Html.link(anchor(index), ModelTitle.withKind(model)),
                        model.missesTolerance() ? " misses its tolerance." : " has been checked."),
                " ",
                model.recommended().summary());
    }

    private static String anchor(int index) {
        return "checked-" + (index + 1);
    }

    Html html() {
        return Html.of(IntStream.range(0, models.size()).mapToObj(this::section).toList());
    }

    private Html section(int index) {
        CheckedModel model = models.get(index);
        ModelParts parts = new ModelParts(model);
        String place = folder.model(index + 1).getFileName().toString();
        return Html.of(
                Html.tag("h3 id=\"" + anchor(index) + "\"", ModelTitle.of(model)),
                parts.equations(),
                parts.validity(),
                model.isFormula() ? Html.tag("p", model.recommended().summary()) : Html.EMPTY,
                parts.explanation(),
                parts.map(anchor(index) + "-map"),
                Html.tag("p", "Its files are in ", Html.tag("a href=\"" + place + "/report.html\"", place), "."));
    }
}
