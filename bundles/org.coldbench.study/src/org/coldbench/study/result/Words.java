package org.coldbench.study.result;

import java.util.List;
import java.util.Locale;
import org.coldbench.core.Numbers;
import org.coldbench.data.Column;

/** Numbers and lists as they stand in the sentences of results and reports. */
public final class Words {
    /** Enough for any value that a person typed, and few enough to hide the last bits of one that was computed. */
    private static final int TYPED_DIGITS = 6;

    private Words() {}

    /** A whole number with its thousands marked: "31,000". */
    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** A number of things whose plural ends in s: "1 point", "31,000 points". */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** A rounded value with its unit, which may be empty: "−73.1 Ω", "45°". */
    public static String amount(double value, int digits, String unit) {
        return withUnit(Numbers.rounded(value, digits).replace('-', '−').replace("Infinity", "∞"), unit);
    }

    /** A value that a person may have typed, with its unit. */
    public static String amount(double value, String unit) {
        return amount(value, TYPED_DIGITS, unit);
    }

    /** Text that ends in a number, and then a unit, which may be empty. */
    public static String withUnit(String number, String unit) {
        return unit.isEmpty() || unit.equals("°") || unit.equals("%") ? number + unit : number + " " + unit;
    }

    /** A share to two digits: "0.53%". */
    public static String percent(double share) {
        return amount(100 * share, 2, "") + "%";
    }

    /** The value of a parameter: "C = 1.5 λ". */
    public static String setting(Column parameter, double value) {
        return parameter.name() + " = " + amount(value, parameter.unit());
    }

    /** " at " and a point, or nothing where the point is empty. */
    public static String at(String point) {
        return point.isEmpty() ? "" : " at " + point;
    }

    /** "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
