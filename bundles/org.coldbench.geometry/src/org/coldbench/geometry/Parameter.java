package org.coldbench.geometry;

import java.util.List;

/**
 * One named number of a {@link Template}.
 *
 * @param name its name on the command line, in formulas and as a column: {@code phi}
 * @param description what it means, for a person: "skew of the dipole from the z axis"
 * @param unit as it is shown on an axis, such as {@link #WAVELENGTHS}, or empty
 * @param defaults the values that a sweep takes when it does not name this parameter; nearly always just one
 * @param low the start of the usual range, which sliders span; values outside it are allowed
 * @param high the end of the usual range
 */
public record Parameter(String name, String description, String unit, List<Double> defaults, double low, double high) {
    public static final String WAVELENGTHS = "λ";
    public static final String DEGREES = "°";

    public Parameter {
        defaults = List.copyOf(defaults);
        if (defaults.isEmpty()) {
            throw new IllegalArgumentException("parameter '" + name + "' has no default value");
        }
    }

    /** A parameter with one default value. */
    public Parameter(String name, String description, String unit, double defaultValue, double low, double high) {
        this(name, description, unit, List.of(defaultValue), low, high);
    }

    /** The value at a single point that does not name this parameter. */
    public double defaultValue() {
        return defaults.get(0);
    }
}
