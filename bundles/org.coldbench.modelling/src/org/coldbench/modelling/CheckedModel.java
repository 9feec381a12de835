package org.coldbench.modelling;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coldbench.core.AtomicFiles;
import org.coldbench.core.FileErrors;
import org.coldbench.core.InputException;
import org.coldbench.core.Json;
import org.coldbench.data.Column;
import org.coldbench.data.DataFiles;
import org.coldbench.data.Dataset;
import org.coldbench.data.TextFiles;
import org.coldbench.fitting.Region;
import org.coldbench.fitting.discovery.ModelResult;
import org.coldbench.formula.Expr;

/** What a {@link ModelWorkflow} found: formulas or a numerical model, with their errors and their files. Immutable. */
public final class CheckedModel {
    /** The page that a report adds to a model's folder. */
    public static final String REPORT = "report.html";

    private static final String JSON = "model.json";
    private static final String ERRORS = "errors.csv";

    /** Every program that some model has. Each names Coldbench within its first so many bytes. */
    private static final List<String> PROGRAMS = List.of("model.py", "model.tex", "model.m", "Model.java", "model.cir");

    private static final int HEADING_BYTES = 2048;

    private static final Map<String, String> UNIT_NAMES =
            Map.of("Ω", "ohms", "S", "siemens", "λ", "wavelengths", "°", "degrees", "m", "metres");

    private final Map<String, Object> json;
    private final Region region;
    private final List<Candidate> candidates;
    private final Map<String, Double> held;
    private final Map<?, ?> units;
    private final Symbols symbols;
    private final List<String> explanation;
    private final List<String> warnings;
    private final Dataset errors;
    private final Map<String, String> programs;

    private CheckedModel(Map<String, Object> json, Dataset errors, Function<CheckedModel, Map<String, String>> writer) {
        this.json = Collections.unmodifiableMap(json);
        this.errors = errors;
        List<Region.Side> sides = new ArrayList<>();
        ((Map<?, ?>) json.get("ranges")).forEach((name, range) -> {
            List<?> ends = (List<?>) range;
            sides.add(new Region.Side(name.toString(), Candidate.number(ends.get(0)), Candidate.number(ends.get(1))));
        });
        region = new Region(sides);
        candidates = ((List<?>) json.get("models"))
                .stream().map(model -> Candidate.of((Map<?, ?>) model)).toList();
        held = Candidate.numbers(json.get("held"));
        units = Map.copyOf((Map<?, ?>) json.get("units"));
        Set<String> parameters = new HashSet<>(held.keySet());
        parameters.addAll(region.names());
        symbols = new Symbols(Expr.parse(writtenTarget()), parameters);
        explanation = texts("explanation");
        warnings = texts("warnings");
        programs = writer.apply(this);
    }

    static CheckedModel of(
            Map<String, Object> json,
            Dataset points,
            double[] errors,
            Function<CheckedModel, Map<String, String>> programs) {
        List<?> inputs = (List<?>) json.get("inputs");
        List<Column> columns = new ArrayList<>(points.columns().subList(0, inputs.size()));
        String name = "error";
        while (inputs.contains(name)) {
            name += "_";
        }
        columns.add(Column.of(name, errors));
        return new CheckedModel(json, new Dataset(ERRORS, columns), programs);
    }

    /**
     * The model that was {@linkplain #write written} to a folder.
     *
     * @throws InputException if a file is missing or damaged
     */
    public static CheckedModel read(Path folder) {
        Path file = folder.resolve(JSON);
        Map<String, Object> json = new LinkedHashMap<>(Map.of("format_version", ModelResult.FORMAT_VERSION));
        json.putAll(Json.readVersioned(TextFiles.read(file), file.toString(), ModelResult.FORMAT_VERSION));
        Dataset errors = DataFiles.read(folder.resolve(ERRORS));
        Map<String, String> programs = new LinkedHashMap<>();
        PROGRAMS.stream()
                .filter(name -> isOurs(folder.resolve(name)))
                .forEach(name -> programs.put(name, TextFiles.read(folder.resolve(name))));
        try {
            return new CheckedModel(json, errors, model -> programs);
        } catch (ClassCastException | NullPointerException | IndexOutOfBoundsException e) {
            throw InputException.in(file, "this is not a model as Coldbench writes it");
        }
    }

    /** What was modelled, for a person: "cold at L=0.3". */
    public String source() {
        return String.valueOf(json.get("source"));
    }

    /** The quantity that the model gives. */
    public Expr target() {
        return symbols.target();
    }

    /** The same as a user writes it: {@code gain_dbi(theta=90, phi=0)}. */
    public String writtenTarget() {
        return json.get("target").toString();
    }

    /** Where the model holds. */
    public Region region() {
        return region;
    }

    /** The values of the parameters that are not inputs. */
    public Map<String, Double> held() {
        return held;
    }

    /** The unit of a parameter or of the target, or "". */
    public String unit(String parameter) {
        return units.get(parameter) instanceof String unit ? unit : "";
    }

