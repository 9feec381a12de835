package org.coldbench.ui.internal.study;

import static org.coldbench.ui.internal.study.ValueType.ASSIGNMENTS;
import static org.coldbench.ui.internal.study.ValueType.FLAG;
import static org.coldbench.ui.internal.study.ValueType.LINES;
import static org.coldbench.ui.internal.study.ValueType.LIST;
import static org.coldbench.ui.internal.study.ValueType.NUMBER;
import static org.coldbench.ui.internal.study.ValueType.TEXT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.coldbench.geometry.Parameter;
import org.coldbench.study.Figure;
import org.coldbench.study.Key;
import org.coldbench.study.StudyDocument;

/** The lists of a study file, with the fields of one entry of each. */
enum EntryKind {
    TARGET("target", "Targets", "Quantities to fit, and the models that compete for each.") {
        @Override
        String caption(Entry entry) {
            return entry.text("quantity");
        }

        @Override
        Map<String, Object> fresh(Inspection study) {
            return table("quantity", QUANTITY, "library", true);
        }

        @Override
        List<Field> fields(Entry entry, Inspection study) {
            Key expect = entry.key.child("expect");
            return List.of(
                    entry.field("Quantity", "quantity", TEXT, "a formula in the columns, such as " + QUANTITY),
                    entry.field("Unit", "unit", TEXT, ""),
                    entry.field("Models", "models", LINES, "A registered model or a formula on each line")
                            .withChoices(study.installed().models()),
                    entry.field("Also try the general library of formulas", "library", FLAG, ""),
                    entry.field("Only rows where", "where", TEXT, "all rows"),
                    entry.field("Error", "error", TEXT, "absolute").withChoices(List.of("absolute", "relative", "log")),
                    entry.field("Unwrap it as a phase", "unwrap", FLAG, ""),
                    Field.of("Expect R² above", expect.child("min_r2"), NUMBER, "no limit"),
                    Field.of("Expect error below", expect.child("max_error"), NUMBER, "no limit"));
        }
    },

    MODEL("model", "Checked models", "Formulas or numerical models that are checked against the solver.") {
        @Override
        String caption(Entry entry) {
            return entry.text("target")
                    + (entry.text("tolerance").isEmpty() ? "" : " within " + entry.text("tolerance"));
        }

        @Override
        Map<String, Object> fresh(Inspection study) {
            return study.document().get(Key.of("data")).isPresent()
                    ? table("target", "z", "tolerance", 0.01)
                    : table("target", "z11");
        }

        @Override
        List<Field> fields(Entry entry, Inspection study) {
            return List.of(
                    entry.field("Quantity", "target", TEXT, "such as z11; with a tolerance, z is the whole matrix"),
                    entry.field("Ranges", "ranges", ASSIGNMENTS, "the sweep's, or name=low:high"),
                    entry.field("Most coefficients", "max_coefficients", NUMBER, "12"),
                    entry.field("Tolerance", "tolerance", NUMBER, "none: find a formula"),
                    entry.field("Seconds", "budget", NUMBER, "120"));
        }
    },

    FIGURE("figure", "Figures", "The figures of the report.") {
        @Override
        String caption(Entry entry) {
            return (entry.text("kind") + " " + entry.text("quantity")).strip()
                    + (entry.text("x").isEmpty() ? "" : " over " + entry.text("x"))
                    + (entry.text("y").isEmpty() ? "" : " and " + entry.text("y"));
        }

        @Override
        Map<String, Object> fresh(Inspection study) {
            return table("kind", "curve", "quantity", firstQuantity(study), "x", firstParameter(study));
        }

        @Override
        List<Field> fields(Entry entry, Inspection study) {
            List<String> kinds = Stream.of(Figure.Kind.values())
                    .map(kind -> kind.name().toLowerCase(Locale.ROOT))
                    .toList();
            List<Field> fields = new ArrayList<>();
            fields.add(entry.field("Kind", "kind", TEXT, "").withChoices(kinds));
            fields.add(entry.field("Caption", "caption", ValueType.PROSE, ""));
            entry.offer(fields, entry.field("Quantity", "quantity", TEXT, ""), "curve", "heatmap", "surface", "parity");
            entry.offer(
                    fields,
                    entry.field("Along x", "x", TEXT, "").withChoices(names(study)),
                    "curve",
                    "heatmap",
                    "surface");
            entry.offer(fields, entry.field("Along y", "y", TEXT, "").withChoices(names(study)), "heatmap", "surface");
            entry.offer(
                    fields,
                    entry.field("A curve for each", "family", TEXT, "one curve").withChoices(names(study)),
                    "curve");
            fields.add(entry.field("At", "at", ASSIGNMENTS, AT_HINT));
            entry.offer(
                    fields, entry.field("Logarithmic scale", "log", FLAG, ""), "curve", "heatmap", "surface", "parity");
            entry.offer(fields, entry.field("Shade the 95% confidence band", "band", FLAG, ""), "curve");
            return fields;
        }
    },

