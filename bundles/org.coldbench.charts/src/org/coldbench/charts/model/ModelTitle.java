package org.coldbench.charts.model;

import org.coldbench.charts.Labels;
import org.coldbench.modelling.CheckedModel;

/** What a checked model is of, for its headings. */
public final class ModelTitle {
    private ModelTitle() {}

    /** "Z₁₂ of pair.nec", or "The impedance matrix of pair.nec". */
    public static String of(CheckedModel model) {
        return subject(model, "The");
    }

    /** "A formula for Z₁₂ of pair.nec". */
    public static String withKind(CheckedModel model) {
        return (model.isFormula() ? "A formula for " : "A numerical model of ") + subject(model, "the");
    }

    private static String subject(CheckedModel model, String article) {
        String target = model.writtenTarget();
        return (target.equals("z") ? article + " impedance matrix" : Labels.of(target)) + " of " + model.source();
    }
}
