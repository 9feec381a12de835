package org.coldbench.fitting.discovery;

import java.util.Set;

/**
 * What is known of the units of a formula's inputs. It tells a search what is natural, and nothing of any one antenna.
 *
 * @param angles the inputs that are angles in degrees, of which a formula may take the sine and cosine
 * @param frequencies those by which a length may be multiplied in a phase
 * @param waveNumber that of free space, for each unit of length, and for each unit of frequency if that is an input
 */
public record InputUnits(Set<String> angles, Set<String> frequencies, double waveNumber) {
    /** Every input is a length in wavelengths. */
    public static final InputUnits WAVELENGTHS = new InputUnits(Set.of(), Set.of(), 2 * Math.PI);

    /** Copies the sets. */
    public InputUnits {
        angles = Set.copyOf(angles);
        frequencies = Set.copyOf(frequencies);
    }

    /** Whether a wave number is expected to be a multiple of π. */
    public boolean inWavelengths() {
        return waveNumber == WAVELENGTHS.waveNumber;
    }
}
