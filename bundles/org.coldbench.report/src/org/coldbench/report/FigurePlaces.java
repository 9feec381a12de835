package org.coldbench.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coldbench.formula.Expr;
import org.coldbench.study.Figure;
import org.coldbench.study.StudyResult;
import org.coldbench.study.result.TargetResult;

/**
 * Puts each figure where a reader needs it: the antenna in the setup, and a target's figures after its models. The
 * study's order is kept, so a figure that would have to jump back goes to the section of the rest, with all after it.
 */
final class FigurePlaces {
    private static final int SETUP = -1;
    private static final int REST = Integer.MAX_VALUE;

    private final List<Html> figures;
    private final int[] places;

    FigurePlaces(StudyResult result, List<Html> figures) {
        this.figures = figures;
        this.places = new int[figures.size()];
        Arrays.setAll(places, i -> {
            int wanted = wanted(result.figures().get(i).figure(), result.targets());
            return i > 0 && wanted < places[i - 1] ? REST : wanted;
        });
    }

    private static int wanted(Figure figure, List<TargetResult> targets) {
        if (figure.kind() == Figure.Kind.GEOMETRY) {
            return SETUP;
        }
        Expr quantity = Expr.parse(figure.quantity());
        return IntStream.range(0, targets.size())
                .filter(i -> targets.get(i).best().isPresent()
                        && targets.get(i).target().fitted().quantity().equals(quantity))
                .findFirst()
                .orElse(REST);
    }

    Html inSetup() {
        return ofTarget(SETUP);
    }

    Html ofTarget(int index) {
        return Html.of(IntStream.range(0, places.length)
                .filter(i -> places[i] == index)
                .mapToObj(figures::get)
                .toList());
    }

    boolean allInRest() {
        return Arrays.stream(places).allMatch(place -> place == REST);
    }

    Html rest() {
        return ofTarget(REST);
    }
}
