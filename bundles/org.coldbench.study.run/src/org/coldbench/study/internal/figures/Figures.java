package org.coldbench.study.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coldbench.core.InputException;
import org.coldbench.core.Progress;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.DataFormulas;
import org.coldbench.formula.Expr;
import org.coldbench.geometry.Parameter;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Template;
import org.coldbench.study.Figure;
import org.coldbench.study.internal.rows.Sampler;
import org.coldbench.study.internal.rows.Tables;
import org.coldbench.study.result.FigureResult;
import org.coldbench.study.result.FigureResult.Layer;
import org.coldbench.study.result.Words;
import org.coldbench.study.sweep.Values;

/** Works out the numbers behind figures. Data and models go through the same {@link Projection}, so they compare. */
public final class Figures {
    /** A model's curve is smooth to the eye at this many points. */
    private static final int CURVE_POINTS = 301;

    /** A smooth curve is worth at most this many evaluations of a model. */
    private static final int MOST_EVALUATIONS = 1_000_000;

    /** Scattered rows fill a grid of their own values very thinly; a grid with holes fills most of it. */
    private static final int MOST_CELLS_PER_ROW = 4;

    private static final int MOST_CURVES = 24;

    private final Sampler sampler;
    private final Dataset swept;
    private final Progress progress;

    /**
     * What a figure shows.
     *
     * @param observe gives its values on a dataset
     */
    public record Subject(String label, String unit, Function<Dataset, Observed> observe, List<DrawnModel> models) {}

    /** A quantity's value on each of some rows. */
    public record Observed(Dataset rows, double[] values) {}

    /** Figures of a study whose own rows are {@code swept}. */
    public Figures(Sampler sampler, Dataset swept, Progress progress) {
        this.sampler = sampler;
        this.swept = swept;
        this.progress = progress;
    }

    /** The antenna at the middle of the sweep, or where the figure says. */
    public FigureResult antenna(Figure figure, Template template) {
        Template settable = template.setting(figure.at().keySet());
        ParameterValues point = settable.defaults();
        List<String> settings = new ArrayList<>();
        for (Parameter parameter : settable.parameters()) {
            String name = parameter.name();
            boolean given = figure.at().containsKey(name);
            double[] values = given ? Values.parse(figure.at().get(name)) : Tables.distinct(swept.values(name));
            point = point.with(name, values[values.length / 2]);
            if (given || values.length > 1) {
                settings.add(name + " = " + Words.amount(point.get(name), parameter.unit()));
            }
        }
        return new FigureResult(
                figure,
                new FigureResult.Antenna(settable.build(point), settable.annotations(point)),
                settings.isEmpty() ? "" : "Drawn at " + String.join(", ", settings) + ".");
    }

    /** Each model's predictions against the data. */
    public FigureResult parity(Figure figure, Subject subject) {
        if (subject.models().isEmpty()) {
            throw new InputException("there is no fitted model of " + figure.quantity());
        }
        Observed observed =
                subject.observe().apply(sampler.at(figure.at(), List.of(), Sampler.Spread.SAMPLE, progress));
        Dataset rows = observed.rows();
        List<FigureResult.Prediction> predictions = subject.models().stream()
                .map(model -> new FigureResult.Prediction(
                        model.name(), DataFormulas.evaluateReal(model.fillIn(model.formula()), rows)))
                .toList();
        return new FigureResult(
                figure,
                new FigureResult.Parity(subject.label(), subject.unit(), observed.values(), predictions),
                "Over " + Words.count(rows.rowCount(), "point") + ".");
    }

