package org.coldbench.ui.fitting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.coldbench.core.InputException;
import org.coldbench.core.Numbers;
import org.coldbench.core.Progress;
import org.coldbench.core.Threads;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.BuildingBlock;
import org.coldbench.fitting.CandidateModel;
import org.coldbench.fitting.Coefficient;
import org.coldbench.fitting.CoefficientOptions;
import org.coldbench.fitting.CoefficientSet;
import org.coldbench.fitting.CrossValidation;
import org.coldbench.fitting.DataFormulas;
import org.coldbench.fitting.DeclaredModel;
import org.coldbench.fitting.Estimate;
import org.coldbench.fitting.Fit;
import org.coldbench.fitting.FitProblem;
import org.coldbench.fitting.FitSettings;
import org.coldbench.fitting.FitWorkflow;
import org.coldbench.fitting.Fitter;
import org.coldbench.fitting.ModelLibrary;
import org.coldbench.fitting.Target;
import org.coldbench.fitting.discovery.DiscoveredModel;
import org.coldbench.fitting.discovery.Discovery;
import org.coldbench.fitting.discovery.DiscoveryResult;
import org.coldbench.fitting.discovery.DiscoverySettings;
import org.coldbench.formula.Expr;
import org.coldbench.ui.fitting.FitEntry.Origin;

/** What the Fit view's jobs do. Each puts its results in the store. */
final class FitJobs {
    private static final int FOLDS = 5;
    private static final int POLISH_ITERATIONS = 25;
    private static final String ROUNDED = ", rounded";

    /** The entry to select afterwards, and a sentence or two on how the work went. */
    record Outcome(FitEntry best, String message) {}

    private final Fitter fitter;
    private final FitStore store;
    private final Dataset data;
    private final Runnable changed;

    /** {@code changed} runs whenever the store has new fits before the work is over. */
    FitJobs(Fitter fitter, FitStore store, Runnable changed) {
        this.changed = changed;
        this.fitter = fitter;
        this.store = store;
        data = store.data();
    }

    Outcome fit(FitRequest request, Progress progress) {
        Target target = request.target();
        List<CandidateModel> models = new ArrayList<>(request.models());
        if (request.library()) {
            models.addAll(ModelLibrary.candidates(data, target));
        }
        FitWorkflow.Result result = FitWorkflow.of(fitter, data, target)
                .crossValidating(request.crossValidate() ? FitWorkflow.ALL : FitWorkflow.NONE, List.of(), FOLDS)
                .run(models, progress, ranking -> {
                    store.add(ranking.fits().stream()
                            .map(fit -> FitEntry.fitted(fit, Double.NaN, request.bounds()))
                            .toList());
                    changed.run();
                });
        String failures = result.ranking().failures().stream()
                .map(failure -> failure.id() + ": " + failure.reason())
                .collect(Collectors.joining("; "));
        if (result.fits().isEmpty()) {
            throw new InputException(failures);
        }
        List<FitEntry> entries = result.fits().stream()
                .map(checked -> FitEntry.fitted(
                        checked.fit(),
                        checked.crossValidation().map(CrossValidation::r2).orElse(Double.NaN),
                        request.bounds()))
                .toList();
        store.add(entries);
        String count = entries.size() == 1
                ? "Fitted 1 model."
                : "Fitted " + entries.size() + " models; the best by BICc is selected.";
        return new Outcome(entries.get(0), count + (failures.isEmpty() ? "" : " Not fitted: " + failures));
    }

    /** Adds a rounded copy. A registered model's own bounds hold, under the user's. */
    Outcome round(FitEntry entry, Optional<CandidateModel> registered, double maxR2Loss, Progress progress) {
        Fit fit = entry.fit();
        Map<String, Coefficient> known = new HashMap<>();
        registered.ifPresent(model -> model.coefficients()
                .forEach(own ->
                        known.put(own.name(), Coefficient.named(own.name()).within(own.lower(), own.upper()))));
        CoefficientOptions typed = CoefficientOptions.parse("", "", entry.bounds());
        for (Estimate estimate : fit.coefficients()) {
            Coefficient bounded =
                    typed.applyTo(known.getOrDefault(estimate.name(), Coefficient.named(estimate.name())));
            boolean fixed = estimate.status() == Estimate.Status.FIXED;
            known.put(
                    estimate.name(), fixed ? Coefficient.named(estimate.name()).fixedAt(estimate.value()) : bounded);
        }
        known.keySet().retainAll(fit.values().keySet());
        CandidateModel model = DeclaredModel.of(
                        fit.id() + ROUNDED, fit.formula().toString())
                .withCoefficients(List.copyOf(known.values()));
        Fit rounded = fitter.round(new FitProblem(data, fit.target(), model), fit, maxR2Loss, progress);
        FitEntry result = FitEntry.fitted(rounded, Double.NaN, entry.bounds());
        store.add(List.of(result));
        double loss = Math.max(0, fit.score().r2() - rounded.score().r2());
        return new Outcome(result, "Rounding cost " + Numbers.rounded(loss, 2) + " of R².");
    }

