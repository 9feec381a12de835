package org.coldbench.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coldbench.core.AtomicFiles;
import org.coldbench.core.Progress;
import org.coldbench.core.Release;
import org.coldbench.study.ResultFolder;
import org.coldbench.study.Study;
import org.coldbench.study.StudyResult;
import org.coldbench.study.result.Words;

/**
 * Writes the report of a run. The page needs no other file, no network and no script. It holds no date or path, so the
 * same results give the same bytes.
 */
public final class Report {
    private record Section(String id, String title, Html body) {}

    private Report() {}

    /**
     * Writes {@code report.html}, each figure as SVG and PNG in {@code figures/}, and each table as CSV and LaTeX in
     * {@code tables/}. Each {@code [[model]]} gets a page in its own folder.
     *
     * @return the page's path
     * @throws org.coldbench.core.InputException if a file cannot be written
     * @throws java.util.concurrent.CancellationException if {@code progress} was cancelled
     */
    public static Path write(StudyResult result, ResultFolder folder, Progress progress) {
        Attachments files = new Attachments(folder.path());
        Prose prose = new Prose(result);

        FigurePlaces figures = new FigurePlaces(result, new Figures(result, prose, files).draw(progress));
        CheckedModelsSection checked = CheckedModelsSection.write(result.study(), folder);
        List<Section> sections = new ArrayList<>(List.of(
                new Section("findings", "Findings", new Findings(result, prose, files).html(checked.findings())),
                new Section("setup", "Setup", Html.of(new SetupSection(result, files).html(), figures.inSetup())),
                new Section(
                        "optimum", "The optimised design", new OptimumSection(result.study(), folder, files).html()),
                new Section("models", "Models", new ModelsSection(result, prose, files).html(figures::ofTarget)),
                new Section("checked", "Checked models", checked.html()),
                new Section("claims", "Claims", new ClaimsSection(result, prose, files).html()),
                new Section("figures", figures.allInRest() ? "Figures" : "Further figures", figures.rest()),
                new Section("accuracy", "How far to trust the numbers", new TrustSection(result, prose, files).html()),
                new Section("provenance", "Provenance", new ProvenanceSection(result).html())));
        sections.removeIf(section -> section.body().equals(Html.EMPTY));
        AtomicFiles.write(folder.report(), page(result, sections));
        files.removeStale();
        return folder.report();
    }

    private static String page(StudyResult result, List<Section> sections) {
        Study study = result.study();
        Html header = Html.tag(
                "header",
                Html.tag("h1", study.title()),
                study.reference().isEmpty()
                        ? Html.EMPTY
                        : Html.tag("p class=\"byline\"", "A check of ", study.reference()),
                Html.tag("p class=\"byline\"", byline(result)),
                navigation(result, sections));
        List<Html> body = sections.stream()
                .map(s -> Html.tag("section id=\"" + s.id() + "\"", Html.tag("h2", s.title()), s.body()))
                .toList();
        return Page.of(study.title(), header, Html.tag("main", body));
    }

    private static Html navigation(StudyResult result, List<Section> sections) {
        List<Html> figures = result.figures().stream()
                .map(figure -> Html.of(
                        " ", Html.link(Figures.anchor(figure), figure.figure().number())))
                .toList();
        return Html.tag(
                "nav",
                Html.tag(
                        "p",
                        sections.stream()
                                .map(s -> Html.of(Html.link(s.id(), s.title()), " "))
                                .toList()),
                figures.size() < 2 ? Html.EMPTY : Html.tag("p", "Figures", figures));
    }

    private static String byline(StudyResult result) {
        long rows = result.provenance().summary().rows();
        return "Coldbench " + Release.version() + " · "
                + result.provenance()
                        .solver()
                        .map(solver -> Words.count(rows, "point") + " of "
                                + result.provenance().source() + ", solved by " + solver)
                        .orElse(Words.count(rows, "row") + " of "
                                + result.provenance().source());
    }
}
