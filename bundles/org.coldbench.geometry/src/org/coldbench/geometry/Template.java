package org.coldbench.geometry;

import java.util.List;
import java.util.Set;

/**
 * A family of antennas: it turns named parameters into a {@link Structure}. Contribute one through the {@code
 * org.coldbench.extensions.templates} extension point, or as an OSGi service. Many threads call a template at once.
 */
public interface Template {
    /** The name by which commands and studies choose it: {@code cold}. */
    String id();

    /** One line for a person. */
    String description();

    /** The parameters, in the order of a result's columns. */
    List<Parameter> parameters();

    /**
     * The structure at one point.
     *
     * @throws org.coldbench.core.InputException if the values describe no antenna
     */
    Structure build(ParameterValues values);

    /** Marks that explain the parameters on a drawing of the structure at one point. */
    default List<Annotation> annotations(ParameterValues values) {
        return List.of();
    }

    /** Doubts about the template itself, such as the lines of a deck that were passed over. */
    default List<String> warnings() {
        return List.of();
    }

    /**
     * The template for a user who sets the given names. Most templates are the same for everyone. One that derives some
     * quantities from its parameters, as a deck derives symbols, makes those that are named into parameters too.
     */
    default Template setting(Set<String> names) {
        return this;
    }

    /** The point at which every parameter has its default value. */
    default ParameterValues defaults() {
        return ParameterValues.defaults(parameters());
    }
}
