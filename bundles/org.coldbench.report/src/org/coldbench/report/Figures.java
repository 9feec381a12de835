package org.coldbench.report;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.coldbench.charts.Export;
import org.coldbench.charts.Viewpoint;
import org.coldbench.core.Progress;
import org.coldbench.core.Threads;
import org.coldbench.study.Figure;
import org.coldbench.study.StudyResult;
import org.coldbench.study.result.FigureResult;
import org.coldbench.study.result.Words;

/** Draws the figures, side by side, into the page and into files. */
final class Figures {
    private static final String TASK = "Drawing figures";

    /** About 200 pixels to the inch. */
    private static final double PNG_SCALE = 2;

    private static final int MEAN_DIGITS = 4;

    private final StudyResult result;
    private final Prose prose;
    private final Attachments files;

    Figures(StudyResult result, Prose prose, Attachments files) {
        this.result = result;
        this.prose = prose;
        this.files = files;
    }

    /** Each figure with its caption, in the study's order. */
    List<Html> draw(Progress progress) {
        AtomicInteger done = new AtomicInteger();
        return Threads.map(result.figures(), figure -> {
            progress.checkCancelled();
            Html html = figure(figure);
            progress.report(TASK, done.incrementAndGet(), result.figures().size());
            return html;
        });
    }

    /** The id of a figure's element. */
    static String anchor(FigureResult figure) {
        return "figure-" + figure.figure().number();
    }

    private Html figure(FigureResult figure) {
        int number = figure.figure().number();

        Html picture;
        if (figure.content() instanceof FigureResult.Missing missing) {
            picture = Html.tag(
                    "div class=\"alert\"",
                    Html.tag("p", "This figure could not be drawn: ", Prose.sentence(missing.reason())));
        } else {
            Export page = new Pictures(figure.figure(), result.data(), prose.rowsName())
                    .of(figure.content())
                    .from(Viewpoint.HOME.rotated(figure.figure().turn(), 0));
            String svg = page.svg("f" + number);
            files.figure(number, svg, page.png(PNG_SCALE));
            picture = new Html(svg);
        }
        return Html.tag(
                "figure id=\"" + anchor(figure) + "\"",
                picture,
                Html.tag("figcaption", Html.tag("b", "Figure " + number + "."), " ", caption(figure)));
    }

    private Html caption(FigureResult figure) {
        Figure asked = figure.figure();
        Html caption = Html.of(asked.caption().isEmpty() ? Pictures.defaultCaption(figure) : asked.caption(), " ");
        Optional<FigureResult.Plot> drawn = Pictures.plotOf(figure.content());
        if (drawn.flatMap(FigureResult.Plot::divisor).isPresent()) {
            caption = Html.of(
                    caption,
                    drawn.get().models().isEmpty() ? "Divided by " : "Data and model are divided by ",
                    Html.math(drawn.get().divisor().get().tidy()),
                    ". ");
        }
        if (figure.content() instanceof FigureResult.Banded) {
            caption = Html.of(caption, "The shading is the 95% confidence band, which takes the residuals for noise. ");
        }
        String means = asked.relative() && figure.content() instanceof FigureResult.Plot plot ? means(plot) : "";
        return Html.of(caption, Prose.tied(prose.typeset(figure.conditions()) + means));
    }

    private String means(FigureResult.Plot plot) {
        List<String> means = Stream.concat(Stream.of(plot.data()), plot.models().stream())
                .map(layer -> Words.amount(Pictures.mean(layer), MEAN_DIGITS, plot.unit()) + " for "
                        + (layer.name().isEmpty() ? "the " + prose.rowsName() : layer.name()))
                .toList();
        return " Each is drawn as its departure from its own mean, which is " + Words.list(means) + ".";
    }
}
