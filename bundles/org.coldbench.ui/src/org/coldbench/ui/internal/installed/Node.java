package org.coldbench.ui.internal.installed;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.coldbench.fitting.CandidateModel;
import org.coldbench.study.catalog.Catalog;
import org.coldbench.study.catalog.Contribution;

/**
 * One line of the Installed view.
 *
 * @param value the installed part, or null for a group or a problem
 */
record Node(String icon, String name, String description, String origin, Object value, List<Node> children) {
    /** The groups of a catalog, with any problems first. */
    static List<Node> of(Catalog catalog) {
        List<Node> problems = catalog.problems().stream()
                .map(problem ->
                        new Node("error", problem.plugin(), problem.reason(), problem.plugin(), null, List.of()))
                .toList();
        return Stream.of(
                        group("Problems", "error", problems),
                        parts("Templates", "explore", catalog.templates()),
                        parts("Solvers", "solver", catalog.solvers()),
                        parts("Models", "formula", catalog.models()),
                        parts("Measures", "table", catalog.measures()),
                        parts("Example studies", "study", catalog.studies()))
                .filter(group -> !group.children.isEmpty())
                .toList();
    }

    private static Node parts(String title, String icon, List<? extends Contribution<?>> parts) {
        return group(
                title,
                icon,
                parts.stream()
                        .map(part -> new Node(icon, part.id(), describe(part), part.origin(), part.value(), List.of()))
                        .sorted(Comparator.comparing(Node::name))
                        .toList());
    }

    private static String describe(Contribution<?> part) {
        return part.description().isBlank() && part.value() instanceof CandidateModel model
                ? model.formula()
                : part.description();
    }

    private static Node group(String title, String icon, List<Node> children) {
        return new Node(icon, title + " (" + children.size() + ")", "", "", null, children);
    }

    /** What the tool tip says. */
    String details() {
        return value instanceof CandidateModel model
                ? description + "\n"
                        + model.target().map(target -> target + " = ").orElse("") + model.formula()
                : description;
    }
}
