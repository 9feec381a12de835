package org.coldbench.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.coldbench.charts.model.ModelTitle;
import org.coldbench.core.AtomicFiles;
import org.coldbench.core.Release;
import org.coldbench.modelling.Candidate;
import org.coldbench.modelling.CheckedModel;

/** The one page that says what a {@link CheckedModel} is, where it holds and how well. It needs no other file. */
public final class ModelReport {
    private static final Map<String, String> USES = Map.of(
            "model.py", "NumPy",
            "model.tex", "LaTeX",
            "model.m", "MATLAB and Octave",
            "Model.java", "Java",
            "model.cir", "SPICE");

    private ModelReport() {}

    /**
     * Writes {@linkplain CheckedModel#write the model's files}, and {@code report.html}.
     *
     * @return the files, with the page last
     * @throws org.coldbench.core.InputException if one cannot be written
     */
    public static List<Path> write(CheckedModel model, Path folder) {
        List<Path> files = new ArrayList<>(model.write(folder));
        files.add(writePage(model, folder));
        return List.copyOf(files);
    }

    static Path writePage(CheckedModel model, Path folder) {
        ModelParts parts = new ModelParts(model);
        String title = ModelTitle.withKind(model);
        Html header = Html.tag(
                "header class=\"sheet\"",
                Html.tag("h1", title),
                Html.tag("p class=\"byline\"", "Coldbench " + Release.version()));
        Html main = Html.tag(
                "main class=\"sheet\"",
                parts.warnings(),
                parts.equations(),
                parts.validity(),
                table(model),
                parts.explanation(),
                parts.map("map"),
                model.isFormula() ? Html.tag("pre", model.latex(model.recommended())) : Html.EMPTY,
                files(model));
        Path page = folder.resolve(CheckedModel.REPORT);
        AtomicFiles.write(page, Page.of(title, header, main));
        return page;
    }

    private static Html table(CheckedModel model) {
        List<String> headings = List.of("Coefficients", "Median error", "95th percentile", "Worst", "R²");
        int columns = headings.size() - (model.isFormula() ? 0 : 1);
        List<Html> rows = new ArrayList<>();
        for (Candidate candidate : model.candidates()) {
            Object name = candidate != model.recommended()
                    ? "A shorter one, in model.json"
                    : Html.tag("strong", model.isFormula() ? "The formula above" : Prose.capitalised(candidate.text()));
            rows.add(0, Html.tag("tr", Html.tag("td", name), numbers("td", candidate.scores(), columns)));
        }
        return Html.tag(
                "table",
                Html.tag("thead", Html.tag("tr", Html.tag("th"), numbers("th", headings, columns))),
                Html.tag("tbody", rows));
    }

    private static List<Html> numbers(String element, List<String> texts, int columns) {
        return texts.stream()
                .limit(columns)
                .map(text -> Html.tag(element + " class=\"n\"", text))
                .toList();
    }

    private static Html files(CheckedModel model) {
        List<Html> files = model.programs().keySet().stream()
                .map(name -> Html.of(Html.tag("code", name), " (" + USES.get(name) + "), "))
                .toList();
        return Html.tag(
                "p class=\"note\"",
                "Beside this page are ",
                files,
                Html.tag("code", "model.json"),
                ", and ",
                Html.tag("code", "errors.csv"),
                " with the error at every point of the check.");
    }
}
