package org.coldbench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coldbench.core.Progress;
import org.coldbench.fitting.Fitter;
import org.coldbench.formula.Notation;
import org.coldbench.report.Report;
import org.coldbench.study.catalog.Catalog;
import org.coldbench.study.result.FigureResult;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A report on a data file with y = 3 t s², in whose study every text is full of markup. */
class ReportTest {
    private static final String MARKUP = "=1+1 <b id=\"x\"> & \\emph{50%} $_#";
    private static final String STUDY = """
            format_version = 1
            title = 'TEXT'
            description = 'TEXT'
            reference = 'TEXT'
            data = "rows.csv"

            [[target]]
            quantity = "y"
            label = 'TEXT'
            unit = 'TEXT'
            model = [{ name = 'TEXT', formula = "a*t*s^b" }, { formula = "a*t", expect = { min_r2 = 0.9 } }]

            [[claim]]
            text = 'TEXT'
            kind = "grows"
            quantity = "y"
            parameter = "t"

            [[figure]]
            kind = "curve"
            caption = 'TEXT'
            quantity = "y"
            x = "t"
            family = "s"

            [[figure]]
            kind = "heatmap"
            quantity = "y"
            x = "t"
            y = "s"

            [[figure]]
            kind = "parity"
            quantity = "y"
            at = { s = 99 }
            """.replace("TEXT", MARKUP);

    @TempDir
    static Path folder;

    private static String page;

    @BeforeAll
    static void writeReport() throws IOException {
        StringBuilder rows = new StringBuilder("t,s,y\n");
        for (int t = 1; t <= 6; t++) {
            for (int s = 1; s <= 4; s++) {
                rows.append(t + "," + s + "," + 3 * t * s * s + "\n");
            }
        }
        Files.writeString(folder.resolve("rows.csv"), rows);
        page = write(STUDY, "out");
    }

    private static String write(String text, String output) throws IOException {
        Study study = StudyDocument.parse(text, folder.resolve("study.toml")).study();
        ResultFolder results = new ResultFolder(folder.resolve(output));
        StudyRunner runner = StudyRunner.create(Catalog.of(), Fitter.create());
        return Files.readString(Report.write(runner.run(study, results, Progress.NONE), results, Progress.NONE));
    }

    private static String read(String file) throws IOException {
        return Files.readString(folder.resolve("out").resolve(file));
    }

