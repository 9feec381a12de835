package org.coldbench.report;

import java.util.List;
import org.coldbench.study.Claim;
import org.coldbench.study.StudyResult;
import org.coldbench.study.result.ClaimResult;
import org.coldbench.study.result.Words;

/** Each claim with its verdict and its evidence. */
record ClaimsSection(StudyResult result, Prose prose, Attachments files) {
    Html html() {
        if (result.claims().isEmpty()) {
            return Html.EMPTY;
        }
        Table table = new Table(
                "claims",
                "Each claim, and what was measured."
                        + (result.claims().stream()
                                        .allMatch(claim -> claim.claim().isQuestion())
                                ? ""
                                : " The last column gives the deviation up to which it holds and, in brackets, holds roughly."),
                List.of("Claim", "Verdict", "Evidence", "Allowed"));
        for (ClaimResult claim : result.claims()) {
            String style =
                    switch (claim.verdict()) {
                        case HOLDS -> "good";
                        case FAILS -> "bad";
                        default -> "fair";
                    };
            table.add(
                    Cell.text(claim.claim().text()),
                    Cell.verdict(claim.words(), style),
                    Cell.text(Prose.sentence(prose.typeset(claim.evidence()))),
                    claim.claim().isQuestion()
                            ? Cell.NONE
                            : Cell.number(claim.claim().tolerance(), allowance(claim.claim())));
        }
        return files.table(table);
    }

    private String allowance(Claim claim) {
        String holds = deviation(claim, claim.tolerance());
        return claim.roughly() > claim.tolerance() ? holds + " (" + deviation(claim, claim.roughly()) + ")" : holds;
    }

    private String deviation(Claim claim, double value) {
        Claim.Test test = claim.test();
        if (test instanceof Claim.Monotonic || test instanceof Claim.Independent) {
            return Words.percent(value);
        }
        String parameter = test instanceof Claim.Features features
                ? features.parameter()
                : test instanceof Claim.Limit limit ? limit.parameter() : "";
        String unit = result.data()
                .find(parameter)
                .map(column -> column.unit())
                .orElse(parameter.isEmpty() ? claim.unit() : "");
        return Words.amount(value, test instanceof Claim.Equal ? "" : unit);
    }
}
