package org.coldbench.fitting;

/**
 * How well a formula describes data, with errors e in the target's {@link ErrorMeasure} and weights w.
 *
 * @param observations n: the number of rows, or twice that for a complex target
 * @param coefficientCount k: the coefficients that were fitted, whether rounded afterwards or not
 * @param sse Σ w |e|²
 * @param r2 1 − SSE/SST, where SST is the SSE of the best constant; NaN if the target is constant
 * @param rmse √(SSE / Σ w)
 * @param worstError the largest |e|, unweighted
 */
public record Score(int observations, int coefficientCount, double sse, double r2, double rmse, double worstError) {
    /** 1 − (1 − R²)(n − 1)/(n − k), or NaN if n ≤ k. */
    public double adjustedR2() {
        int freedom = observations - coefficientCount;
        return freedom > 0 ? 1 - (1 - r2) * (observations - 1) / freedom : Double.NaN;
    }

    /** Akaike's criterion, n ln(SSE/n) + 2k. Lower is better. */
    public double aic() {
        return observations * Math.log(sse / observations) + 2 * coefficientCount;
    }

    /** The Bayesian criterion, n ln(SSE/n) + k ln n. Lower is better. */
    public double bic() {
        return observations * Math.log(sse / observations) + coefficientCount * Math.log(observations);
    }
}
