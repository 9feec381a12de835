package org.coldbench.ui.fitting;

import java.util.List;
import java.util.Optional;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.DataFormulas;
import org.coldbench.formula.Expr;
import org.coldbench.formula.FormulaException;

/**
 * What to say about a formula while it is typed.
 *
 * @param start the first of the characters at fault
 * @param end the offset after the last; equal to {@code start} if none is
 */
record FormulaCheck(boolean valid, String message, int start, int end) {
    static FormulaCheck of(String text, Dataset data) {
        try {
            Expr formula = Expr.parse(text);
            List<String> coefficients = DataFormulas.coefficients(formula, data);
            List<String> columns = formula.names().stream()
                    .filter(name -> !coefficients.contains(name))
                    .toList();
            Optional<String> miscased = coefficients.stream()
                    .filter(name -> name.length() > 1 || columns.isEmpty())
                    .flatMap(name -> data.names().stream().filter(name::equalsIgnoreCase))
                    .filter(column -> !columns.contains(column))
                    .findFirst();
            String message = "Coefficients: " + listed(coefficients) + ". Columns: " + listed(columns) + ".";
            return new FormulaCheck(
                    true,
                    message
                            + miscased.map(name -> " Did you mean the column " + name + "?")
                                    .orElse(""),
                    0,
                    0);
        } catch (FormulaException e) {
            int start = Math.max(0, Math.min(e.start(), text.stripTrailing().length() - 1));
            return new FormulaCheck(
                    false, Sentences.of(e.problem()), start, Math.min(text.length(), Math.max(start + 1, e.end())));
        }
    }

    private static String listed(List<String> names) {
        return names.isEmpty() ? "none" : String.join(", ", names);
    }
}
