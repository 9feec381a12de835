package org.coldbench.modelling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coldbench.core.Numbers;
import org.coldbench.evaluator.Bands;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Function;
import org.coldbench.formula.Operator;
import org.coldbench.formula.QuantityName;

/**
 * How the names in a model read to a person. A quantity with arguments has a plain name such as {@code
 * gain_dbi_phi_0_theta_90}, which suits only a column.
 *
 * @param parameters the inputs and what is held, which hide any quantity of the same name
 */
record Symbols(Expr target, Set<String> parameters) {
    private static final Set<String> ANGLES = Set.of("theta", "phi");

    /** The text with each of the target's quantities as a user writes it: {@code gain_dbi(theta=90, phi=0)}. */
    String written(String text) {
        String result = text;
        for (String name : withArguments()) {
            QuantityName quantity = QuantityName.parse(name);
            String call = arguments(quantity).stream()
                    .map(key -> key + "=" + Numbers.exact(quantity.arguments().get(key)))
                    .collect(Collectors.joining(", ", quantity.id() + "(", ")"));
            result = result.replaceAll("\\b" + Pattern.quote(name) + "\\b", call);
        }
        return result;
    }

    /** The target's quantities that have arguments. */
    List<String> withArguments() {
        return quantities().stream()
                .filter(name -> !QuantityName.parse(name).arguments().isEmpty())
                .toList();
    }

    private List<String> quantities() {
        return target.names().stream()
                .filter(name -> !parameters.contains(name))
                .toList();
    }

    /** Backwards through the alphabet, which puts theta before phi, and z0 before port. */
    private static List<String> arguments(QuantityName quantity) {
        return quantity.arguments().keySet().stream()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /** A quantity's arguments as equations, with its angles in degrees. */
    static List<Expr> conditions(String name) {
        QuantityName quantity = QuantityName.parse(name);
        List<Expr> equations = new ArrayList<>();
        for (String key : arguments(quantity)) {
            double value = quantity.arguments().get(key);
            Expr size = Expr.of(Math.abs(value));
            Expr right = ANGLES.contains(key) ? new Expr.Call(Function.RAD, List.of(size)) : size;
            equations.add(new Expr.Binary(
                    Operator.EQUAL,
                    Expr.name(key.equals("z0") ? "Z0" : key),
                    value < 0 ? new Expr.Negate(right) : right));
        }
        return equations;
    }

    /** An expression in the symbols of a paper, where no parameter has taken them. */
    Expr inPrint(Expr expression) {
        Map<String, Expr> symbols = new HashMap<>();
        if (!parameters.contains("f")) {
            symbols.put(Bands.FREQUENCY, Expr.name("f"));
        }
        List<String> quantities = quantities();
        for (String name : quantities) {
            List<String> alike = quantities.stream()
                    .filter(other -> letters(other).equals(letters(name)))
                    .toList();
            String index = alike.size() == 1 ? "" : "_" + (char) ('a' + alike.indexOf(name));
            symbols.put(name, Expr.name(letters(name) + index));
        }
        return expression.substitute(symbols);
    }

    /** A matrix gets its capital, and a gain is G. */
    private String letters(String name) {
        String id = QuantityName.parse(name).id();
        String usual = id.equals("gain_dbi") ? "G" : id.matches("z|[zys]\\d\\d") ? id.toUpperCase(Locale.ROOT) : id;
        return parameters.contains(usual) ? id : usual;
    }
}