    private static List<String> matches(String regex) {
        return Pattern.compile(regex)
                .matcher(page)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @Test
    void usersTextStaysTextInEveryFormat() throws IOException {
        assertTrue(page.contains("<h1>=1+1 &lt;b id=&quot;x&quot;&gt; &amp; \\emph{50%} $_#</h1>"));
        assertFalse(page.contains("<b id"));
        assertFalse(read("figures/figure-01.svg").contains("<b id"));
        assertTrue(read("tables/table-01-summary.csv").contains("\n\"'=1+1 <b id=\"\"x\"\">"));
        assertTrue(read("tables/table-01-summary.tex").contains("\\& \\textbackslash{}emph\\{50\\%\\} \\$\\_\\#"));
    }

    /** The law is exact, which ends the search. */
    @Test
    void aDiscoveredFormulaIsCountedAndPrintedAsTheCommandDoes() throws IOException {
        String found = write("""
                format_version = 1
                data = "rows.csv"
                [[target]]
                quantity = "y"
                discover = { budget = 3600 }
                """, "found");
        assertTrue(found.contains(">1 + 1<"), "3 is fitted, and the square is searched for");
        assertTrue(found.contains("With the discovered coefficients"));
    }

    @Test
    void thePageStandsAloneAndItsLinksLeadSomewhere() {
        assertEquals(List.of(), matches("<script|<link|@import|(src|href)=\"(?!#|data:)|url\\((?!#)"));
        List<String> ids = matches("(?<= id=\")[^\"]+");
        assertEquals(ids.stream().distinct().toList(), ids);
        assertTrue(ids.containsAll(matches("(?<=<a href=\"#)[^\"]+")));
        assertEquals(2, matches("<svg").size());
    }

    @Test
    void itOpensWithWhatFailedAndWhatWasFound() {
        String findings = page.substring(page.indexOf("<h2>Findings"), page.indexOf("<h2>Setup"));
        assertTrue(findings.contains("expected at least 0.9"), findings);
        assertTrue(findings.contains("is fitted with R² = 1.0000"), findings);
        assertTrue(findings.contains("$_#” holds."), findings);
    }

    /** The mean of 1 to 5 has the standard error √(1/2), and Student's quantile for four degrees of freedom is 2.776. */
    @Test
    void aCurveShadesItsModelsConfidenceBand() throws IOException {
        Files.writeString(folder.resolve("five.csv"), "x,y\n1,2\n2,5\n3,1\n4,4\n5,3\n");
        Study study = StudyDocument.parse("""
                        format_version = 1
                        data = "five.csv"
                        target = [{ quantity = "y", models = ["a"] }]
                        figure = [{ kind = "curve", quantity = "y", x = "x", band = true }]
                        """, folder.resolve("five.toml")).study();
        ResultFolder results = new ResultFolder(folder.resolve("five"));
        StudyResult result = StudyRunner.create(Catalog.of(), Fitter.create()).run(study, results, Progress.NONE);
        FigureResult.Banded banded =
                (FigureResult.Banded) result.figures().get(0).content();
        assertEquals(2.776 * Math.sqrt(0.5), banded.halfWidths().get(0)[0], 1e-3);
        assertTrue(
                Files.readString(Report.write(result, results, Progress.NONE)).contains("95% confidence band"));
    }

    @Test
    void aFigureThatCannotBeDrawnSaysWhy() {
        assertTrue(page.contains("This figure could not be drawn: The data has no row with s = 99."));
    }

    @Test
    void theSameResultsGiveTheSameBytesAndALaterRunRemovesOnlyItsOwnOldFiles() throws IOException {
        assertEquals(page, write(STUDY, "again"));
        Path own = Files.writeString(folder.resolve("again/figures/mine.svg"), "kept");
        write(STUDY.substring(0, STUDY.indexOf("[[figure]]")), "again");
        assertFalse(Files.exists(folder.resolve("again/figures/figure-01.png")));
        assertTrue(Files.exists(own));
    }

    @Test
    void tablesCompileWithPdfLatexAndNoPackageWhateverTheirText() throws IOException, InterruptedException {
        String everyBlock = IntStream.concat(IntStream.range(0xa0, 0x530), IntStream.range(0x1e00, 0x2330))
                .filter(code -> code != 0x2028 && code != 0x2029)
                .mapToObj(code -> Character.toString(code) + (code % 16 == 0 ? " " : ""))
                .collect(Collectors.joining());
        String symbols = "Z₁₂ ≠ 0, and Y is in Ω⁻¹, noise in nV/√Hz, Щель, é, 中😀";
        String study = STUDY.replace("text = '" + MARKUP, "text = '" + symbols).replace("a*t*s^b", "ж*t*s^é_中");
        write(study, "latex");
        Path tables = folder.resolve("latex/tables");
        StringBuilder document = new StringBuilder("\\documentclass{article}\\begin{document}\n");
        try (Stream<Path> files = Files.list(tables)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".tex")).toList()) {
                document.append(Files.readString(file));
            }
        }
        assertTrue(
                document.toString()
                        .contains(
                                "Z${}_{12}$ $\\ne$ 0, and Y is in $\\Omega {}^{-1}$, noise in nV/$\\surd$Hz, Shchel', \\'{e}, {[}U+4E2D]{[}U+1F600]"),
                document::toString);
        document.append(Notation.latexText(everyBlock)).append("\n\\end{document}\n");
        Files.writeString(tables.resolve("all.tex"), document, StandardCharsets.US_ASCII);
        Process latex;
        try {
            latex = new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "all.tex")
                    .directory(tables.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException notInstalled) {
            latex = abort("pdfLaTeX is not installed");
        }
        String log = new String(latex.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
        assertEquals(0, latex.waitFor(), log);
    }

    @Test
    void relativeErrorsStandBesideR2AndLibraryModelsHaveNamesInWords() throws IOException {
        assertTrue(read("tables/table-02-errors.csv")
                .startsWith("\uFEFFQuantity,Model,Coefficients,R²,\"Relative error, median\""));
        String withLibrary =
                write("format_version = 1\ndata = 'rows.csv'\n[[target]]\nquantity = 'y'\nlibrary = true\n", "library");
        assertTrue(withLibrary.contains("<h4>Power in t, s ") && !withLibrary.contains("power(t, s)"));
    }
}
