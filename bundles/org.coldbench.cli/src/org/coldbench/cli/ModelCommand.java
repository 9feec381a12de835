package org.coldbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.coldbench.core.InputException;
import org.coldbench.core.Json;
import org.coldbench.core.Numbers;
import org.coldbench.data.DataFiles;
import org.coldbench.evaluator.Evaluator;
import org.coldbench.fitting.Region;
import org.coldbench.fitting.discovery.DiscoverySettings;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Notation;
import org.coldbench.geometry.Template;
import org.coldbench.modelling.Candidate;
import org.coldbench.modelling.CheckedModel;
import org.coldbench.modelling.ModelGoal;
import org.coldbench.modelling.ModelWorkflow;
import org.coldbench.report.ModelReport;
import org.coldbench.study.catalog.Source;
import org.coldbench.study.sweep.Values;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code coldbench model}. */
@Command(
        header = "Find a short formula for a quantity of an antenna, and check it against the solver.",
        description = "The stated errors come from solves that the fit never saw, with a hunt for the worst.",
        footer = {
            "",
            "Examples:",
            "  coldbench model pair.nec len=0.3:0.7 d=0.1:2 --target z12 -o pair-model",
            "  coldbench model cold C=1:4 L=0.5 --target z22 --max-coefficients 6 --budget 30 --json",
            "  coldbench model cold C=1:4 L=0.1:1 phi=1:45 beta=1:90 --target z --tolerance 0.01 -o cold-model",
            "  coldbench model measured.s2p --tolerance 0.02 -o circuit"
        })
final class ModelCommand extends Subcommand {
    /** Kept from the budget for printing and for the process to end, and for drawing the report. */
    private static final long EXIT_MILLIS = 300;

    private static final long REPORT_MILLIS = 2000;

    @Parameters(
            index = "0",
            paramLabel = "SOURCE",
            description =
                    "A template's id (see 'list templates') or a deck's path. With --tolerance, also a Touchstone or CSV file of impedances.")
    String source;

    @Parameters(
            index = "1..*",
            paramLabel = "name=LOW:HIGH",
            description = "The range of each input. name=VALUE holds a parameter; the others keep their defaults.")
    List<String> assignments = new ArrayList<>();

    @Option(
            names = "--target",
            paramLabel = "EXPR",
            description =
                    "The real or complex quantity to describe, such as z12 or gain_dbi. With --tolerance, the default is z, the whole matrix.")
    String quantity;

