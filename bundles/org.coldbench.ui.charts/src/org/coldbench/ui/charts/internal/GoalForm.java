package org.coldbench.ui.charts.internal;

import static org.coldbench.ui.charts.internal.FormTexts.read;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import org.coldbench.core.InputException;
import org.coldbench.geometry.Parameter;
import org.coldbench.optimiser.Goal;
import org.coldbench.optimiser.Optimiser;
import org.coldbench.study.sweep.Values;
import org.coldbench.ui.Design;

/**
 * What the user has typed into the Optimiser view, as named texts that can be stored.
 *
 * @param entries a text for each {@link Field}, and {@linkplain FormTexts two} for each parameter that is varied
 */
record GoalForm(Map<String, String> entries) {
    static final String MAXIMISE = "Maximise";
    static final String MINIMISE = "Minimise";

    /** The fields, with their labels and what they hold at first. */
    enum Field {
        SENSE("Goal", MAXIMISE),
        OBJECTIVE("The goal", "gain_dbi"),
        CONDITIONS("Subject to", ""),
        FREQUENCIES("At MHz", ""),
        SECONDS("Seconds", "30"),
        SEED("Seed", "1"),
        ERROR("Error %", "0.2");

        private final String label;
        private final String usual;

        Field(String label, String usual) {
            this.label = label;
            this.usual = usual;
        }

        String label() {
            return label;
        }
    }

    GoalForm {
        entries = Map.copyOf(entries);
    }

    /** Adds the present value of every parameter that has several defaults, whose worst case the search would take. */
    private static Goal holdingTheRest(Goal goal, Design design) {
        Goal held = goal;
        for (Parameter parameter : design.template().parameters()) {
            if (parameter.defaults().size() > 1 && !goal.parameters().contains(parameter.name())) {
                held = held.over(parameter.name(), design.point().get(parameter.name()));
            }
        }
        return held;
    }

    String text(Field field) {
        return entries.getOrDefault(field.name(), field.usual).strip();
    }

    /** The design from which a search starts. Given frequencies are the antenna's, whatever else would set them. */
    Design start(Design design) {
        return text(Field.FREQUENCIES).isEmpty() ? design : design.withFreeFrequency();
    }

    /** Of the frequencies that are given, if any are. */
    OptionalDouble middleFrequency() {
        double[] all = text(Field.FREQUENCIES).isEmpty()
                ? new double[0]
                : read(Field.FREQUENCIES.label, text(Field.FREQUENCIES), Values::parse);
        return Arrays.stream(all).sorted().skip(Math.max(0, all.length - 1) / 2).findFirst();
    }

    /**
     * The goal for a design.
     *
     * @throws InputException that names the field at fault
     */
    Goal goal(Design design) {
        Goal goal = read(
                Field.OBJECTIVE.label,
                text(Field.OBJECTIVE),
                text(Field.SENSE).equals(MINIMISE) ? Goal::minimising : Goal::maximising);
        for (String condition : text(Field.CONDITIONS).split("[;\\r\\n]")) {
            goal = condition.isBlank() ? goal : read(Field.CONDITIONS.label, condition, goal::subjectTo);
        }
        for (Parameter parameter : design.template().parameters()) {
            String name = parameter.name();
            if (FormTexts.varies(entries, name)) {
                goal = goal.varying(name, FormTexts.end(entries, name, 0), FormTexts.end(entries, name, 1));
            }
        }
        if (goal.parameters().isEmpty()) {
            throw new InputException("Tick the dimensions that the search may change.");
        }
        if (!text(Field.FREQUENCIES).isEmpty()) {
            goal = goal.over(Design.FREQUENCY, read(Field.FREQUENCIES.label, text(Field.FREQUENCIES), Values::parse));
        }
        return holdingTheRest(goal, design);
    }

    /**
     * The search.
     *
     * @throws InputException that names the field at fault
     */
    Optimiser optimiser() {
        return Optimiser.DEFAULT
                .withSeed(read(Field.SEED.label, text(Field.SEED), FormTexts::wholeNumber))
                .withBudget(read(Field.SECONDS.label, text(Field.SECONDS), Values::number))
                .withBuildError(read(Field.ERROR.label, text(Field.ERROR), Values::number));
    }
}
