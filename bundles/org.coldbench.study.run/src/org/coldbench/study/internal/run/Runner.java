package org.coldbench.study.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.coldbench.core.FileErrors;
import org.coldbench.core.InputException;
import org.coldbench.core.Progress;
import org.coldbench.fitting.Fitter;
import org.coldbench.study.Problem;
import org.coldbench.study.ResultFolder;
import org.coldbench.study.StoredResults;
import org.coldbench.study.Study;
import org.coldbench.study.StudyDocument;
import org.coldbench.study.StudyResult;
import org.coldbench.study.StudyRunner;
import org.coldbench.study.catalog.Catalog;
import org.coldbench.study.internal.claims.Claims;
import org.coldbench.study.internal.rows.Sampler;
import org.coldbench.study.result.Accuracy;
import org.coldbench.study.result.ClaimResult;
import org.coldbench.study.result.ExpectationResult;
import org.coldbench.study.result.FigureResult;
import org.coldbench.study.result.TargetResult;
import org.coldbench.study.result.Words;
import org.coldbench.study.sweep.SweepSummary;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The order of a run: check, solve, estimate the error, fit, test the claims, work out the figures, and sum up. */
@Component
public final class Runner implements StudyRunner {
    private final Catalog catalog;
    private final Fitter fitter;

    @Activate
    public Runner(@Reference Catalog catalog, @Reference Fitter fitter) {
        this.catalog = catalog;
        this.fitter = fitter;
    }

    @Override
    public List<Problem> check(StudyDocument document) {
        return document.problems().isEmpty()
                ? new StudyCheck(document.study(), catalog).problems()
                : document.problems();
    }

    @Override
    public StudyResult run(Study study, ResultFolder folder, int threads, Progress progress) {
        StudyCheck check = new StudyCheck(study, catalog);
        if (!check.problems().isEmpty()) {
            throw study.document().error(check.problems());
        }
        protectInputs(study, folder);
        Sampler sampler = check.sampler();
        Sampler.Rows rows = sampler.start(folder, threads, progress);
        Run run = new Run(study, catalog, fitter, sampler, rows, new LinkedHashSet<>(), threads, progress);
        warnOf(rows.provenance().summary(), run);
        Accuracy accuracy =
                sampler instanceof SweepSampler sweep ? new AccuracyCheck(run, sweep).result() : Accuracy.UNKNOWN;
        List<TargetResult> targets =
                Phases.each(study.targets(), "Fitting", progress, target -> new TargetRun(run, target).result());
        List<ClaimResult> claims = Phases.each(
                study.claims(), "Checking claims", progress, claim -> Claims.check(claim, sampler, progress));
        List<FigureResult> figures =
                Phases.each(study.figures(), "Solving for figures", progress, new FigureRun(run, targets)::result);
        ModelRuns.run(run, folder);
        claims.stream()
                .filter(claim -> claim.verdict() == ClaimResult.Verdict.UNCHECKED)
                .forEach(claim -> run.warn(
                        "The claim \"" + claim.claim().text() + "\" could not be checked: " + claim.evidence()));
        sampler.warnings().forEach(run::warn);
        List<ExpectationResult> expectations =
                new ArrayList<>(sampler instanceof SweepSampler sweep ? sweep.expectations() : List.of());
        expectations.addAll(Expectations.check(targets, claims));
        StudyResult result = new StudyResult(
                study,
                rows.data(),
                rows.holdout(),
                rows.provenance(),
                accuracy,
                targets,
                claims,
                figures,
                List.copyOf(expectations),
                List.copyOf(run.warnings()));
        Summary.write(result, folder);
        return result;
    }

    private static void warnOf(SweepSummary summary, Run run) {
        if (summary.invalidCount() > 0) {
            run.warn(Words.count(summary.invalidCount()) + " of " + Words.count(summary.points(), "point")
                    + " could not be solved, such as " + summary.invalid().get(0));
        }
        summary.warnings().forEach(run::warn);
    }

    /** Refuses a folder in which a result would replace a file that the study reads. */
    private static void protectInputs(Study study, ResultFolder folder) {
        if (study.source().isEmpty()) {
            return;
        }
        for (Path input : Summary.inputFiles(study)) {
            for (Path output : List.of(folder.data(), folder.holdout())) {
                try {
                    if (Files.exists(output) && Files.isSameFile(input, output)) {
                        throw InputException.in(
                                input,
                                "the study reads this file, and its results would replace it; choose another folder for them");
                    }
                } catch (IOException e) {
                    throw FileErrors.reading(input, e);
                }
            }
        }
    }

    @Override
    public Optional<StoredResults> reopen(Study study, ResultFolder folder) {
        return Summary.read(study, folder);
    }
}
