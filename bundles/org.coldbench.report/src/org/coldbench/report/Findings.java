package org.coldbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coldbench.fitting.Score;
import org.coldbench.study.Claim;
import org.coldbench.study.StudyResult;
import org.coldbench.study.result.Accuracy;
import org.coldbench.study.result.ClaimResult;
import org.coldbench.study.result.ClaimResult.Verdict;
import org.coldbench.study.result.ExpectationResult;
import org.coldbench.study.result.ModelResult;
import org.coldbench.study.result.TargetResult;
import org.coldbench.study.result.Words;

/** The opening of a report: what the run found, in a few sentences and one table. */
final class Findings {
    private final StudyResult result;
    private final Prose prose;
    private final Attachments files;
    private final List<Html> points = new ArrayList<>();

    Findings(StudyResult result, Prose prose, Attachments files) {
        this.result = result;
        this.prose = prose;
        this.files = files;
    }

    /** The findings, with those of the checked models after the fits. */
    Html html(List<Html> checkedModels) {
        points.addAll(new Reproduction(result, prose).findings());
        bestModels();
        points.addAll(checkedModels);
        claims();
        trust();
        if (points.isEmpty()) {
            points.add(Html.of("The study names no model to fit and no claim to check."));
        }
        return Html.of(
                unmetExpectations(),
                Prose.bullets(points),
                SummaryTable.of(result).map(files::table).orElse(Html.EMPTY),
                RelativeErrors.table(result).map(files::table).orElse(Html.EMPTY));
    }

    private void add(Object lead, Object... rest) {
        points.add(Html.of(Html.tag("strong", lead), " ", Html.of(rest)));
    }

    private Html unmetExpectations() {
        List<String> unmet = result.expectations().stream()
                .filter(expectation -> !expectation.met())
                .map(ExpectationResult::statement)
                .map(Prose::sentence)
                .toList();
        if (unmet.isEmpty()) {
            return Html.EMPTY;
        }
        String lead = unmet.size() == 1
                ? "An expectation of the study is not met."
                : unmet.size() + " expectations of the study are not met.";
        return Html.tag("div class=\"alert\"", Html.tag("p", Html.tag("strong", lead)), Prose.bullets(unmet));
    }

    /** The best model of each target that has no published one to compare with. */
    private void bestModels() {
        for (int i = 0; i < result.targets().size(); i++) {
            TargetResult target = result.targets().get(i);
            if (target.best().isEmpty() && target.target().hasCandidates()) {
                add("No model could be fitted to " + Prose.label(target.target()) + ".");
            }
            if (target.best().isEmpty()
                    || target.models().stream().anyMatch(m -> m.published().isPresent())) {
                continue;
            }
            ModelResult best = target.best().get();
            Optional<Score> holdout = best.fitted().holdout();
            add(
                    Html.of(
                            Html.link(ModelsSection.anchor(i), Prose.label(target.target())),
                            " is fitted with R² = " + Prose.r2(best.fitted().r2())),
                    "by the model ",
                    Prose.name(target, best),
                    sizeAndRank(target, best),
                    holdout.map(score -> " On held-out points it scores " + Prose.r2(score.r2()) + ".")
                            .orElse(""),
                    result.relativeError(best.fitted())
                            .map(error -> " Its relative error has a median of " + Words.percent(error.median())
                                    + " and reaches " + Words.percent(error.worst()) + ".")
                            .orElse(""),
                    best.fitted().fit().converged() ? "" : " The fit did not converge.");
        }
    }

    private void claims() {
        List<ClaimResult> claims = new ArrayList<>();
        for (ClaimResult claim : result.claims()) {
            if (claim.claim().test() instanceof Claim.Limit) {
                add(
                        Prose.sentence(claim.claim().text()),
                        Prose.tied(prose.typeset(claim.evidence())),
                        claim.verdict() == Verdict.HOLDS
                                ? ""
                                : " The claim " + claim.verdict().words() + ".");
            } else {
                claims.add(claim);
            }
        }
        if (claims.isEmpty()) {
            return;
        }
        long holding = claims.stream()
                .filter(claim -> claim.verdict() == Verdict.HOLDS)
                .count();
        String lead = holding < claims.size()
                ? holding + " of " + Words.count(claims.size(), "claim") + (holding == 1 ? " holds" : " hold")
                : claims.size() == 1
                        ? "The claim " + quoted(claims.get(0)) + " holds"
                        : (claims.size() == 2 ? "Both" : "All " + claims.size()) + " claims hold";
        List<Html> rest = new ArrayList<>();
        for (Verdict verdict : List.of(Verdict.ROUGHLY, Verdict.FAILS, Verdict.UNCHECKED)) {
            List<String> texts = claims.stream()
                    .filter(claim -> claim.verdict() == verdict)
                    .map(Findings::quoted)
                    .toList();
            if (!texts.isEmpty()) {
                String words = texts.size() == 1
                        ? verdict.words()
                        : verdict.words().replace("holds", "hold").replace("does", "do");
                rest.add(Html.of(Words.list(texts) + " " + words + ". "));
            }
        }
        add(lead + ".", rest, "See ", Html.link("claims", "Claims"), " for the numbers.");
    }

    private static String quoted(ClaimResult claim) {
        return "“" + claim.claim().text().replaceFirst("\\.$", "") + "”";
    }

    private void trust() {
        Accuracy accuracy = result.accuracy();
        String second = accuracy.crossChecked()
                .map(errors -> "The " + errors.solver() + " solver differs from it by at most "
                        + Words.percent(errors.worst().error()) + ".")
                .orElse("");
        if (accuracy.estimated().isPresent()) {
            Accuracy.Errors errors = accuracy.estimated().get();
            add(
                    "The solver's estimated error is at most "
                            + Words.percent(errors.worst().error()),
                    "on " + Words.count(errors.samples().size(), "sampled point") + ". ",
                    second);
        } else if (!second.isEmpty()) {
            add("The solver gives no error estimate.", second);
        }
        long invalid = result.provenance().summary().invalidCount();
        if (invalid > 0) {
            add(
                    Words.count(invalid) + " of "
                            + Words.count(result.provenance().summary().points(), "point") + " could not be solved",
                    invalid == 1 ? "and is left out; see " : "and are left out; see ",
                    Html.link("warnings", "Warnings"),
                    ".");
        } else if (!result.warnings().isEmpty()) {
            add(
                    "The run gave " + Words.count(result.warnings().size(), "warning") + ";",
                    "see ",
                    Html.link("warnings", "Warnings"),
                    ".");
        }
        if (!result.expectations().isEmpty() && result.failures().isEmpty()) {
            add("Every expectation of the study is met.", "See ", Html.link("expectations", "Expectations"), ".");
        }
    }

    /** A title may tell the size already. */
    private static String sizeAndRank(TargetResult target, ModelResult best) {
        List<String> facts = new ArrayList<>();
        if (!target.title(best).endsWith(TargetResult.size(best))) {
            facts.add("has " + TargetResult.size(best));
        }
        if (target.models().size() > 1) {
            facts.add("ranks first of " + target.models().size());
        }
        return (facts.isEmpty() ? "" : ", which " + String.join(" and ", facts)) + ".";
    }
}
