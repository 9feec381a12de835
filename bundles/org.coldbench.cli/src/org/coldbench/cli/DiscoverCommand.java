package org.coldbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.coldbench.core.InputException;
import org.coldbench.core.Json;
import org.coldbench.core.Numbers;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.DataFormulas;
import org.coldbench.fitting.InvalidRowsException;
import org.coldbench.fitting.Observations;
import org.coldbench.fitting.RelativeError;
import org.coldbench.fitting.Target;
import org.coldbench.fitting.discovery.DiscoveredModel;
import org.coldbench.fitting.discovery.Discovery;
import org.coldbench.fitting.discovery.DiscoveryResult;
import org.coldbench.fitting.discovery.DiscoverySettings;
import org.coldbench.formula.Notation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code coldbench discover}. */
@Command(
        header = "Search for the best short formula for each number of coefficients.",
        description = "The best so far goes to standard error. The search ends early once only noise is left.",
        footer = {
            "",
            "Examples:",
            "  coldbench discover grid.csv --target 'abs(z12)' --max-coefficients 6 --budget 60",
            "  coldbench discover bench.csv --target gain --inputs frequency,angle --json"
        })
final class DiscoverCommand extends Subcommand {
    /** Kept from the budget for printing and for the process to end. */
    private static final long EXIT_MILLIS = 200;

    private final DiscoverySettings defaults = DiscoverySettings.defaults();

    @Parameters(paramLabel = "DATA", description = "A CSV, TSV or Touchstone file.")
    Path file;

    @Option(
            names = "--target",
            required = true,
            paramLabel = "EXPR",
            description = "The real or complex quantity to describe.")
    String quantity;

    @Option(
            names = "--inputs",
            split = ",",
            paramLabel = "COLUMN",
            description = "The columns that a formula may read (default: all but results and the target's own).")
    List<String> inputs = List.of();

    @Option(
            names = "--max-coefficients",
            paramLabel = "N",
            description = "The most fitted numbers in a formula (default: ${DEFAULT-VALUE}).")
    int maxCoefficients = defaults.maxCoefficients();

    @Option(
            names = "--budget",
            paramLabel = "SECONDS",
            description = "Wall time for the whole command (default: ${DEFAULT-VALUE}).")
    double seconds = defaults.budget().toSeconds();

    @Option(names = "--seed", paramLabel = "N", description = "Seeds every random choice (default: ${DEFAULT-VALUE}).")
    long seed = defaults.seed();

    @Mixin
    ThreadOption threads = new ThreadOption();

    @Mixin
    TableOptions table = new TableOptions();

    @Mixin
    TargetOptions rows = new TargetOptions();

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    private CommandClock clock;
    private String announced = "";

    @Override
    int execute() {
        clock = new CommandClock();
        DiscoverySettings settings = new DiscoverySettings(
                maxCoefficients,
                CommandClock.ofSeconds(seconds),
                seed,
                inputs,
                DiscoverySettings.defaults().threads());
        Target target = rows.target(quantity);
        Dataset data = table.readForFitting(file, this::warn);
        settings = settings.withBudget(clock.left(settings.budget(), EXIT_MILLIS));
        DiscoveryResult result;
        try {
            result = Discovery.search(data, target, settings, catalog().buildingBlocks(), progress(), this::announce);
        } catch (InvalidRowsException e) {
            throw new InputException(e.getMessage() + " (--skip-invalid leaves such rows out)");
        }
        announce(result);
        result.notes().forEach(note -> err().println("note: " + note));
        Observations observed = target.observe(data, result.inputs());
        List<RelativeError> errors = result.models().stream()
                .map(model -> RelativeError.of(
                        target.quantity(), observed, DataFormulas.evaluate(model.withNumbers(), observed.data())))
                .toList();
        if (json) {
            out().print(Json.write(toJson(result, errors)));
        } else {
            print(target, result, errors);
        }
        return 0;
    }

    private void announce(DiscoveryResult result) {
        DiscoveredModel best = result.recommended();
        String formula = best.formula().toString();
        if (!formula.equals(announced)) {
            announced = formula;
            err().println("best at " + Numbers.fixed(clock.elapsedMillis() / 1000.0, 1) + " s, held-out R² "
                    + r2(best.r2Holdout()) + ": " + best.withRoundedNumbers());
        }
    }

    private void print(Target target, DiscoveryResult result, List<RelativeError> errors) {
        boolean grid =
                result.models().stream().anyMatch(model -> model.r2Between().isPresent());
        TextTable table = new TextTable();
        List<String> header = new ArrayList<>(List.of("", "coefficients", "R²", "held out"));
        header.addAll(grid ? List.of("between") : List.of());
        boolean ohms = errors.get(0).ofImpedance();
        header.addAll(ohms ? List.of("median", "95%", "worst") : List.of());
        header.addAll(List.of("worst error", target.describe()));
        table.row(header);
        for (DiscoveredModel model : result.models()) {
            List<String> row = new ArrayList<>(List.of(
                    model == result.recommended() ? "*" : "", model.size(), r2(model.r2()), r2(model.r2Holdout())));
            row.addAll(grid ? List.of(r2(model.r2Between().orElse(Double.NaN))) : List.of());
            RelativeError error = errors.get(result.models().indexOf(model));
            if (ohms) {
                DoubleStream.of(error.median(), error.p95(), error.worst())
                        .forEach(e -> row.add(Numbers.rounded(e, 2)));
            }
            row.add(Numbers.rounded(model.worstError(), 3));
            row.add(model.print(Notation.TEXT));
            table.row(row);
        }
        table.print(out());
        out().println();
        out().println("* More coefficients than this buy little.");
        if (result.models().stream().anyMatch(model -> model.numberCount() > model.coefficientCount())) {
            out().println("After '+' come the whole exponents, which were searched for but not fitted.");
        }
        if (grid) {
            out().println("'between' is R² on whole grid values that were left out of a refit.");
        }
        if (ohms) {
            out().println("'median', '95%' and 'worst' are of |dZ| / (|Z| + 50 ohm) on the table's rows.");
        }
        if (!result.irrelevantInputs().isEmpty()) {
            out().println("No effect found: " + String.join(", ", result.irrelevantInputs()) + ".");
        }
        out().println(result.settled() ? "What is left looks like noise." : "The search used all its time.");
    }

    private static String r2(double value) {
        return Double.isFinite(value) ? Numbers.fixed(value, 6) : "-";
    }

    private Map<String, Object> toJson(DiscoveryResult result, List<RelativeError> errors) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("target", quantity);
        object.put("inputs", result.inputs());
        object.put("irrelevant_inputs", result.irrelevantInputs());
        object.put("seed", seed);
        object.put("settled", result.settled());
        List<Object> models = new ArrayList<>();
        for (DiscoveredModel model : result.models()) {
            Map<String, Object> entry = model.toJson(model == result.recommended());
            entry.put("relative_error", errors.get(models.size()).toJson());
            models.add(entry);
        }
        object.put("models", models);
        return object;
    }
}
