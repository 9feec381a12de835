package org.coldbench.templates;

import org.coldbench.solver.FarField;
import org.coldbench.solver.Measure;

/** The greatest gain in any direction, with all of the structure's sources on. */
public final class PeakGain implements Measure {
    @Override
    public String id() {
        return "gain_dbi";
    }

    @Override
    public String description() {
        return "Peak gain with all sources on";
    }

    @Override
    public String unit() {
        return "dBi";
    }

    @Override
    public boolean needsCurrents() {
        return true;
    }

    @Override
    public double of(Sample sample) {
        return FarField.of(sample.structure(), sample.solution())
                .driven()
                .peak()
                .gainDbi();
    }
}
