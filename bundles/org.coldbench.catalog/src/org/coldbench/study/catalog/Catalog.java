package org.coldbench.study.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.coldbench.core.Digests;
import org.coldbench.core.FileErrors;
import org.coldbench.core.InputException;
import org.coldbench.core.Suggestions;
import org.coldbench.fitting.BuildingBlock;
import org.coldbench.fitting.CandidateModel;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Template;
import org.coldbench.geometry.TemplateReader;
import org.coldbench.solver.Measure;
import org.coldbench.solver.Solver;
import org.coldbench.solver.StandardMeasure;

/**
 * What is installed. In OSGi it is a service that follows the other services; on a class path, make one with {@link
 * #of(Object...)}.
 *
 * <p>The catalog stands between plug-ins and the rest. A part that is malformed, or that repeats an earlier id, is left
 * out and listed in {@link #problems()}. A part that later throws or returns NaN raises a {@link
 * org.coldbench.core.Failure} that names it and its bundle. Looking up an unknown id is an {@link InputException}.
 */
public class Catalog {
    private static final List<Part> STANDARD_MEASURES = StandardMeasure.all().stream()
            .map(measure -> new Part(StandardMeasure.class.getPackageName(), measure))
            .toList();

    private final Function<Class<?>, List<Part>> parts;
    private final Register<Template> templates = new Register<>(Kind.TEMPLATE);
    private final Register<Solver> solvers = new Register<>(Kind.SOLVER);
    private final Register<CandidateModel> models = new Register<>(Kind.MODEL);
    private final Register<BuildingBlock> blocks = new Register<>(Kind.BLOCK);
    private final Register<Measure> measures = new Register<>(Kind.MEASURE);
    private final Register<ExampleStudy> studies = new Register<>(Kind.STUDY);

    /** A catalog that asks for the parts at every look-up, so that it sees those that come and go. */
    public Catalog(Supplier<List<Part>> parts) {
        this(type -> parts.get());
    }

    private Catalog(Function<Class<?>, List<Part>> parts) {
        this.parts = parts;
    }

    /**
     * A catalog that asks only for the type of part that it is looking up, so that the others need not be made.
     *
     * @param parts gives at least the parts whose values have a type, and all for {@code Object.class}
     */
    public static Catalog onDemand(Function<Class<?>, List<Part>> parts) {
        return new Catalog(parts);
    }

    /** A catalog of these objects, each of which is a {@link Part} or the value of one. */
    public static Catalog of(Object... values) {
        List<Part> parts = Part.allOf(values);
        return new Catalog(() -> parts);
    }

    public List<Contribution<Template>> templates() {
        return templates.among(parts.apply(Template.class));
    }

    public List<Contribution<Solver>> solvers() {
        return solvers.among(parts.apply(Solver.class));
    }

    public List<Contribution<CandidateModel>> models() {
        return models.among(parts.apply(CandidateModel.class));
    }

    /** The functions that plug-ins add to the search for complex formulas. */
    public List<BuildingBlock> buildingBlocks() {
        return blocks.among(parts.apply(BuildingBlock.class)).stream()
                .map(Contribution::value)
                .toList();
    }

    /** The {@linkplain StandardMeasure standard measures} and those of plug-ins, which may take a standard one's place. */
    public List<Contribution<Measure>> measures() {
        List<Part> offered = new ArrayList<>(parts.apply(Measure.class));
        offered.addAll(STANDARD_MEASURES);
        return measures.among(offered);
    }

    public List<Contribution<ExampleStudy>> studies() {
        return studies.among(parts.apply(ExampleStudy.class));
    }

    /** Every plug-in and part that is not in use, with the reason. */
    public List<PluginProblem> problems() {
        List<Part> offered = parts.apply(Object.class);
        List<PluginProblem> problems = new ArrayList<>(valuesOf(PluginProblem.class, offered));
        for (Kind<?> kind : Kind.ALL) {
            kind.admit(offered, problems::add);
        }
        return problems;
    }

    public Template template(String id) {
        return named(Kind.TEMPLATE, templates(), id);
    }

