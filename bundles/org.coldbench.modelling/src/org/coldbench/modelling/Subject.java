package org.coldbench.modelling;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.coldbench.core.Numbers;
import org.coldbench.evaluator.Bands;
import org.coldbench.evaluator.Evaluator;
import org.coldbench.evaluator.Quantities;
import org.coldbench.fitting.RelativeError;
import org.coldbench.formula.Expr;
import org.coldbench.geometry.Parameter;
import org.coldbench.geometry.Site;
import org.coldbench.solver.Measure;
import org.coldbench.study.catalog.Catalog;

/**
 * What was modelled.
 *
 * @param name for a person, with whatever was changed: "cold at L=0.3"
 * @param held the value of each parameter that is no input
 * @param units of the target and the parameters, where they are known
 * @param symbols of the target and the parameters
 * @param doubts about what is held
 */
record Subject(String name, Map<String, Double> held, Map<String, String> units, Symbols symbols, List<String> doubts) {
    private static final int DIGITS = 9;

    static Subject of(Catalog catalog, String source, Evaluator antenna, Expr target) {
        Map<String, Double> held = new LinkedHashMap<>(antenna.held().asMap());
        held.keySet().removeAll(antenna.inputs());
        Map<String, String> units = new LinkedHashMap<>();
        Symbols symbols = new Symbols(target, antenna.held().asMap().keySet());
        if (!symbols.parameters().contains(target.toString())) {
            unitOf(target, catalog, antenna).ifPresent(unit -> units.put(symbols.written(target.toString()), unit));
        }
        List<String> changed = new ArrayList<>();
        List<String> doubts = new ArrayList<>();
        for (Parameter parameter : antenna.template().parameters()) {
            if (!parameter.unit().isEmpty()) {
                units.put(parameter.name(), parameter.unit());
            }
            Double value = held.get(parameter.name());
            if (value != null && !parameter.defaults().equals(List.of(value))) {
                changed.add(parameter.name() + "=" + Numbers.rounded(value, DIGITS));
                if (value == parameter.defaultValue()) {
                    doubts.add("the source has " + parameter.defaults().size() + " values of " + parameter.name()
                            + ", and the model is for the first alone, " + Numbers.rounded(value, DIGITS));
                }
            }
        }
        String ground = Site.of(antenna.template())
                .map(site -> " (ground: " + site.id() + ")")
                .orElse("");
        return new Subject(
                source + ground + (changed.isEmpty() ? "" : " at " + String.join(", ", changed)),
                held,
                units,
                symbols,
                doubts);
    }

    /** A table of impedances against frequency. */
    static Subject ofTable(String source, Expr target) {
        Map<String, String> units = new LinkedHashMap<>(Map.of(target.toString(), "Ω"));
        units.put(Bands.FREQUENCY, "MHz");
        return new Subject(source, Map.of(), units, new Symbols(target, Set.of(Bands.FREQUENCY)), List.of());
    }

    private static Optional<String> unitOf(Expr target, Catalog catalog, Evaluator antenna) {
        if (target.equals(ModelGoal.WHOLE_MATRIX) || RelativeError.isInOhms(target)) {
            return Optional.of("Ω");
        }
        List<Measure> measures = target instanceof Expr.Name
                ? new Quantities(catalog)
                        .neededBy(List.of(target), antenna.held().asMap().keySet())
                : List.of();
        return measures.stream()
                .map(Measure::unit)
                .filter(unit -> !unit.isEmpty())
                .findFirst();
    }

    /** A model's JSON object, with these keys added before its long list of models, and its target as it is written. */
    Map<String, Object> describe(Map<String, Object> model, List<String> warnings) {
        Map<String, Object> json = new LinkedHashMap<>(model);
        Object models = json.remove("models");
        json.put("source", name);
        json.put("held", held);
        json.put("units", units);
        json.put("warnings", Stream.concat(doubts.stream(), warnings.stream()).toList());
        json.put("models", models);
        json.replaceAll((key, value) -> written(value));
        return json;
    }

    private Object written(Object json) {
        if (json instanceof Map<?, ?> map) {
            Map<Object, Object> copy = new LinkedHashMap<>(map);
            copy.replaceAll((key, value) -> written(value));
            return copy;
        }
        if (json instanceof List<?> list) {
            return list.stream().map(this::written).toList();
        }
        return json instanceof String text ? symbols.written(text) : json;
    }
}
