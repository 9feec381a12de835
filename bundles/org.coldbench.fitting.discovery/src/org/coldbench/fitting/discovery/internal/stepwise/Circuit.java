package org.coldbench.fitting.discovery.internal.stepwise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coldbench.fitting.discovery.internal.numeric.ComplexColumn;
import org.coldbench.fitting.discovery.internal.numeric.Curve;
import org.coldbench.fitting.discovery.internal.numeric.Samples;
import org.coldbench.fitting.discovery.internal.numeric.Vectors;

/**
 * A series compiled for fixed rows: its values, and by one reverse pass its derivative by every coefficient and by
 * every series within it. All its functions are analytic, so each derivative is one complex column. A repeated part is
 * computed once. One formula is loaded at a time, into reused storage. Not for several threads.
 */
final class Circuit implements Curve {
    /**
     * A series within the loaded formula.
     *
     * @param adjoint the formula's derivative by the series' value, once {@link #slopes()} has run
     */
    record Node(Series series, ComplexColumn value, ComplexColumn adjoint, List<Term> terms) {}

    /** A product, whose {@code value} leaves out the weight. {@code fixed} is the part that no coefficient changes. */
    private record Term(Slot re, Slot im, ComplexColumn fixed, List<Factor> factors, ComplexColumn value) {}

    /** A factor, with its derivative by its argument and, where the exponent is fitted, the logarithm of its base. */
    private record Factor(
            Power power, Slot exponent, Node argument, ComplexColumn value, ComplexColumn slope, ComplexColumn log) {}

    /** A number: {@code scale} times the coefficient of that index, or {@code scale} alone if the index is negative. */
    private record Slot(int index, double scale) {}

    private final Samples rows;
    private final Map<Variable, double[]> logarithms = new HashMap<>();
    private final Map<Power, double[]> fixedPowers = new HashMap<>();
    private final Map<Block, Block.Kernel> kernels = new HashMap<>();
    private final List<ComplexColumn> storage = new ArrayList<>();
    private final ComplexColumn scratch;
    private final ComplexColumn other;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Double> sizes = new ArrayList<>();
    private int used;
    private Series loaded;
    private double[] coefficients;
    private ComplexColumn[] slopes;

    Circuit(Samples rows) {
        this.rows = rows;
        scratch = new ComplexColumn(rows.rows());
        other = new ComplexColumn(rows.rows());
    }

