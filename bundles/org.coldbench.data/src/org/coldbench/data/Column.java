package org.coldbench.data;

/**
 * One column of a {@link Dataset}. Its array is shared, never copied, and must not change.
 *
 * @param name an identifier that formulas can use: {@code re_z11}
 * @param unit as it is shown on an axis, or empty
 */
public record Column(String name, String unit, Role role, double[] values) {
    /** Whether a column was chosen or found. */
    public enum Role {
        /** It was set, as a swept parameter or a frequency is. */
        INPUT,
        /** It was solved or measured. */
        OUTPUT,
        /** The file does not say. */
        UNKNOWN
    }

    /** A column without a unit, whose role is unknown. */
    public static Column of(String name, double... values) {
        return new Column(name, "", Role.UNKNOWN, values);
    }
}