    CLAIM("claim", "Claims", "Statements that each run checks with a number.") {
        @Override
        String caption(Entry entry) {
            return entry.text("text");
        }

        @Override
        Map<String, Object> fresh(Inspection study) {
            return table(
                    "text",
                    firstQuantity(study) + " grows with " + firstParameter(study) + ".",
                    "kind",
                    "grows",
                    "quantity",
                    firstQuantity(study),
                    "parameter",
                    firstParameter(study));
        }

        @Override
        List<Field> fields(Entry entry, Inspection study) {
            List<Field> fields = new ArrayList<>();
            fields.add(entry.field("Statement", "text", TEXT, ""));
            fields.add(entry.field("Quantity", "quantity", TEXT, ""));
            fields.add(entry.field("Kind", "kind", TEXT, "")
                    .withChoices(List.of(
                            "equal",
                            "zero",
                            "grows",
                            "falls",
                            "independent",
                            "peaks",
                            "dips",
                            "crosses_zero",
                            "within",
                            "limit")));
            entry.offer(fields, entry.field("Equal to", "to", TEXT, ""), "equal");
            entry.offer(
                    fields,
                    entry.field("Parameter", "parameter", TEXT, "").withChoices(names(study)),
                    "grows",
                    "falls",
                    "peaks",
                    "dips",
                    "crosses_zero",
                    "limit");
            entry.offer(
                    fields, entry.field("Parameters", "parameters", LIST, "").withChoices(names(study)), "independent");
            entry.offer(
                    fields,
                    entry.field("Near", "near", LIST, "values of the parameter"),
                    "peaks",
                    "dips",
                    "crosses_zero");
            entry.offer(fields, entry.field("At least", "at_least", NUMBER, "no limit"), "within", "limit");
            entry.offer(fields, entry.field("At most", "at_most", NUMBER, "no limit"), "within", "limit");
            fields.add(entry.field("At", "at", ASSIGNMENTS, AT_HINT));
            fields.add(entry.field("Tolerance", "tolerance", NUMBER, "default"));
            fields.add(entry.field("The run fails unless it holds", "required", FLAG, ""));
            return fields;
        }
    };

    /** Every antenna has a first port. */
    private static final String QUANTITY = "abs(z11)";

    private static final String AT_HINT = "the sweep's values, or name=values";

    private final Key key;
    private final String title;
    private final String purpose;

    EntryKind(String key, String title, String purpose) {
        this.key = Key.of(key);
        this.title = title;
        this.purpose = purpose;
    }

    /** One entry of a list, in a document. */
    record Entry(StudyDocument document, Key key) {
        String text(String name) {
            return document.get(key.child(name)).map(TEXT::show).orElse("");
        }

        Field field(String label, String name, ValueType type, String hint) {
            return Field.of(label, key.child(name), type, hint);
        }

        /** Adds a field that only some kinds have, and also where it is left over from another kind, to be cleared. */
        void offer(List<Field> fields, Field field, String... kinds) {
            if (List.of(kinds).contains(text("kind"))
                    || document.get(field.key()).isPresent()) {
                fields.add(field);
            }
        }
    }

    /** What stands for an entry in its list. */
    abstract String caption(Entry entry);

    /** A new entry that is sound as it is. */
    abstract Map<String, Object> fresh(Inspection study);

    abstract List<Field> fields(Entry entry, Inspection study);

    Key key() {
        return key;
    }

    String title() {
        return title;
    }

    String purpose() {
        return purpose;
    }

    Entry entry(StudyDocument document, int index) {
        return new Entry(document, key.child(index));
    }

    private static List<String> names(Inspection study) {
        return study.parameters().stream().map(Parameter::name).toList();
    }

    private static String firstParameter(Inspection study) {
        return Stream.concat(Inspection.sweptNames(study.document()).stream(), names(study).stream())
                .findFirst()
                .orElse("");
    }

    private static String firstQuantity(Inspection study) {
        return study.document()
                .get(Key.of("target", 0, "quantity"))
                .map(TEXT::show)
                .orElse(QUANTITY);
    }

    private static Map<String, Object> table(Object... namesAndValues) {
        Map<String, Object> table = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            table.put(namesAndValues[i].toString(), namesAndValues[i + 1]);
        }
        return table;
    }
}
