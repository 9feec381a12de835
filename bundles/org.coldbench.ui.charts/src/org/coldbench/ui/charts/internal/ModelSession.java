package org.coldbench.ui.charts.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.coldbench.charts.Figure;
import org.coldbench.charts.Notice;
import org.coldbench.charts.model.EquationsFigure;
import org.coldbench.charts.model.ErrorMap;
import org.coldbench.charts.model.ModelTitle;
import org.coldbench.core.InputException;
import org.coldbench.core.Progress;
import org.coldbench.modelling.Candidate;
import org.coldbench.modelling.CheckedModel;
import org.coldbench.modelling.ModelWorkflow;
import org.coldbench.study.catalog.Catalog;
import org.coldbench.ui.Design;

/**
 * What the Model view shows: the search that is going on, and the last model that was found. A model outlives a later
 * search that fails or is cancelled, and a turn to another antenna. One thread uses a session, and another runs its search.
 */
final class ModelSession {
    private static final int PLACE_DIGITS = 4;

    private Optional<Attempt> attempt = Optional.empty();
    private Optional<Outcome> outcome = Optional.empty();
    private String problem = "";

    /** One search. It is told of its own progress by any thread. */
    private static final class Attempt {
        private final Design design;
        private volatile String task = "Starting";
        private volatile double fraction;
        private volatile long secondsLeft = -1;
        private volatile boolean enough;
        private volatile CheckedModel found;

        Attempt(Design design) {
            this.design = design;
        }

        CheckedModel run(ModelWorkflow workflow, Progress outer) {
            Progress noted = (step, seconds, budget) -> {
                task = step;
                fraction = (double) seconds / Math.max(1, budget);
                secondsLeft = budget - seconds;
                outer.report(step, seconds, budget);
            };
            found = workflow.run(Progress.of(noted, outer::isCancelled), () -> enough);
            return found;
        }
    }

    /**
     * A model as it is shown.
     *
     * @param design the antenna as it was when the search began
     * @param selected the candidate whose formula is shown and copied
     */
    record Outcome(Design design, CheckedModel model, Candidate selected) {
        /** The scores of each candidate, the recommended one first. */
        List<List<String>> table() {
            return longestFirst().stream().map(Candidate::scores).toList();
        }

        int selectedRow() {
            return longestFirst().indexOf(selected);
        }

        private List<Candidate> longestFirst() {
            return model.candidates().stream()
                    .sorted((one, other) -> other.coefficients() - one.coefficients())
                    .toList();
        }

        String heading() {
            return ModelTitle.of(model);
        }

        /** The selected formula, or what the numerical model is. */
        Figure formula() {
            return model.isFormula()
                    ? new EquationsFigure(model.rows(selected))
                    : new Notice(
                            model.missesTolerance() ? "The tolerance is not met" : "The tolerance is met",
                            "The model is " + selected.text() + ". Save Files writes it as "
                                    + String.join(", ", model.programs().keySet()) + ".");
        }

        /** Of the recommended candidate, which alone has its errors at every point. */
        Figure map() {
            return new ErrorMap(model)
                    .figure(
                            selected == model.recommended()
                                    ? ""
                                    : "With " + model.recommended().coefficients() + " coefficients");
        }

        /** What the errors mean. They tell of the recommended candidate, so another's worst point is added. */
        String notes() {
            String place = selected.error().worstPlace(PLACE_DIGITS);
            return String.join(" ", model.explanation())
                    + (selected == model.recommended() ? "" : " The selected formula's is at " + place + ".")
                    + "\n" + new ErrorMap(model).caption();
        }

        String latex() {
            return model.latex(selected);
        }

        /** One expression for a formula, and the whole module for a numerical model. */
        String numpy() {
            return model.isFormula() ? selected.numpy() : model.programs().get("model.py");
        }

        /** Beside the antenna's file, or else in the user's folder, under the names of the antenna and the target. */
        Path usualFolder(Path home) {
            String name = design.name().replaceFirst("\\.[^.]*$", "") + "-"
                    + model.writtenTarget().replaceAll("\\W+", "-").replaceAll("^-|-$", "");
            return design.file().map(file -> file.resolveSibling(name)).orElseGet(() -> home.resolve(name));
        }
    }

    /** Begins a search and gives its work, or else notes what is wrong with the form. Call {@link #end} after the work. */
    Optional<Function<Progress, CheckedModel>> begin(ModelForm form, Design design, Catalog catalog) {
        try {
            ModelWorkflow workflow = form.workflow(design, catalog);
            Attempt next = new Attempt(design);
            attempt = Optional.of(next);
            problem = "";
            return Optional.of(progress -> next.run(workflow, progress));
        } catch (InputException e) {
            problem = e.getMessage();
            return Optional.empty();
        }
    }

    /** Has the best model so far checked, without using up the budget. */
    void finishEarly() {
        attempt.ifPresent(running -> running.enough = true);
    }

    /** Notes why the search has failed. */
    void fail(String cause) {
        problem = cause;
    }

    /** Takes the search's model, if it has found one. */
    void end() {
        attempt.filter(ended -> ended.found != null)
                .ifPresent(ended ->
                        outcome = Optional.of(new Outcome(ended.design, ended.found, ended.found.recommended())));
        attempt = Optional.empty();
    }

    /** Selects a row of the outcome's table. */
    void select(int row) {
        outcome = outcome.map(shown ->
                new Outcome(shown.design, shown.model, shown.longestFirst().get(row)));
    }

    boolean isRunning() {
        return attempt.isPresent();
    }

    boolean canFinishEarly() {
        return attempt.filter(running -> !running.enough).isPresent();
    }

    /** The share of the budget that the search has spent. */
    double fraction() {
        return attempt.map(running -> running.fraction).orElse(0.0);
    }

    /** What the search is doing, or "". */
    String status() {
        return attempt.map(running -> running.enough
                        ? "Checking the best so far…"
                        : running.task
                                + (running.secondsLeft > 0 ? ", at most " + running.secondsLeft + " s more" : "…"))
                .orElse("");
    }

    /** What is wrong with the form, or why the last search failed, or "". */
    String problem() {
        return problem;
    }

    Optional<Outcome> outcome() {
        return outcome;
    }
}
