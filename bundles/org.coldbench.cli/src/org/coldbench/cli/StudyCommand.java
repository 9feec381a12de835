package org.coldbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.coldbench.core.Numbers;
import org.coldbench.fitting.Fitter;
import org.coldbench.fitting.discovery.DiscoveredModel;
import org.coldbench.modelling.Candidate;
import org.coldbench.modelling.CheckedModel;
import org.coldbench.report.Report;
import org.coldbench.study.ResultFolder;
import org.coldbench.study.StudyDocument;
import org.coldbench.study.StudyResult;
import org.coldbench.study.StudyRunner;
import org.coldbench.study.result.ClaimResult;
import org.coldbench.study.result.ModelResult;
import org.coldbench.study.result.TargetResult;
import org.coldbench.study.run.StudyRuns;
import picocli.CommandLine.Mixin;

/** What {@code run} and {@code reproduce} share: from a study to its report, with a summary on the way out. */
abstract class StudyCommand extends Subcommand {
    private static final int MOST_WARNINGS = 10;

    @Mixin
    ThreadOption threads = new ThreadOption();

    final StudyRunner runner() {
        return StudyRuns.runner(catalog(), Fitter.create());
    }

    /** Returns 0, or 1 if an expectation is not met. The report is written either way. */
    final int run(StudyDocument document, ResultFolder folder) {
        StudyResult result = runner().run(document.study(), folder, progress());
        Path report = Report.write(result, folder, progress());
        result.warnings().stream().limit(MOST_WARNINGS).forEach(this::warn);
        if (result.warnings().size() > MOST_WARNINGS) {
            warn("the report lists " + (result.warnings().size() - MOST_WARNINGS) + " more warnings");
        }
        out().println(result.study().title());
        printModels(result);
        for (CheckedModel model : folder.readModels(result.study())) {
            Candidate best = model.recommended();
            out().println("\n" + model.writtenTarget() + (model.isFormula() ? " = " : " is ") + best.text());
            out().println(best.summary());
        }
        printClaims(result.claims());
        out().println("\nWrote " + report);
        out().flush();
        List<String> failures = result.failures();
        failures.forEach(failure -> err().println("expectation not met: " + failure));
        return failures.isEmpty() ? 0 : 1;
    }

    private void printModels(StudyResult result) {
        if (result.targets().stream().allMatch(target -> target.models().isEmpty())) {
            return;
        }
        boolean reported = result.targets().stream()
                .flatMap(t -> t.models().stream())
                .anyMatch(m -> m.published().isPresent());
        TextTable table = new TextTable()
                .row("quantity", "model", "coefficients", "fitted R2", "held-out R2", reported ? "reported R2" : "");
        for (TargetResult target : result.targets()) {
            for (ModelResult model :
                    target.models().stream().filter(ModelResult::featured).toList()) {
                table.row(
                        target.target().quantity(),
                        model.model().id(),
                        DiscoveredModel.sizeOf(model.fitted().fit()),
                        Numbers.fixed(model.fitted().r2(), 4),
                        model.fitted()
                                .holdout()
                                .map(score -> Numbers.fixed(score.r2(), 4))
                                .orElse("-"),
                        model.published()
                                .map(ModelResult.Variant::reportedR2)
                                .map(OptionalDouble::getAsDouble)
                                .map(r2 -> Numbers.fixed(r2, 4) + (model.reproduces() ? "" : "  does not reproduce"))
                                .orElse(""));
            }
        }
        out().println();
        table.print(out());
    }

    private void printClaims(List<ClaimResult> claims) {
        if (claims.isEmpty()) {
            return;
        }
        TextTable table = new TextTable();
        for (ClaimResult claim : claims) {
            table.row(claim.words(), claim.claim().text());
            if (claim.claim().isQuestion() || claim.verdict() == ClaimResult.Verdict.FAILS) {
                table.row("", claim.evidence());
            }
        }
        out().println();
        table.print(out());
    }
}
