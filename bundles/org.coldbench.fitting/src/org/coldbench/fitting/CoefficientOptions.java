package org.coldbench.fitting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.coldbench.core.InputException;
import org.coldbench.core.Suggestions;
import org.coldbench.formula.Expr;
import org.coldbench.formula.FormulaException;

/** Starts, fixed values and bounds as a user types them, which take the place of a model's own. Immutable. */
public final class CoefficientOptions {
    /** Changes nothing. */
    public static final CoefficientOptions NONE = parse("", "", "");

    private record Range(double lower, double upper) {}

    private final Map<String, Double> starts = new LinkedHashMap<>();
    private final Map<String, Double> fixed = new LinkedHashMap<>();
    private final Map<String, Range> bounds = new LinkedHashMap<>();
    private final Set<String> names = new LinkedHashSet<>();

    private CoefficientOptions() {}

    /**
     * Reads three lists, of which any may be empty. Values are constant expressions.
     *
     * @param starts such as {@code a=1, p=pi/2}
     * @param fixed likewise
     * @param bounds such as {@code p=0:2*pi, a=0:}, where an end that is left out is open
     * @throws InputException if a list is malformed, or the lists contradict each other
     */
    public static CoefficientOptions parse(String starts, String fixed, String bounds) {
        CoefficientOptions options = new CoefficientOptions();
        assignments(starts).forEach((name, text) -> options.starts.put(name, number(name, text)));
        assignments(fixed).forEach((name, text) -> options.fixed.put(name, number(name, text)));
        assignments(bounds).forEach((name, text) -> options.bounds.put(name, range(name, text)));
        options.names.addAll(options.starts.keySet());
        for (String name : options.fixed.keySet()) {
            if (!options.names.add(name)) {
                throw new InputException("'" + name + "' cannot both be fixed and have a start");
            }
        }
        options.names.addAll(options.bounds.keySet());
        options.names.forEach(name -> options.applyTo(Coefficient.named(name)));
        return options;
    }

    private static Map<String, String> assignments(String list) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String item : list.split(",")) {
            String[] sides = item.split("=", 2);
            String name = sides[0].strip();
            if (item.isBlank()) {
                continue;
            }
            if (sides.length < 2 || !Expr.isName(name)) {
                throw new InputException("'" + item.strip() + "' is not name=value; write a list as a=1.5,b=2");
            }
            if (values.put(name, sides[1].strip()) != null) {
                throw new InputException("'" + name + "' is given twice");
            }
        }
        return values;
    }

    private static double number(String name, String text) {
        try {
            return Expr.parse(text).constantValue();
        } catch (FormulaException e) {
            throw new InputException(name + "=" + text + ": " + e.problem());
        } catch (InputException e) {
            throw new InputException(name + "=" + text + ": " + e.reason());
        }
    }

    private static Range range(String name, String text) {
        String[] ends = text.split(":", -1);
        if (ends.length != 2) {
            throw new InputException(name + "=" + text + ": write bounds as low:high, and leave an open end empty");
        }
        return new Range(
                ends[0].matches("\\s*(-inf)?\\s*") ? Double.NEGATIVE_INFINITY : number(name, ends[0]),
                ends[1].matches("\\s*(inf)?\\s*") ? Double.POSITIVE_INFINITY : number(name, ends[1]));
    }

    /** The coefficients that are mentioned. */
    public Set<String> names() {
        return Collections.unmodifiableSet(names);
    }

    /**
     * The models with these options, each for the coefficients that it has.
     *
     * @throws InputException if a name is in none of their formulas
     */
    public List<CandidateModel> applyTo(List<? extends CandidateModel> models) {
        Set<String> available = new LinkedHashSet<>();
        List<CandidateModel> changed = new ArrayList<>();
        for (CandidateModel model : models) {
            Set<String> own = Expr.parse(model.formula()).names();
            available.addAll(own);
            Map<String, Coefficient> known = new LinkedHashMap<>();
            model.coefficients().forEach(coefficient -> known.put(coefficient.name(), coefficient));
            for (String name : names) {
                if (own.contains(name)) {
                    known.put(name, applyTo(known.getOrDefault(name, Coefficient.named(name))));
                }
            }
            changed.add(DeclaredModel.copyOf(model).withCoefficients(List.copyOf(known.values())));
        }
        for (String name : names) {
            if (!available.contains(name)) {
                throw new InputException(
                        "there is no coefficient '" + name + "'; " + Suggestions.among(name, available));
            }
        }
        return changed;
    }

    /** One coefficient with what these options say of it. */
    public Coefficient applyTo(Coefficient own) {
        String name = own.name();
        if (!names.contains(name)) {
            return own;
        }
        Range range = bounds.getOrDefault(name, new Range(own.lower(), own.upper()));
        Coefficient bounded = Coefficient.named(name).within(range.lower(), range.upper());
        if (fixed.containsKey(name)) {
            return bounded.fixedAt(fixed.get(name));
        }
        if (starts.containsKey(name)) {
            return bounded.startingAt(starts.get(name));
        }
        OptionalDouble start = own.start();
        return start.isPresent()
                ? bounded.startingAt(Math.max(range.lower(), Math.min(range.upper(), start.getAsDouble())))
                : bounded;
    }
}
