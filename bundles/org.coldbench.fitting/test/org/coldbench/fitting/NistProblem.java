package org.coldbench.fitting;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;

/** One of NIST's Statistical Reference Datasets for nonlinear regression, with its formula as the file states it. */
record NistProblem(Dataset data, String target, String formula, List<Certified> coefficients, double sse) {
    record Certified(String name, double[] starts, double value, double standardError) {}

    private static final Pattern MODEL = Pattern.compile("(?ms)^ +(y|log\\[y\\]) += (.*?)\\+ +e\\s*$");
    private static final Pattern COEFFICIENT = Pattern.compile("(?m)^ +(b\\d) = +(\\S+) +(\\S+) +(\\S+) +(\\S+)");
    private static final Pattern SSE = Pattern.compile("Residual Sum of Squares: +(\\S+)");

    static NistProblem read(Path file) throws IOException {
        String text = Files.readString(file, StandardCharsets.ISO_8859_1);
        MatchResult model = MODEL.matcher(text).results().findFirst().orElseThrow();
        List<Certified> coefficients = COEFFICIENT
                .matcher(text)
                .results()
                .map(row -> new Certified(
                        row.group(1),
                        new double[] {Double.parseDouble(row.group(2)), Double.parseDouble(row.group(3))},
                        Double.parseDouble(row.group(4)),
                        Double.parseDouble(row.group(5))))
                .toList();
        double sse = Double.parseDouble(
                SSE.matcher(text).results().findFirst().orElseThrow().group(1));
        return new NistProblem(table(file, text), model.group(1), model.group(2), coefficients, sse);
    }

    private static Dataset table(Path file, String text) {
        List<String[]> lines = text.substring(text.lastIndexOf("Data:") + "Data:".length())
                .strip()
                .lines()
                .map(line -> line.strip().split("\\s+"))
                .toList();
        List<Column> columns = new ArrayList<>();
        IntStream.range(0, lines.get(0).length)
                .forEach(k -> columns.add(Column.of(
                        lines.get(0)[k],
                        lines.stream()
                                .skip(1)
                                .mapToDouble(cells -> Double.parseDouble(cells[k]))
                                .toArray())));
        return new Dataset(file.getFileName().toString(), columns);
    }

    FitProblem withoutStart() {
        return FitProblem.of(data, target, formula);
    }

    FitProblem fromStart(int which) {
        List<Coefficient> starts = coefficients.stream()
                .map(certified ->
                        Coefficient.named(certified.name()).startingAt(certified.starts()[which]))
                .toList();
        return new FitProblem(
                data, Target.of(target), DeclaredModel.of("nist", formula).withCoefficients(starts));
    }

    /** Lanczos1 fits to the rounding of its data, so its SSE has few digits that doubles can reach. */
    boolean isCertified(double foundSse) {
        return Math.abs(foundSse - sse) <= 1e-6 * sse + 1e-26;
    }
}
