package org.coldbench.report;

import org.coldbench.core.Release;
import org.coldbench.study.StudyResult;

/** What the report was made from, and which files stand beside it. */
record ProvenanceSection(StudyResult result) {
    Html html() {
        String name = String.valueOf(result.study().document().file().getFileName());
        return Html.of(
                Html.tag(
                        "p",
                        "Coldbench " + Release.version() + " wrote this report from the study ",
                        Html.tag("code", name),
                        ". Every result in it was computed in that run, except those that are marked as published or"
                                + " reported. The SHA-256 digest of the study and the files that it reads is ",
                        Html.tag("code", result.provenance().fingerprint()),
                        "."),
                Html.tag(
                        "p",
                        "This page stands alone. The run also wrote ",
                        result.provenance().solver().isPresent()
                                ? Html.of("the solved points to ", Html.tag("code", "data.csv"), ", ")
                                : Html.EMPTY,
                        "every score to ",
                        Html.tag("code", "results.json"),
                        ", the figures as SVG and PNG to ",
                        Html.tag("code", "figures/"),
                        ", and the tables as CSV and LaTeX to ",
                        Html.tag("code", "tables/"),
                        "."),
                Html.tag(
                        "details",
                        Html.tag("summary", "The study file, from which the run can be repeated"),
                        Html.tag("pre", result.study().document().text())));
    }
}
