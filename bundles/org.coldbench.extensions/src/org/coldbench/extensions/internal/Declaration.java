package org.coldbench.extensions.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.coldbench.core.Failure;
import org.coldbench.core.Suggestions;

/** One element of a plugin.xml, whoever parsed it. */
public record Declaration(String name, Map<String, String> attributes, List<Declaration> children) {
    /** The namespace of Coldbench's extension points. */
    public static final String NAMESPACE = "org.coldbench.extensions";

    Optional<String> optional(String attribute) {
        return Optional.ofNullable(attributes.get(attribute)).map(String::strip).filter(value -> !value.isEmpty());
    }

    String required(String attribute) {
        return optional(attribute)
                .orElseThrow(() -> new Failure("<" + name + "> needs the attribute '" + attribute + "'"));
    }

    List<Declaration> children(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    /** Refuses what the schema does not have, since a misspelt bound would otherwise be ignored in silence. */
    void allow(Set<String> knownAttributes, Set<String> knownChildren) {
        for (String attribute : attributes.keySet()) {
            if (!knownAttributes.contains(attribute)) {
                throw new Failure("<" + name + "> has no attribute '" + attribute + "'; "
                        + Suggestions.among(attribute, new TreeSet<>(knownAttributes)));
            }
        }
        for (Declaration child : children) {
            if (!knownChildren.contains(child.name)) {
                throw new Failure("<" + name + "> cannot hold <" + child.name + ">; "
                        + Suggestions.among(child.name, new TreeSet<>(knownChildren)));
            }
        }
    }

    /** How a message points at this element. */
    String label() {
        return "<" + name
                + optional("id")
                        .or(() -> optional("class"))
                        .map(value -> " " + value)
                        .orElse("") + ">";
    }
}
