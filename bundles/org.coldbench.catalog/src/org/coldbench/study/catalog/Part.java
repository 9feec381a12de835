package org.coldbench.study.catalog;

import java.util.ArrayList;
import java.util.List;

/**
 * An object that is offered to a {@link Catalog}: a template, solver, model, measure, example study, template reader or
 * {@link PluginProblem}.
 *
 * @param origin the symbolic name of the bundle that offers it
 */
public record Part(String origin, Object value) {
    /** The property of an OSGi service that names its origin, where another bundle registered it on that one's behalf. */
    public static final String ORIGIN_PROPERTY = "coldbench.origin";

    /** The parts for some objects, each of which is a part or else the value of one that comes from its package. */
    public static List<Part> allOf(Object... values) {
        List<Part> parts = new ArrayList<>();
        for (Object value : values) {
            parts.add(
                    value instanceof Part part
                            ? part
                            : new Part(value.getClass().getPackageName(), value));
        }
        return parts;
    }
}
