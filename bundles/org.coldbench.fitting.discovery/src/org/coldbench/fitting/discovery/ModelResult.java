package org.coldbench.fitting.discovery;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coldbench.core.Numbers;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.CheckedError;
import org.coldbench.fitting.Region;
import org.coldbench.formula.Expr;

/**
 * The formulas that were found for a {@link ModelProblem}.
 *
 * @param floor of the error |f − y| / (|y| + floor)
 * @param formulas at least one, with ever more coefficients
 * @param points the inputs at each point of the check. The uniformly random ones come first.
 * @param errors the recommended formula's at those points; the array must not be changed
 * @param solves how many points were tried in all
 * @param unsolved how many of them had no solution, and were passed over
 */
public record ModelResult(
        Region region,
        double floor,
        List<CheckedFormula> formulas,
        Dataset points,
        double[] errors,
        int solves,
        int unsolved) {
    /** The format of {@link #toJson()}. */
    public static final int FORMAT_VERSION = 1;

    private static final MathContext STATED = new MathContext(2, RoundingMode.CEILING);

    /** Copies the list. */
    public ModelResult {
        formulas = List.copyOf(formulas);
    }

    /** The last formula, beyond which more coefficients buy little. */
    public CheckedFormula recommended() {
        return formulas.get(formulas.size() - 1);
    }

    /** An error for a person: to two digits, rounded up. */
    public static String stated(double error) {
        return Numbers.rounded(
                Double.isFinite(error) ? BigDecimal.valueOf(error).round(STATED).doubleValue() : error, 2);
    }

    /** The definition of the error, for a person. */
    public String measure() {
        Expr target = recommended().model().target().quantity();
        String y = target instanceof Expr.Name ? target.toString() : "y";
        return "|formula - " + y + "| / (|" + y + "| + " + Numbers.exact(floor) + ")";
    }

    /** Sentences on what the errors mean, and on where the recommended formula is worst. */
    public List<String> explanation() {
        CheckedError error = recommended().error();
        List<String> sentences = new ArrayList<>(List.of(
                "The error is " + measure() + ".",
                "The median and the 95th percentile are from " + error.points() + " random solves that no fit saw.",
                "A hunt over the whole range, edges and corners too, found the worst at " + error.worstPlace(4) + "."));
        if (!recommended().minimax()) {
            sentences.add("No short formula follows all of this range, so this one is fitted to the typical points.");
        }
        if (unsolved > 0) {
            sentences.add("At " + unsolved + " of " + solves
                    + " points there was no solution, and nothing is checked there.");
        }
        return sentences;
    }

    /** The object that {@code coldbench model --json} prints. */
    public Map<String, Object> toJson() {
        Map<String, Object> ranges = new LinkedHashMap<>();
        region.sides().forEach(side -> ranges.put(side.name(), List.of(side.low(), side.high())));
        List<Object> models = new ArrayList<>();
        for (CheckedFormula formula : formulas) {
            Map<String, Object> model = formula.model().toJson(formula == recommended());
            model.put("error", formula.error().toJson());
            model.put("fitted_for", formula.minimax() ? "worst" : "typical");
            models.add(model);
        }
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("format_version", FORMAT_VERSION);
        object.put("target", recommended().model().target().quantity().toString());
        object.put("inputs", region.names());
        object.put("ranges", ranges);
        object.put("error_floor", floor);
        object.put("solves", solves);
        object.put("unsolved", unsolved);
        object.put("explanation", explanation());
        object.put("models", models);
        return object;
    }
}
