package org.coldbench.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A solved structure.
 *
 * @param impedance Z, in ohms, with time as exp(+jωt)
 * @param error present if the settings asked for it and the solver can tell
 * @param currents one for each wire if the settings asked for them and the solver has them, and otherwise empty
 * @param warnings doubts about this result, for the user
 * @param resolution what the solver chose, for a person: "24 loop modes, 61 dipole unknowns"; may be empty
 */
public record Solution(
        NetworkMatrix impedance,
        Optional<ErrorEstimate> error,
        List<WireCurrent> currents,
        List<String> warnings,
        String resolution)
        implements Outcome {
    public Solution {
        currents = List.copyOf(currents);
        warnings = List.copyOf(warnings);
    }

    /** A solution that is only an impedance matrix. */
    public static Solution of(NetworkMatrix impedance) {
        return new Solution(impedance, Optional.empty(), List.of(), List.of(), "");
    }

    /** A copy with an error estimate. */
    public Solution withError(ErrorEstimate estimate) {
        return new Solution(impedance, Optional.of(estimate), currents, warnings, resolution);
    }

    /** A copy with one more warning. */
    public Solution withWarning(String warning) {
        List<String> all = new ArrayList<>(warnings);
        all.add(warning);
        return new Solution(impedance, error, currents, all, resolution);
    }
}
