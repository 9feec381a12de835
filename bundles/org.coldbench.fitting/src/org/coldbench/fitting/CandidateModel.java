package org.coldbench.fitting;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A formula that may describe a quantity. A plug-in needs only the id and the formula:
 *
 * <pre>{@code
 * public final class Resonance implements CandidateModel {
 *     public String id() { return "example.resonance"; }
 *     public String formula() { return "a*abs(tan((b - c*j)*C))"; }
 *     public Optional<String> target() { return Optional.of("abs(z22)"); }
 * }
 * }</pre>
 *
 * {@link DeclaredModel} is the same thing as a value. Implementations are immutable.
 */
public interface CandidateModel {
    /** The name that commands and study files use: {@code arada.abs-z11}. */
    String id();

    /** The formula's text. Every name in it that is not a column of the data is a coefficient. */
    String formula();

    /** One line for a person, or empty. */
    default String description() {
        return "";
    }

    /** The expression of the data that the formula describes, such as {@code abs(z11)}. */
    default Optional<String> target() {
        return Optional.empty();
    }

    /**
     * Starting values, bounds and fixed values. A coefficient without a start takes the one in the first of {@link
     * #coefficientSets()}, and failing that it is found from the data.
     */
    default List<Coefficient> coefficients() {
        return List.of();
    }

    /** Known values of the coefficients, such as a paper's published and rounded ones. */
    default List<CoefficientSet> coefficientSets() {
        return List.of();
    }

    /** Whom to credit for the formula and its reported figures, or empty. */
    default String source() {
        return "";
    }

    /** The ranges of the inputs over which the model is known to hold. */
    default List<ValidRange> ranges() {
        return List.of();
    }

    /** The largest error that the source states within {@link #ranges()}, in the target's unit. */
    default OptionalDouble worstError() {
        return OptionalDouble.empty();
    }
}
