package org.coldbench.ui.charts.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coldbench.charts.Axis;
import org.coldbench.charts.CurveChart;
import org.coldbench.charts.Figure;
import org.coldbench.charts.Labels;
import org.coldbench.charts.Notice;
import org.coldbench.charts.Series;
import org.coldbench.core.Numbers;
import org.coldbench.core.Progress;
import org.coldbench.evaluator.Evaluator;
import org.coldbench.optimiser.Goal;
import org.coldbench.optimiser.Optimiser;
import org.coldbench.optimiser.Optimum;
import org.coldbench.study.catalog.Catalog;
import org.coldbench.ui.Design;

/** One run of the optimiser, and what there is to show of it. One thread runs it while another reads. */
final class Search {
    private static final int DIGITS = 4;
    private static final int VALUE_DIGITS = 7;

    private final Design start;
    private final Goal goal;
    private final OptionalDouble frequency;
    private final Optimiser optimiser;
    private final Evaluator antenna;
    private final List<Optimum> improvements = new CopyOnWriteArrayList<>();
    private volatile Optimum result;

    /**
     * Checks a form, and solves nothing.
     *
     * @throws InputException if its goal does not suit the design
     */
    Search(GoalForm form, Design design, Catalog catalog) {
        start = design;
        Design held = form.start(design);
        goal = form.goal(held);
        frequency = form.middleFrequency();
        optimiser = form.optimiser();
        antenna = Evaluator.of(catalog, held.template().setting(namesSet(held))).at(held.point());
        Optimiser.check(goal, antenna);
    }

    private Set<String> namesSet(Design held) {
        Set<String> names = new HashSet<>(held.moved().keySet());
        names.addAll(goal.parameters());
        return names;
    }

    /** Searches. Cancelling ends it with the best design so far. */
    Optimum run(Progress progress) {
        result = optimiser.run(goal, antenna, progress, improvements::add);
        return result;
    }

    /** The design as it was before the search. */
    Design start() {
        return start;
    }

    /** The winner, once the search has ended. */
    Optional<Optimum> result() {
        return Optional.ofNullable(result);
    }

    /** The winner's values, with the middle one of the frequencies that the form gave, if it gave any. */
    Map<String, Double> values() {
        Map<String, Double> values = new HashMap<>(result.values());
        frequency.ifPresent(mhz -> values.put(Design.FREQUENCY, mhz));
        return values;
    }

    /** The objective of each design that was the best so far. */
    Figure progress() {
        List<Optimum> steps =
                Stream.concat(improvements.stream(), result().stream()).toList();
        if (steps.isEmpty()) {
            return new Notice("", "Solving the first design…");
        }
        List<Series> series = new ArrayList<>();
        for (boolean feasible : List.of(true, false)) {
            List<Optimum> kind =
                    steps.stream().filter(step -> step.isFeasible() == feasible).toList();
            if (!kind.isEmpty()) {
                series.add(Series.of(
                                feasible ? "meets the conditions" : "does not meet them",
                                kind.stream().mapToDouble(Optimum::designs).toArray(),
                                kind.stream().mapToDouble(Optimum::objective).toArray(),
                                feasible ? Series.Style.JOINED : Series.Style.RINGS)
                        .inGroup(feasible ? 0 : Series.NEUTRAL));
            }
        }
        return new CurveChart("", Axis.of("designs solved", "").logarithmic(), Axis.of(goal.objective(), ""), series);
    }

    /** One sentence on the best design so far, or on the winner. */
    String verdict() {
        return best().map(best -> goal.objective() + " = " + Labels.quantity(best.objective(), DIGITS + 1, "")
                        + (best.conditions().isEmpty()
                                ? ""
                                : best.isFeasible() ? ", and every condition is met" : ", and a condition is not met")
                        + (best.isRechecked() ? " on a finer mesh: " : ": ") + best.summary() + ".")
                .orElse("");
    }

    /** Headings, a row for the design itself, and one for each building error with the worst that it does. */
    List<List<String>> table() {
        List<List<String>> rows = new ArrayList<>();
        best().ifPresent(best -> {
            List<String> headings = new ArrayList<>(List.of("", "before", "after", "if off by", goal.objective()));
            best.conditions().forEach(condition -> headings.add(condition.text()));
            rows.add(headings);
            rows.add(row(List.of("as designed", "", "", ""), best.objective(), best.conditions()));
            Map<String, Optimum.Sensitivity> errors = best.sensitivities().stream()
                    .collect(Collectors.toMap(Optimum.Sensitivity::variable, error -> error));
            best.values().forEach((name, value) -> {
                List<String> cells = new ArrayList<>(List.of(
                        name,
                        Numbers.rounded(start.values().get(name), VALUE_DIGITS),
                        Numbers.rounded(value, VALUE_DIGITS)));
                Optimum.Sensitivity error = errors.get(name);
                if (error != null) {
                    cells.add("±" + Numbers.rounded(error.error(), 2));
                }
                rows.add(error == null ? cells : row(cells, error.objective(), error.conditions()));
            });
            Optional.ofNullable(errors.get(""))
                    .ifPresent(all -> rows.add(row(
                            List.of("all at random", "", "", "±" + Numbers.rounded(100 * all.error(), 3) + "%"),
                            all.objective(),
                            all.conditions())));
        });
        return rows;
    }

    private Optional<Optimum> best() {
        return result().or(() -> improvements.stream().reduce((earlier, later) -> later));
    }

    private static List<String> row(List<String> first, double objective, List<Optimum.Condition> conditions) {
        List<String> cells = new ArrayList<>(first);
        cells.add(Labels.quantity(objective, DIGITS, ""));
        conditions.forEach(condition -> cells.add(Labels.quantity(condition.value(), DIGITS, "")));
        return cells;
    }
}
