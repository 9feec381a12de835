package org.coldbench.solver;

import java.util.function.Function;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Template;

/**
 * A number that a sweep can add to each row beside the impedances, such as a gain or an isolation. Contribute one with
 * a {@code measure} element of the {@code org.coldbench.extensions.templates} extension point, or as an OSGi service.
 * Many threads call a measure at once.
 */
public interface Measure {
    /** Its name on the command line and as a column: {@code isolation_db}. */
    String id();

    /** One line for a person. */
    String description();

    /** As it is shown on an axis, or empty. */
    String unit();

    /** Whether it needs {@link Solution#currents()}. */
    default boolean needsCurrents() {
        return false;
    }

    /**
     * Its value at one solved point.
     *
     * @throws org.coldbench.core.InputException if it has no meaning there
     */
    double of(Sample sample);

    /**
     * One solved point of a sweep.
     *
     * @param solver solves another structure in the same way, for a measure that compares with an ideal antenna
     */
    record Sample(
            Template template,
            ParameterValues point,
            Structure structure,
            Solution solution,
            Function<Structure, Solution> solver) {}
}
