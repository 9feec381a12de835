package org.coldbench.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.internal.Observer;
import org.coldbench.formula.Expr;

/**
 * What is to be fitted, on which rows, and how errors count. Fits of equal targets on one dataset can be compared.
 *
 * @param quantity a real or complex expression of the columns
 * @param filter the condition that a row must meet
 * @param weights what each row's squared error is multiplied by; rows of weight 0 are left out
 * @param sigma each row's standard deviation, which gives it the weight 1/σ²
 * @param unwrap whether the quantity is a phase whose jumps of a whole turn are to be removed
 * @param skipInvalid whether rows with a missing value or a bad weight are left out with a warning, and not refused
 */
public record Target(
        Expr quantity,
        Optional<Expr> filter,
        Optional<Expr> weights,
        Optional<Expr> sigma,
        ErrorMeasure error,
        boolean unwrap,
        boolean skipInvalid) {
    /** A quantity such as {@code abs(z11)}, on every row, with equal weights and absolute errors. */
    public static Target of(String quantity) {
        return new Target(
                Expr.parse(quantity),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                ErrorMeasure.ABSOLUTE,
                false,
                false);
    }

    /** A copy for the rows that meet a condition such as {@code C < 2 and phi > 0}. */
    public Target where(String condition) {
        return new Target(
                quantity, Optional.of(Expr.parseCondition(condition)), weights, sigma, error, unwrap, skipInvalid);
    }

    /** A copy with weights from a column or an expression. */
    public Target withWeights(String expression) {
        return new Target(quantity, filter, Optional.of(Expr.parse(expression)), sigma, error, unwrap, skipInvalid);
    }

    /** A copy with standard deviations from a column or an expression. */
    public Target withSigma(String expression) {
        return new Target(quantity, filter, weights, Optional.of(Expr.parse(expression)), error, unwrap, skipInvalid);
    }

    /** A copy with this measure of error. */
    public Target withError(ErrorMeasure measure) {
        return new Target(quantity, filter, weights, sigma, measure, unwrap, skipInvalid);
    }

    /** A copy that is unwrapped, or is not. */
    public Target withUnwrap(boolean enabled) {
        return new Target(quantity, filter, weights, sigma, error, enabled, skipInvalid);
    }

    /** A copy that leaves invalid rows out, or refuses them. */
    public Target withSkipInvalid(boolean enabled) {
        return new Target(quantity, filter, weights, sigma, error, unwrap, enabled);
    }

    /**
     * The columns on which the quantity may depend: those that vary and are marked as inputs. Where none is marked, they
     * are those that vary, other than outputs, parts of complex variables, and the weights.
     */
    public List<String> inputs(Dataset data) {
        Set<String> taken = new HashSet<>(DataFormulas.columns(quantity, data));
        boolean marked = data.columns().stream().anyMatch(column -> column.role() == Column.Role.INPUT);
        if (!marked) {
            DataFormulas.complexVariables(data)
                    .forEach(name -> taken.addAll(DataFormulas.columns(Expr.name(name), data)));
            weights.filter(Expr.Name.class::isInstance).ifPresent(name -> taken.addAll(name.names()));
            sigma.filter(Expr.Name.class::isInstance).ifPresent(name -> taken.addAll(name.names()));
        }
        Column.Role role = marked ? Column.Role.INPUT : Column.Role.UNKNOWN;
        return data.columns().stream()
                .filter(column -> column.role() == role && varies(column.values()))
                .map(Column::name)
                .filter(name -> marked ? !quantity.equals(Expr.name(name)) : !taken.contains(name))
                .toList();
    }

    private static boolean varies(double[] values) {
        return Arrays.stream(values)
                        .filter(Double::isFinite)
                        .distinct()
                        .limit(2)
                        .count()
                == 2;
    }

    /**
     * The rows to be fitted and the quantity's values on them.
     *
     * @param inputs the columns that must be finite on those rows, and along which a phase is unwrapped
     * @throws org.coldbench.core.InputException if a name is unknown, rows are invalid, or none is left
     */
    public Observations observe(Dataset data, List<String> inputs) {
        return new Observer(this, data, inputs).observe();
    }

    /** The quantity and whatever is not the default, for a person: {@code y, where x > 0, relative error}. */
    public String describe() {
        List<String> parts = new ArrayList<>(List.of(quantity + (unwrap ? " unwrapped" : "")));
        filter.ifPresent(condition -> parts.add("where " + condition));
        weights.ifPresent(expr -> parts.add("weights " + expr));
        sigma.ifPresent(expr -> parts.add("sigma " + expr));
        if (error != ErrorMeasure.ABSOLUTE) {
            parts.add(error.id() + " error");
        }
        return String.join(", ", parts);
    }
}
