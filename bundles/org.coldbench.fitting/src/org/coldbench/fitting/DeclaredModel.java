package org.coldbench.fitting;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** A {@link CandidateModel} as a value: one that was typed, discovered, or declared in plugin.xml or a study file. */
public record DeclaredModel(
        String id,
        String formula,
        String description,
        Optional<String> target,
        List<Coefficient> coefficients,
        List<CoefficientSet> coefficientSets,
        String source,
        List<ValidRange> ranges,
        OptionalDouble worstError)
        implements CandidateModel {
    /** Copies the lists, and refuses null. */
    public DeclaredModel {
        Objects.requireNonNull(id, "id");
        Objects.requireNonNull(formula, "formula");
        Objects.requireNonNull(description, "description");
        Objects.requireNonNull(target, "target");
        Objects.requireNonNull(source, "source");
        Objects.requireNonNull(worstError, "worstError");
        coefficients = List.copyOf(coefficients);
        coefficientSets = List.copyOf(coefficientSets);
        ranges = List.copyOf(ranges);
    }

    /** A model that is only a formula. */
    public static DeclaredModel of(String id, String formula) {
        return new DeclaredModel(
                id, formula, "", Optional.empty(), List.of(), List.of(), "", List.of(), OptionalDouble.empty());
    }

    /** A snapshot of any model, after which none of its code runs. */
    public static DeclaredModel copyOf(CandidateModel model) {
        return new DeclaredModel(
                model.id(),
                model.formula(),
                model.description(),
                model.target(),
                model.coefficients(),
                model.coefficientSets(),
                model.source(),
                model.ranges(),
                model.worstError());
    }

    /** A copy with this description. */
    public DeclaredModel withDescription(String text) {
        return new DeclaredModel(id, formula, text, target, coefficients, coefficientSets, source, ranges, worstError);
    }

    /** A copy with this target. */
    public DeclaredModel withTarget(String expression) {
        return new DeclaredModel(
                id,
                formula,
                description,
                Optional.of(expression),
                coefficients,
                coefficientSets,
                source,
                ranges,
                worstError);
    }

    /** A copy with these starts, bounds and fixed values in place of its own. */
    public DeclaredModel withCoefficients(List<Coefficient> known) {
        return new DeclaredModel(id, formula, description, target, known, coefficientSets, source, ranges, worstError);
    }
}
