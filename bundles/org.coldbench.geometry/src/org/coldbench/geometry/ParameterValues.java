package org.coldbench.geometry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coldbench.core.InputException;
import org.coldbench.core.Suggestions;

/** One immutable point in a template's parameter space. */
public final class ParameterValues {
    private final List<Parameter> parameters;
    private final double[] values;

    /** The point with these values, which are in the order of the parameters. */
    public ParameterValues(List<Parameter> parameters, double... values) {
        if (values.length != parameters.size()) {
            throw new IllegalArgumentException(values.length + " values for " + parameters.size() + " parameters");
        }
        this.parameters = List.copyOf(parameters);
        this.values = values.clone();
    }

    /** The point at which every parameter has its default value. */
    public static ParameterValues defaults(List<Parameter> parameters) {
        return new ParameterValues(
                parameters,
                parameters.stream().mapToDouble(Parameter::defaultValue).toArray());
    }

    /** The place of a parameter in a list, or an {@link InputException} that offers the known names. */
    public static int indexOf(List<Parameter> parameters, String name) {
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i).name().equals(name)) {
                return i;
            }
        }
        throw new InputException("there is no parameter '" + name + "'; "
                + Suggestions.among(
                        name, parameters.stream().map(Parameter::name).toList()));
    }

    /** The value of the parameter with this name. */
    public double get(String name) {
        return values[indexOf(parameters, name)];
    }

    /** A copy with one value changed. */
    public ParameterValues with(String name, double value) {
        ParameterValues copy = new ParameterValues(parameters, values);
        copy.values[indexOf(parameters, name)] = value;
        return copy;
    }

    /** The values by name, in the order of the parameters. */
    public Map<String, Double> asMap() {
        Map<String, Double> map = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            map.put(parameters.get(i).name(), values[i]);
        }
        return map;
    }

    @Override
    public String toString() {
        return asMap().toString();
    }
}
