package org.coldbench.fitting;

import org.coldbench.core.InputException;
import org.coldbench.data.Dataset;

/** A model to be fitted to a target on a dataset. The target here counts, whatever the model's own is. */
public record FitProblem(Dataset data, Target target, CandidateModel model) {
    /** The problem of a model that brings its own target; one that does not is an {@link InputException}. */
    public static FitProblem of(Dataset data, CandidateModel model) {
        String quantity =
                model.target().orElseThrow(() -> new InputException("model '" + model.id() + "' needs a target"));
        return new FitProblem(data, Target.of(quantity), model);
    }

    /** The problem of a typed formula, with no starting values. */
    public static FitProblem of(Dataset data, String quantity, String formula) {
        return new FitProblem(data, Target.of(quantity), DeclaredModel.of(formula, formula));
    }
}