    public Solver solver(String id) {
        return named(Kind.SOLVER, solvers(), id);
    }

    public CandidateModel model(String id) {
        return named(Kind.MODEL, models(), id);
    }

    public Measure measure(String id) {
        return named(Kind.MEASURE, measures(), id);
    }

    public ExampleStudy study(String id) {
        return named(Kind.STUDY, studies(), id);
    }

    /** The solver with the given id if it accepts the structure, or without an id the fastest one that does. */
    public Solver solverFor(Structure structure, Optional<String> id) {
        return solverChoice(id).apply(structure);
    }

    /** Does what {@link #solverFor} does, among the solvers that are installed now, cheaply enough for every point. */
    public Function<Structure, Solver> solverChoice(Optional<String> id) {
        Solver[] candidates = id.isPresent()
                ? new Solver[] {solver(id.get())}
                : solvers().stream()
                        .map(Contribution::value)
                        .sorted(Comparator.comparingInt(Solver::speedRank).reversed())
                        .toArray(Solver[]::new);
        return structure -> {
            for (Solver solver : candidates) {
                if (solver.refusal(structure).isEmpty()) {
                    return solver;
                }
            }
            throw new InputException(
                    candidates.length == 0
                            ? "no solver is installed"
                            : Arrays.stream(candidates)
                                    .map(solver -> "the solver '" + solver.id() + "' does not accept this structure: "
                                            + solver.refusal(structure).orElse(""))
                                    .collect(Collectors.joining("; ")));
        };
    }

    /** The template with this id, or the one in the file at this path. */
    public Source source(String idOrPath) {
        return source(idOrPath, Path.of(""));
    }

    /** The template with this id, or the one in the file at this path, which may be relative to {@code folder}. */
    public Source source(String idOrPath, Path folder) {
        for (Contribution<Template> template : templates()) {
            if (template.id().equals(idOrPath)) {
                return Source.of(template.value());
            }
        }
        try {
            Path file = folder.resolve(idOrPath);
            if (readerFor(file).isPresent() || Files.isRegularFile(file)) {
                return source(file);
            }
        } catch (InvalidPathException e) {
            throw new InputException("'" + idOrPath + "' is neither a template nor a path: " + e.getReason());
        }
        for (Contribution<Template> template : templates()) {
            if (template.id().equalsIgnoreCase(idOrPath)) {
                return source(template.id(), folder);
            }
        }
        throw new InputException("there is no template or file '" + idOrPath + "'; "
                + Suggestions.among(
                        idOrPath, templates().stream().map(Contribution::id).toList()));
    }

    /** The template in a user's file, such as a deck. */
    public Source source(Path file) {
        Template template = readerFor(file)
                .orElseThrow(() ->
                        InputException.in(file, "is not a kind of file that describes an antenna, such as a .nec deck"))
                .read(file);
        try {
            return new Source(
                    file.getFileName().toString(), template, Optional.of(Digests.of(Files.readAllBytes(file))));
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    /** The reader that makes a template of this kind of file. */
    public Optional<TemplateReader> readerFor(Path file) {
        if (file.getFileName() == null) {
            return Optional.empty();
        }
        return valuesOf(TemplateReader.class, parts.apply(TemplateReader.class)).stream()
                .filter(reader -> reader.reads(file))
                .findFirst();
    }

    private static <T> List<T> valuesOf(Class<T> type, List<Part> offered) {
        return offered.stream()
                .map(Part::value)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private <T> T named(Kind<T> kind, List<Contribution<T>> contributions, String id) {
        for (Contribution<T> contribution : contributions) {
            if (contribution.id().equals(id)) {
                return contribution.value();
            }
        }
        throw new InputException("there is no " + kind.noun() + " '" + id + "'; "
                + Suggestions.among(
                        id, contributions.stream().map(Contribution::id).toList()) + leftOut());
    }

    /** A part may be missing because its plug-in is faulty. */
    private String leftOut() {
        return problems().stream().map(problem -> "\nnot in use: " + problem).collect(Collectors.joining());
    }
}
