package org.coldbench.formula;

import java.util.List;
import java.util.Optional;

/** The Greek letters that LaTeX has a command for. */
final class Greek {
    private static final String LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    private static final List<String> NAMES = List.of(
            ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon "
                            + "phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
                    .split(" "));

    private Greek() {}

    static Optional<String> letterOf(String name) {
        int index = NAMES.indexOf(name);
        return index < 0 ? Optional.empty() : Optional.of(LETTERS.substring(index, index + 1));
    }

    static Optional<String> nameOf(String letter) {
        int index = letter.length() == 1 ? LETTERS.indexOf(letter) : -1;
        return index < 0 ? Optional.empty() : Optional.of(NAMES.get(index));
    }
}
