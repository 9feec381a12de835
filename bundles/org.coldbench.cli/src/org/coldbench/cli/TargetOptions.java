package org.coldbench.cli;

import java.util.function.Function;
import org.coldbench.core.InputException;
import org.coldbench.fitting.ErrorMeasure;
import org.coldbench.fitting.Target;
import picocli.CommandLine.Option;

/** The options that say which rows are fitted and how their errors count. */
final class TargetOptions {
    @Option(names = "--where", paramLabel = "CONDITION", description = "Use only these rows: 'C < 2 and phi > 0'.")
    String where;

    @Option(names = "--weights", paramLabel = "EXPR", description = "Multiply each row's squared error by this.")
    String weights;

    @Option(
            names = "--sigma",
            paramLabel = "EXPR",
            description = "Each row's standard deviation; its weight is 1/sigma^2.")
    String sigma;

    @Option(names = "--error", paramLabel = "MEASURE", description = "absolute (the default), relative or log.")
    String error = ErrorMeasure.ABSOLUTE.id();

    @Option(names = "--unwrap", description = "The target is a phase: remove its jumps of a whole turn.")
    boolean unwrap;

    @Option(names = "--skip-invalid", description = "Leave out rows with a missing value or a bad weight.")
    boolean skipInvalid;

    Target target(String quantity) {
        Target target = read("--target", quantity, Target::of)
                .withError(ErrorMeasure.named(error))
                .withUnwrap(unwrap)
                .withSkipInvalid(skipInvalid);
        target = where == null ? target : read("--where", where, target::where);
        target = weights == null ? target : read("--weights", weights, target::withWeights);
        return sigma == null ? target : read("--sigma", sigma, target::withSigma);
    }

    /** Reads an option's value, and names the option in any error. */
    static <T> T read(String option, String value, Function<String, T> reader) {
        try {
            return reader.apply(value);
        } catch (InputException e) {
            throw new InputException(option + ": " + e.getMessage());
        }
    }
}
