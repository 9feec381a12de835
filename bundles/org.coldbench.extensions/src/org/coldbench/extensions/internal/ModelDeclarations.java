package org.coldbench.extensions.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.coldbench.core.Failure;
import org.coldbench.fitting.Coefficient;
import org.coldbench.fitting.CoefficientSet;
import org.coldbench.fitting.DeclaredModel;
import org.coldbench.fitting.ValidRange;
import org.coldbench.study.sweep.Values;

/** Reads a {@code model} element that is a formula and no Java. See schema/models.exsd. */
final class ModelDeclarations {
    private ModelDeclarations() {}

    static DeclaredModel read(Declaration model) {
        model.allow(
                Set.of("id", "formula", "target", "description", "source", "worstError"),
                Set.of("coefficient", "set", "range"));
        return new DeclaredModel(
                model.required("id"),
                model.required("formula"),
                model.optional("description").orElse(""),
                model.optional("target"),
                model.children("coefficient").stream()
                        .map(ModelDeclarations::coefficient)
                        .toList(),
                model.children("set").stream().map(ModelDeclarations::set).toList(),
                model.optional("source").orElse(""),
                model.children("range").stream().map(ModelDeclarations::range).toList(),
                number(model, "worstError"));
    }

    private static Coefficient coefficient(Declaration element) {
        element.allow(Set.of("name", "start", "min", "max", "fixed"), Set.of());
        String fixed = element.optional("fixed").orElse("false");
        if (!fixed.equals("true") && !fixed.equals("false")) {
            throw new Failure("'fixed' is true or false, not '" + fixed + "'");
        }
        return new Coefficient(
                element.required("name"),
                number(element, "start"),
                number(element, "min").orElse(Double.NEGATIVE_INFINITY),
                number(element, "max").orElse(Double.POSITIVE_INFINITY),
                fixed.equals("true"));
    }

    private static CoefficientSet set(Declaration element) {
        element.allow(Set.of("name", "reportedR2"), Set.of("value"));
        Map<String, String> values = new LinkedHashMap<>();
        for (Declaration value : element.children()) {
            value.allow(Set.of("of", "is"), Set.of());
            if (values.put(value.required("of"), value.required("is")) != null) {
                throw new Failure(
                        "the set '" + element.required("name") + "' gives " + value.required("of") + " twice");
            }
        }
        return new CoefficientSet(element.required("name"), values, number(element, "reportedR2"));
    }

    private static ValidRange range(Declaration element) {
        element.allow(Set.of("input", "min", "max"), Set.of());
        return new ValidRange(
                element.required("input"),
                Values.number(element.required("min")),
                Values.number(element.required("max")));
    }

    private static OptionalDouble number(Declaration element, String attribute) {
        return element.optional(attribute)
                .map(text -> OptionalDouble.of(Values.number(text)))
                .orElse(OptionalDouble.empty());
    }
}