    /** Cancelling keeps the formulas that have been found so far. */
    Outcome discover(Target target, DiscoverySettings settings, List<BuildingBlock> blocks, Progress progress) {
        Findings findings = new Findings(target);
        DiscoveryResult result = Discovery.search(data, target, settings, blocks, progress, soFar -> {
            findings.show(soFar);
            changed.run();
        });
        findings.show(result);
        changed.run();
        if (!findings.shown.containsKey(result.recommended())) {
            throw new InputException(
                    "the best formula for " + target.quantity() + " is real; search for re(" + target.quantity() + ")");
        }
        findings.addStandardErrors();
        List<String> sentences = new ArrayList<>(
                List.of("The search found the best formula of each size, and recommends the selected one."));
        if (!result.irrelevantInputs().isEmpty()) {
            sentences.add("It saw no effect of " + String.join(", ", result.irrelevantInputs()) + ".");
        }
        result.notes().forEach(note -> sentences.add(Sentences.of(note)));
        return new Outcome(findings.shown.get(result.recommended()), String.join(" ", sentences));
    }

    /** The entries of one search, which replace one another but never those of an earlier search. */
    private final class Findings {
        private final String suffix;
        private Map<DiscoveredModel, FitEntry> shown = Map.of();

        Findings(Target target) {
            int search = 1;
            while (isTaken(target, suffix(search))) {
                search++;
            }
            suffix = suffix(search);
        }

        private static String suffix(int search) {
            return search == 1 ? "" : ", search " + search;
        }

        private boolean isTaken(Target target, String ending) {
            return store.entries().stream()
                    .map(FitEntry::fit)
                    .anyMatch(fit -> fit.target().equals(target) && fit.id().matches("discovered\\.\\d+" + ending));
        }

        void show(DiscoveryResult result) {
            Map<DiscoveredModel, FitEntry> before = shown;
            Map<DiscoveredModel, FitEntry> now = new HashMap<>();
            // The fitter refuses a real formula for a complex target, and the shortest may be one.
            List<DiscoveredModel> models = result.models().stream()
                    .filter(model -> isComplex(model.formula())
                            == isComplex(model.target().quantity()))
                    .toList();
            models.forEach(model -> now.put(model, before.containsKey(model) ? before.get(model) : entry(model)));
            store.replace(before::containsValue, models.stream().map(now::get).toList());
            shown = now;
        }

        private boolean isComplex(Expr formula) {
            return DataFormulas.expand(formula, data).isComplex();
        }

        /** The search waits for this, so it only scores. */
        private FitEntry entry(DiscoveredModel found) {
            CoefficientSet printed = found.toCandidate().coefficientSets().get(0);
            return entry(found, fitter.assess(problem(found), printed));
        }

        /** The coefficients are near their least squares, so each refit takes a few steps. It runs even after Stop. */
        void addStandardErrors() {
            FitSettings polish =
                    FitSettings.DEFAULT.withSearch(FitSettings.Search.NEVER).withMaxIterations(POLISH_ITERATIONS);
            List<FitEntry> polished = Threads.map(
                    List.copyOf(shown.keySet()),
                    found -> entry(
                            found,
                            withErrorsOf(
                                    fitter.fit(problem(found), polish, Progress.NONE),
                                    shown.get(found).fit())));
            store.replace(shown::containsValue, polished);
            Iterator<FitEntry> next = polished.iterator();
            shown.replaceAll((found, rough) -> next.next());
        }

        /** The search's own numbers stay, since a refit would undo its rounding. */
        private static Fit withErrorsOf(Fit refit, Fit printed) {
            Iterator<Estimate> numbers = printed.coefficients().iterator();
            List<Estimate> estimates = refit.coefficients().stream()
                    .map(own ->
                            new Estimate(own.name(), numbers.next().expression(), own.standardError(), own.status()))
                    .toList();
            return new Fit(
                    printed.id(),
                    printed.target(),
                    printed.formula(),
                    estimates,
                    printed.score(),
                    refit.converged(),
                    refit.warnings());
        }

        private FitProblem problem(DiscoveredModel found) {
            CandidateModel candidate = found.toCandidate();
            CandidateModel model = DeclaredModel.of(candidate.id() + suffix, candidate.formula())
                    .withCoefficients(candidate.coefficients());
            return new FitProblem(data, found.target(), model);
        }

        private static FitEntry entry(DiscoveredModel found, Fit fit) {
            return new FitEntry(
                    fit, Origin.DISCOVERED, found.r2Between().orElse(found.r2Holdout()), found.r2Holdout(), "");
        }
    }
}