    /**
     * What follows the ranges in a sentence, such as ", with G in dBi, h in metres; G is taken at θ = 90°", or "".
     *
     * @param symbol writes the target, an input or an argument
     * @param text writes the words
     */
    public String units(Function<Expr, String> symbol, UnaryOperator<String> text) {
        Map<String, List<String>> byUnit = new LinkedHashMap<>();
        BiConsumer<String, Expr> add = (unit, what) ->
                byUnit.computeIfAbsent(unit, any -> new ArrayList<>()).add(symbol.apply(inPrint(what)));
        if (!symbols.parameters().contains(writtenTarget())) {
            add.accept(unit(writtenTarget()), target());
        }
        region.names().forEach(name -> add.accept(unit(name), Expr.name(name)));
        byUnit.remove("");
        List<String> clauses = new ArrayList<>();
        byUnit.forEach((unit, names) ->
                clauses.add(String.join(" and ", names) + " in " + text.apply(UNIT_NAMES.getOrDefault(unit, unit))));
        StringBuilder words = new StringBuilder(clauses.isEmpty() ? "" : ", with " + String.join(", ", clauses));
        for (String name : symbols.withArguments()) {
            words.append("; " + symbol.apply(inPrint(Expr.name(name))) + " is taken at ")
                    .append(Symbols.conditions(name).stream().map(symbol).collect(Collectors.joining(", ")));
        }
        return words.toString();
    }

    /** Formulas with ever more coefficients, or one numerical model. */
    public List<Candidate> candidates() {
        return candidates;
    }

    /** The last candidate, which the files hold and the map of errors shows. */
    public Candidate recommended() {
        return candidates.get(candidates.size() - 1);
    }

    /** Whether the candidates are formulas. */
    public boolean isFormula() {
        return !recommended().equations().isEmpty();
    }

    /** Whether a tolerance was asked for, and is not met. */
    public boolean missesTolerance() {
        return Boolean.FALSE.equals(json.get("tolerance_met"));
    }

    /** Sentences on what the errors mean, and on where the model is worst. */
    public List<String> explanation() {
        return explanation;
    }

    /** The solver's first few doubts, and any about the model. */
    public List<String> warnings() {
        return warnings;
    }

    private List<String> texts(String key) {
        return ((List<?>) json.get(key)).stream().map(String::valueOf).toList();
    }

    /** The inputs at every point of the check, in the region's order, and in the last column the error there. */
    public Dataset errors() {
        return errors;
    }

    /**
     * An expression in the symbols of a paper: a matrix gets its capital, the frequency is f, and a gain is G. A quantity's
     * arguments are left to {@link #units}.
     */
    public Expr inPrint(Expr expression) {
        return symbols.inPrint(expression);
    }

    /** A candidate's equations {@linkplain #inPrint in print}, in rows that fit the width of a page. */
    public List<EquationRow> rows(Candidate formula) {
        Map<Expr, Expr> equations = new LinkedHashMap<>();
        formula.equations().forEach((left, right) -> equations.put(inPrint(left), inPrint(right)));
        return LineBreaks.rows(equations);
    }

    /** A candidate's equations and their ranges, as LaTeX that needs no package. Empty for a numerical model. */
    public String latex(Candidate formula) {
        return formula.equations().isEmpty() ? "" : FormulaFiles.latex(this, formula);
    }

    /** The text of each file that holds the model, by the file's name. There is always a {@code model.py}. */
    public Map<String, String> programs() {
        return Collections.unmodifiableMap(programs);
    }

    /** The object that {@code coldbench model --json} prints. */
    public Map<String, Object> toJson() {
        return json;
    }

    /**
     * Makes a folder for a model, so that a fault is found before a long search, and before any file is replaced.
     *
     * @throws InputException if the model's files could not be written there
     */
    public static void prepare(Path folder) {
        Path place = folder;
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            if (!Files.isWritable(folder)) {
                throw new AccessDeniedException(folder.toString());
            }
            for (String name : Stream.concat(PROGRAMS.stream(), Stream.of(JSON, ERRORS, REPORT))
                    .toList()) {
                place = folder.resolve(name);
                AtomicFiles.prepare(place);
            }
        } catch (IOException e) {
            throw FileErrors.writing(place, e);
        }
    }

    /**
     * Writes the {@link #programs}, {@code model.json} and {@code errors.csv}. A program of an earlier model that this one
     * lacks is removed, since it would pass for this one's.
     *
     * @return the files
     * @throws InputException if one cannot be written
     */
    public List<Path> write(Path folder) {
        prepare(folder);
        List<Path> files = new ArrayList<>();
        for (String name : PROGRAMS) {
            Path file = folder.resolve(name);
            if (programs.containsKey(name)) {
                AtomicFiles.write(file, programs.get(name));
                files.add(file);
            } else if (isOurs(file)) {
                remove(file);
            }
        }
        AtomicFiles.write(folder.resolve(JSON), Json.write(json));
        DataFiles.write(errors, folder.resolve(ERRORS));
        files.addAll(List.of(folder.resolve(JSON), folder.resolve(ERRORS)));
        return files;
    }

    private static boolean isOurs(Path file) {
        try (InputStream in = Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
            return new String(in.readNBytes(HEADING_BYTES), StandardCharsets.UTF_8).contains("modelled by Coldbench");
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    private static void remove(Path file) {
        try {
            Files.delete(file);
        } catch (IOException e) {
            throw FileErrors.writing(file, e);
        }
    }
}
