package org.coldbench.ui.charts.internal;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.coldbench.core.InputException;
import org.coldbench.evaluator.Evaluator;
import org.coldbench.fitting.Region;
import org.coldbench.fitting.discovery.DiscoverySettings;
import org.coldbench.formula.Expr;
import org.coldbench.geometry.Parameter;
import org.coldbench.modelling.ModelGoal;
import org.coldbench.modelling.ModelWorkflow;
import org.coldbench.study.catalog.Catalog;
import org.coldbench.study.sweep.Values;
import org.coldbench.ui.Design;

/**
 * What the user has typed into the Model view, as named texts that can be stored.
 *
 * @param entries a text for each {@link Field}, and {@linkplain FormTexts two} for each input
 */
record ModelForm(Map<String, String> entries) {
    static final String FORMULA = "A short formula";
    static final String NUMERICAL = "A numerical model";

    /** The fields, with their labels and what they hold at first. */
    enum Field {
        TARGET("Quantity", "z11"),
        KIND("Find", FORMULA),
        COEFFICIENTS("Coefficients", DiscoverySettings.modelDefaults().maxCoefficients()),
        TOLERANCE("Tolerance", "0.01"),
        SECONDS("Seconds", DiscoverySettings.modelDefaults().budget().toSeconds()),
        SEED("Seed", DiscoverySettings.modelDefaults().seed()),
        FLOOR("Error floor", "");

        private final String label;
        private final String usual;

        Field(String label, Object usual) {
            this.label = label;
            this.usual = usual.toString();
        }

        String label() {
            return label;
        }
    }

    ModelForm {
        entries = Map.copyOf(entries);
    }

    String text(Field field) {
        return entries.getOrDefault(field.name(), field.usual).strip();
    }

    /**
     * The workflow for a design, which holds what is not ticked at its current values. Nothing is solved.
     *
     * @throws InputException that names the field at fault
     */
    ModelWorkflow workflow(Design design, Catalog catalog) {
        List<Region.Side> sides = design.parameters().stream()
                .map(Parameter::name)
                .filter(name -> FormTexts.varies(entries, name))
                .map(name -> new Region.Side(name, FormTexts.end(entries, name, 0), FormTexts.end(entries, name, 1)))
                .toList();
        if (sides.isEmpty() || sides.size() > Region.MOST_INPUTS) {
            throw new InputException("Tick from 1 to " + Region.MOST_INPUTS + " inputs, and give their ranges.");
        }
        Region region = new Region(sides);
        Design held = region.names().contains(Design.FREQUENCY) ? design.withFreeFrequency() : design;
        Set<String> named = new HashSet<>(held.moved().keySet());
        named.addAll(region.names());
        Evaluator antenna =
                Evaluator.of(catalog, held.template().setting(named)).at(held.point());
        ModelGoal goal = goal();
        return read(Field.TARGET, any -> ModelWorkflow.of(catalog, design.name(), antenna, region, goal));
    }

    private ModelGoal goal() {
        boolean numerical = text(Field.KIND).equals(NUMERICAL);
        DiscoverySettings usual = DiscoverySettings.modelDefaults();
        DiscoverySettings sized =
                numerical ? usual : read(Field.COEFFICIENTS, text -> usual.withMaxCoefficients(count(text)));
        DiscoverySettings timed = read(
                Field.SECONDS, text -> sized.withBudget(Duration.ofMillis(Math.round(1000 * Values.number(text)))));
        return new ModelGoal(
                read(Field.TARGET, Expr::parse),
                numerical ? OptionalDouble.of(read(Field.TOLERANCE, Values::number)) : OptionalDouble.empty(),
                text(Field.FLOOR).isEmpty()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(read(Field.FLOOR, Values::number)),
                timed.withSeed(read(Field.SEED, FormTexts::wholeNumber)));
    }

    private static int count(String text) {
        return (int) Math.max(0, Math.min(Integer.MAX_VALUE, FormTexts.wholeNumber(text)));
    }

    private <T> T read(Field field, Function<String, T> reader) {
        return FormTexts.read(field.label, text(field), reader);
    }
}