    /** Compiles a formula, and returns the sizes of its fitted numbers. */
    double[] load(Series formula) {
        loaded = formula;
        used = 0;
        nodes.clear();
        sizes.clear();
        compile(formula);
        slopes = new ComplexColumn[sizes.size()];
        Arrays.setAll(slopes, k -> column());
        return sizes.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Loads a formula and gives its values, which last until the next call. */
    ComplexColumn valuesOf(Series formula) {
        return values(load(formula));
    }

    /** The loaded formula with other coefficients. */
    Series withCoefficients(double[] values) {
        return loaded.mapNumbers(size -> values[sizes.indexOf(size)]);
    }

    /** Each different series in the loaded formula, after those within it. The formula itself is the last. */
    List<Node> nodes() {
        return nodes;
    }

    private ComplexColumn column() {
        if (used == storage.size()) {
            storage.add(new ComplexColumn(rows.rows()));
        }
        return storage.get(used++);
    }

    private Slot slot(double number, boolean fitted) {
        if (!fitted) {
            return new Slot(-1, number);
        }
        Double size = Math.abs(number);
        if (!sizes.contains(size)) {
            sizes.add(size);
        }
        return new Slot(sizes.indexOf(size), Math.signum(number));
    }

    private Node compile(Series series) {
        for (Node node : nodes) {
            if (node.series().equals(series)) {
                return node;
            }
        }
        List<Term> terms = new ArrayList<>();
        for (Product product : series.terms()) {
            ComplexColumn fixed = column().fill(1, 0);
            List<Factor> factors = new ArrayList<>();
            for (Power power : product.factors()) {
                if (power.base() instanceof Variable variable && !Series.isFitted(power.exponent())) {
                    double[] values = fixedPowers.computeIfAbsent(
                            power,
                            p -> Arrays.stream(variable.values(rows))
                                    .map(x -> Math.pow(x, p.exponent()))
                                    .toArray());
                    Vectors.multiply(fixed.re(), values, fixed.re());
                } else {
                    Node argument = power.base() instanceof Block ? compile(power.argument()) : null;
                    Slot exponent = slot(power.exponent(), Series.isFitted(power.exponent()));
                    factors.add(new Factor(power, exponent, argument, column(), column(), column()));
                }
            }
            Slot re = slot(product.re(), product.isFitted(product.re()));
            Slot im = slot(product.im(), product.isFitted(product.im()));
            terms.add(new Term(re, im, fixed, factors, factors.isEmpty() ? fixed : column()));
        }
        nodes.add(new Node(series, column(), column(), terms));
        return nodes.get(nodes.size() - 1);
    }

    private double number(Slot slot) {
        return slot.index() < 0 ? slot.scale() : slot.scale() * coefficients[slot.index()];
    }

    @Override
    public ComplexColumn values(double[] values) {
        coefficients = values;
        for (Node node : nodes) {
            node.value().fill(0, 0);
            for (Term term : node.terms()) {
                ComplexColumn product = term.fixed();
                for (Factor factor : term.factors()) {
                    evaluate(factor);
                    product = term.value().setProduct(product, factor.value());
                }
                node.value().add(number(term.re()), number(term.im()), product);
            }
        }
        return nodes.get(nodes.size() - 1).value();
    }

    private void evaluate(Factor factor) {
        double exponent = number(factor.exponent());
        ComplexColumn value = factor.value();
        if (factor.power().base() instanceof Variable variable) {
            double[] log = logarithms.computeIfAbsent(
                    variable, v -> Arrays.stream(v.values(rows)).map(Math::log).toArray());
            for (int i = 0; i < log.length; i++) {
                value.re()[i] = Math.exp(exponent * log[i]);
                factor.log().re()[i] = value.re()[i] == 0 ? 0 : log[i];
            }
            Arrays.fill(value.im(), 0);
            Arrays.fill(factor.log().im(), 0);
            return;
        }
        kernels.computeIfAbsent((Block) factor.power().base(), Block::newKernel)
                .apply(factor.argument().value(), value, factor.slope());
        if (exponent == 1) {
            return;
        }
        // The slope of fᵖ is p·fᵖ⁻¹·f′. The scratch column becomes fᵖ⁻¹.
        ComplexColumn base = exponent < 0 ? other.setReciprocal(value) : value;
        scratch.set(base);
        for (int i = 1; i < Math.abs(exponent - 1); i++) {
            scratch.times(base);
        }
        value.times(scratch);
        other.setProduct(factor.slope(), scratch);
        factor.slope().fill(0, 0).add(exponent, 0, other);
    }

    @Override
    public ComplexColumn[] slopes() {
        for (ComplexColumn slope : slopes) {
            slope.fill(0, 0);
        }
        nodes.forEach(node -> node.adjoint().fill(0, 0));
        nodes.get(nodes.size() - 1).adjoint().fill(1, 0);
        for (int n = nodes.size() - 1; n >= 0; n--) {
            for (Term term : nodes.get(n).terms()) {
                differentiate(term, nodes.get(n).adjoint());
            }
        }
        return slopes;
    }

    private void differentiate(Term term, ComplexColumn adjoint) {
        double re = number(term.re());
        double im = number(term.im());
        scratch.setProduct(adjoint, term.value());
        accumulate(term.re(), 1, 0, scratch);
        accumulate(term.im(), 0, 1, scratch);
        for (Factor factor : term.factors()) {
            if (factor.exponent().index() >= 0) {
                accumulate(factor.exponent(), re, im, other.setProduct(scratch, factor.log()));
            }
            if (factor.argument() != null) {
                other.setProduct(adjoint, factor.slope()).times(term.fixed().re());
                for (Factor rest : term.factors()) {
                    if (rest != factor) {
                        other.times(rest.value());
                    }
                }
                factor.argument().adjoint().add(re, im, other);
            }
        }
    }

    private void accumulate(Slot slot, double re, double im, ComplexColumn column) {
        if (slot.index() >= 0) {
            slopes[slot.index()].add(slot.scale() * re, slot.scale() * im, column);
        }
    }
}