    /** A curve, a family of curves, a map or a surface. */
    public FigureResult plot(Figure figure, Subject subject) {
        List<String> axes =
                Stream.concat(Stream.of(figure.x()), figure.y().stream()).toList();
        Observed observed = subject.observe().apply(sampler.at(figure.at(), axes, Sampler.Spread.MEDIAN, progress));
        Dataset rows = observed.rows();
        Optional<Expr> divisor = figure.divideBy()
                .map(Expr::parse)
                .map(expr -> subject.models().isEmpty()
                        ? expr
                        : subject.models().get(0).fillIn(expr));
        Projection projection = new Projection(rows, figure.x(), figure.y(), divisor);
        checkDrawable(figure, projection, rows);
        List<String> others = Tables.varying(rows, Tables.without(sampler.inputs(rows), axes));
        List<int[]> lines = Tables.groups(rows, Tables.without(sampler.inputs(rows), List.of(figure.x())));
        // Invalid points leave a few holes, but on scattered rows each line is a single point.
        boolean grid = (double) lines.size() * projection.x().length <= 2.0 * rows.rowCount() || others.isEmpty();
        Layer data = projection.of("", observed.values(), grid);
        List<Layer> models = new ArrayList<>();
        List<double[]> halfWidths = new ArrayList<>();
        for (DrawnModel model : subject.models()) {
            Expr formula = model.fillIn(model.formula());
            Set<String> names = new HashSet<>(formula.names());
            divisor.ifPresent(expr -> names.addAll(expr.names()));
            boolean dense = figure.kind() == Figure.Kind.CURVE
                    && grid
                    && sampler.inputs(rows).containsAll(names)
                    && sampler.inputs(rows).containsAll(axes);
            Projection finer = dense
                    ? new Projection(densify(rows, lines, figure.x(), projection.x()), figure.x(), figure.y(), divisor)
                    : projection;
            models.add(finer.of(model.name(), formula, grid));
            halfWidths.add(model.band()
                    .map(band ->
                            band.halfWidths(moved -> finer.of("", moved, grid).values()))
                    .orElseGet(() -> DoubleStream.generate(() -> Double.NaN)
                            .limit(finer.size())
                            .toArray()));
        }
        FigureResult.Plot plot =
                new FigureResult.Plot(subject.label(), subject.unit(), data, sweptPart(figure, data), models, divisor);
        boolean banded =
                subject.models().stream().anyMatch(model -> model.band().isPresent());
        return new FigureResult(
                figure,
                banded ? new FigureResult.Banded(plot, halfWidths) : plot,
                conditions(rows, axes, others, divisor.isPresent()));
    }

    private static void checkDrawable(Figure figure, Projection projection, Dataset rows) {
        if (figure.kind() == Figure.Kind.CURVE) {
            if (projection.yCount() > MOST_CURVES) {
                throw new InputException("the family has " + projection.yCount() + " curves; pick at most "
                        + MOST_CURVES + " values of " + figure.y().orElseThrow() + " with 'at'");
            }
        } else if (projection.x().length < 2 || projection.yCount() < 2) {
            throw new InputException("each axis needs two values or more; give them with 'at'");
        } else if (projection.size() > (long) MOST_CELLS_PER_ROW * rows.rowCount()) {
            throw new InputException("the rows do not lie on a grid of " + figure.x() + " and "
                    + figure.y().orElseThrow());
        }
    }

    /** The inputs of each line, at finely spaced values of x. */
    private Dataset densify(Dataset rows, List<int[]> lines, String xName, double[] x) {
        int count = Math.min(CURVE_POINTS, MOST_EVALUATIONS / lines.size());
        if (count <= x.length || x.length < 2) {
            return rows;
        }
        List<Column> columns = new ArrayList<>();
        for (String name : sampler.inputs(rows)) {
            double[] original = rows.values(name);
            double[] values = new double[count * lines.size()];
            Arrays.setAll(
                    values,
                    i -> name.equals(xName)
                            ? x[0] + (x[x.length - 1] - x[0]) * (i % count) / (count - 1)
                            : original[lines.get(i / count)[0]]);
            columns.add(Column.of(name, values));
        }
        return new Dataset(rows.source(), columns);
    }

    /** Where a curve was solved more finely than the study's sweep, the points on it that the sweep has. */
    private Optional<Layer> sweptPart(Figure figure, Layer data) {
        if (figure.kind() != Figure.Kind.CURVE || swept.find(figure.x()).isEmpty() || !sampler.solves()) {
            return Optional.empty();
        }
        double[] own = Tables.distinct(swept.values(figure.x()));
        int width = data.x().length;
        int[] kept = IntStream.range(0, width)
                .filter(i -> Tables.contains(own, data.x()[i]))
                .toArray();
        if (kept.length < 2 || kept.length == width) {
            return Optional.empty();
        }
        double[] values = new double[kept.length * data.y().length];
        Arrays.setAll(values, i -> data.values()[i / kept.length * width + kept[i % kept.length]]);
        return Optional.of(
                new Layer("", Arrays.stream(kept).mapToDouble(i -> data.x()[i]).toArray(), data.y(), values, false));
    }

    private String conditions(Dataset rows, List<String> axes, List<String> averaged, boolean divided) {
        List<String> held = Tables.without(Tables.without(sampler.inputs(rows), axes), averaged).stream()
                .filter(name -> swept.find(name).isEmpty()
                        || Arrays.stream(swept.values(name)).anyMatch(value -> value != rows.values(name)[0]))
                .toList();
        List<String> sentences = new ArrayList<>();
        if (!held.isEmpty()) {
            sentences.add("At " + Tables.point(rows, held, 0) + ".");
        }
        if (!averaged.isEmpty() && rows.rowCount() > Tables.groups(rows, axes).size()) {
            sentences.add((divided ? "Least-squares average over " : "Mean over ") + Words.list(averaged) + ".");
        }
        return String.join(" ", sentences);
    }
}
