package org.coldbench.study.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coldbench.study.Target;
import org.coldbench.study.Target.Bounds;
import org.coldbench.study.Target.Expectation;

/** Reads a {@code [[target]]} table. */
final class TargetReader {
    private static final double DEFAULT_BUDGET_SECONDS = 30;
    private static final double LONGEST_BUDGET_SECONDS = 86_400;
    private static final int DEFAULT_COEFFICIENTS = 6;
    private static final int MOST_COEFFICIENTS = 20;

    private TargetReader() {}

    static Target read(Fields fields) {
        String quantity =
                fields.require("quantity", "\"abs(z11)\"").text("quantity").orElse("");
        return new Target(
                quantity,
                fields.prose("label").filter(label -> !label.isEmpty()).orElse(quantity),
                fields.prose("unit").orElse(""),
                models(fields),
                fields.flag("library"),
                discovery(fields),
                fields.text("where"),
                fields.text("weights"),
                fields.choice("error", List.of("absolute", "relative", "log")).orElse("absolute"),
                fields.flag("unwrap"),
                fields.tables("refit_on", Fields::parameterValues),
                expectation(fields.table("expect")));
    }

    private static List<Target.Model> models(Fields fields) {
        List<Target.Model> models = new ArrayList<>();
        for (String model : fields.texts("models").orElse(List.of())) {
            models.add(new Target.Model(
                    fields.key("models").child(models.size()),
                    model,
                    "",
                    Map.of(),
                    Map.of(),
                    Map.of(),
                    Expectation.NONE));
        }
        models.addAll(fields.tables("model", TargetReader::model));
        return List.copyOf(models);
    }

    private static Target.Model model(Fields fields) {
        Optional<String> id = fields.text("id");
        Optional<String> formula = fields.text("formula");
        if (fields.has("id") == fields.has("formula")) {
            fields.problem("formula", "a model has either an 'id' or a 'formula'");
        }
        return new Target.Model(
                fields.key(id.isPresent() ? "id" : "formula"),
                id.or(() -> formula).orElse(""),
                fields.prose("name").orElse(""),
                fields.table("start").each(TargetReader::coefficient),
                fields.table("fixed").each(TargetReader::coefficient),
                fields.table("bounds").each(TargetReader::bounds),
                expectation(fields.table("expect")));
    }

    private static Optional<Double> coefficient(Fields fields, String name) {
        return fields.read(name, "a number", Fields::asNumber);
    }

    private static Optional<Bounds> bounds(Fields fields, String name) {
        return fields.read(
                name,
                "a lower and then a higher bound, such as [0, 10] or [0, inf]",
                value -> value instanceof List<?> ends
                                && ends.size() == 2
                                && ends.get(0) instanceof Number low
                                && ends.get(1) instanceof Number high
                                && low.doubleValue() < high.doubleValue()
                        ? new Bounds(low.doubleValue(), high.doubleValue())
                        : null);
    }

    private static Optional<Target.Discovery> discovery(Fields target) {
        Fields fields = target.table("discover");
        Target.Discovery discovery = new Target.Discovery(
                fields.number(
                                "budget",
                                "a positive number of seconds, a day at most",
                                s -> s > 0 && s <= LONGEST_BUDGET_SECONDS)
                        .orElse(DEFAULT_BUDGET_SECONDS),
                fields.integer("max_coefficients", 1, MOST_COEFFICIENTS).orElse(DEFAULT_COEFFICIENTS));
        fields.finish();
        return target.has("discover") ? Optional.of(discovery) : Optional.empty();
    }

    private static Expectation expectation(Fields fields) {
        Expectation expectation = new Expectation(
                fields.number("min_r2", "a number that is at most 1", r2 -> r2 <= 1),
                fields.number("min_holdout_r2", "a number that is at most 1", r2 -> r2 <= 1),
                fields.nonNegative("max_error"));
        fields.finish();
        return expectation;
    }
}
