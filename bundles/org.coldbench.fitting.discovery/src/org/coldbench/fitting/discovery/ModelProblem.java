package org.coldbench.fitting.discovery;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.coldbench.core.InputException;
import org.coldbench.core.Progress;
import org.coldbench.evaluator.Evaluation;
import org.coldbench.evaluator.Evaluator;
import org.coldbench.fitting.Region;
import org.coldbench.fitting.RelativeError;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Values;

/**
 * A quantity that can be computed at any point of a region, and for which a formula is wanted. The error of a formula
 * f for the value y is |f − y| / (|y| + floor).
 *
 * @param target what the quantity is called
 * @param floor in the quantity's unit; if empty, a tenth of its root mean square over the region, to one digit
 * @param solver from {@code points[input][point]} to the quantity, with NaN at a point that cannot be solved
 */
public record ModelProblem(
        Region region, InputUnits units, Expr target, OptionalDouble floor, Function<double[][], Values> solver) {
    /** Checks the floor. */
    public ModelProblem {
        if (floor.isPresent() && !(floor.getAsDouble() >= 0 && Double.isFinite(floor.getAsDouble()))) {
            throw new InputException("the floor of the error must be a number that is not negative");
        }
    }

    /**
     * The problem of a quantity of an antenna. The floor of an impedance, or of its size or a part of it, is 50 Ω unless
     * one is given.
     *
     * @param evaluator whose inputs are the region's, in its order
     * @param warnings hears the first few different warnings of the solver, and reasons why a point was not solved
     * @throws InputException if the target has an unknown name
     */
    public static ModelProblem of(
            Evaluator evaluator, Region region, Expr target, OptionalDouble floor, Consumer<String> warnings) {
        Evaluator computing = evaluator.computing(List.of(target));
        boolean impedance = RelativeError.isInOhms(target);
        Consumer<String> warn = Evaluation.firstFew(warnings);
        return new ModelProblem(
                region,
                AntennaUnits.of(evaluator.template(), evaluator.held(), region),
                target,
                floor.isEmpty() && impedance ? OptionalDouble.of(RelativeError.FLOOR_OHMS) : floor,
                points -> {
                    Evaluation evaluation = computing.evaluate(points, Progress.NONE);
                    for (int point = 0; point < evaluation.size(); point++) {
                        evaluation.problem(point).ifPresent(problem -> warn.accept("a point is left out: " + problem));
                        evaluation.warnings(point).forEach(warn);
                    }
                    return evaluation.values(target);
                });
    }
}
