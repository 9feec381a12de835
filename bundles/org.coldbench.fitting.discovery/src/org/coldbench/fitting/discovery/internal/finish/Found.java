package org.coldbench.fitting.discovery.internal.finish;

/**
 * A formula as a search hands it over.
 *
 * @param symbols how much there is to read, with the search's surcharges for what is hard to believe
 */
public record Found(Formula formula, int symbols) {
    /** The same shape with other coefficients. */
    public Found with(Formula refitted) {
        return new Found(refitted, symbols);
    }
}