    @Option(
            names = "--max-coefficients",
            paramLabel = "N",
            description = "The most numbers in a formula; a complex one is two (default: ${DEFAULT-VALUE}).")
    int maxCoefficients = DiscoverySettings.modelDefaults().maxCoefficients();

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "In place of a formula, build a numerical model whose error is nowhere above T.")
    Double tolerance;

    @Option(
            names = "--error-floor",
            paramLabel = "F",
            description =
                    "The error of f for y is |f - y| / (|y| + F). Default: 50 ohms for an impedance, and otherwise"
                            + " a tenth of the target's root mean square.")
    Double floor;

    @Option(
            names = "--budget",
            paramLabel = "SECONDS",
            description = "Wall time for the whole command (default: ${DEFAULT-VALUE}).")
    double seconds = DiscoverySettings.modelDefaults().budget().toSeconds();

    @Option(names = "--seed", paramLabel = "N", description = "Seeds every random choice (default: ${DEFAULT-VALUE}).")
    long seed = DiscoverySettings.modelDefaults().seed();

    @Option(
            names = "--solver",
            paramLabel = "ID",
            description = "The solver. Default: the fastest that accepts the structure.")
    String solver;

    @Mixin
    GroundOption ground = new GroundOption();

    @Mixin
    TableOptions layout = new TableOptions();

    @Mixin
    ThreadOption threads = new ThreadOption();

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description =
                    "Write model.py, model.tex, model.json, errors.csv and a one-page report.html there. With --tolerance, MATLAB, Java and SPICE in place of LaTeX.")
    Path folder;

    @Override
    int execute() {
        CommandClock clock = new CommandClock();
        if (quantity == null && tolerance == null) {
            throw new InputException(
                    "give a --target for a formula, such as z11, or a --tolerance for a numerical model");
        }
        DiscoverySettings limits = DiscoverySettings.modelDefaults()
                .withMaxCoefficients(maxCoefficients)
                .withBudget(CommandClock.ofSeconds(seconds))
                .withSeed(seed);
        ModelGoal goal = new ModelGoal(
                quantity == null ? ModelGoal.WHOLE_MATRIX : TargetOptions.read("--target", quantity, Expr::parse),
                optional(tolerance),
                optional(floor),
                limits);
        long reserveMillis = EXIT_MILLIS + (folder == null ? 0 : REPORT_MILLIS);
        Supplier<ModelGoal> timed = () -> goal.withBudget(clock.left(limits.budget(), reserveMillis));
        ModelWorkflow workflow = DataFiles.looksLikeData(source) ? ofTable(timed) : ofAntenna(timed);
        Optional.ofNullable(folder).ifPresent(CheckedModel::prepare);
        try (Interruption interruption = new Interruption(progress())) {
            report(workflow.run(progress(), interruption::isCancelled));
        }
        return 0;
    }

    private static OptionalDouble optional(Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private static Region.Side range(Assignment assignment) {
        double[] ends = assignment.read(Values::interval);
        return new Region.Side(assignment.name(), ends[0], ends[1]);
    }

    private ModelWorkflow ofTable(Supplier<ModelGoal> goal) {
        if (solver != null || ground.model != null) {
            throw new InputException("--solver and --ground do not apply to a table");
        }
        List<Region.Side> ranges = assignments.stream()
                .map(Assignment::parse)
                .map(ModelCommand::range)
                .toList();
        Path file = Path.of(source);
        return ModelWorkflow.of(file.getFileName().toString(), layout.read(file, this::warn), ranges, goal.get());
    }

    private ModelWorkflow ofAntenna(Supplier<ModelGoal> goal) {
        if (layout.given()) {
            throw new InputException("the options for a table's layout do not apply to an antenna");
        }
        Source antenna = ground.place(catalog().source(source));
        Template template = Assignment.setting(antenna.adjustable(), assignments);
        template.warnings().forEach(this::warn);

        List<Region.Side> sides = new ArrayList<>();
        List<String> lowest = new ArrayList<>();
        for (String argument : assignments) {
            Assignment assignment = Assignment.parse(argument);
            if (assignment.value().contains(":")) {
                Region.Side side = range(assignment);
                sides.add(side);
                lowest.add(side.name() + "=" + Numbers.exact(side.low()));
            } else {
                lowest.add(argument);
            }
        }
        Evaluator evaluator = Evaluator.of(catalog(), template)
                .at(Assignment.point(template, lowest))
                .withSolver(Optional.ofNullable(solver));
        return ModelWorkflow.of(catalog(), antenna.name(), evaluator, new Region(sides), goal.get());
    }

    private void report(CheckedModel model) {
        if (json) {
            out().print(Json.write(model.toJson()));
        } else {
            if (model.isFormula()) {
                printFormulas(model);
            }
            model.explanation().forEach(out()::println);
        }
        out().flush();
        model.warnings().forEach(this::warn);
        if (folder != null) {
            err().println(ModelReport.write(model, folder).stream()
                    .map(file -> file.getFileName().toString())
                    .collect(Collectors.joining(", ", "Wrote ", " to " + folder)));
            err().flush();
        }
    }

    private void printFormulas(CheckedModel model) {
        TextTable table = new TextTable();
        table.row(List.of("", "coefficients", "median", "95%", "worst", "R²", model.writtenTarget()));
        for (Candidate formula : model.candidates()) {
            List<String> cells = new ArrayList<>(formula.scores());
            cells.add(0, formula == model.recommended() ? "*" : "");
            cells.add(formula.text());
            table.row(cells);
        }
        table.print(out());
        out().println();
        List<String> lines = new ArrayList<>();
        model.recommended()
                .equations()
                .forEach((left, right) -> lines.add(
                        lines.isEmpty()
                                ? "* " + model.writtenTarget() + " = " + right
                                : (lines.size() == 1 ? "  where " : "        ") + Notation.TEXT.equation(left, right)));
        lines.forEach(out()::println);
        out().println();
    }
}
