package org.coldbench.ui.fitting;

import org.coldbench.core.Numbers;
import org.coldbench.fitting.RelativeError;

/** Words and numbers as the Fit view shows them. */
final class Sentences {
    private static final int R2_DECIMALS = 5;

    private Sentences() {}

    /** A message as a sentence. One that begins with a name, whose case matters, keeps its first letter. */
    static String of(String message) {
        boolean word = message.matches(
                "(?s)(the|there|this|an|no|not|none|only|with|give|every|coefficient|a (value|filter|comma)) .*");
        String text = word ? Character.toUpperCase(message.charAt(0)) + message.substring(1) : message;
        return text.matches("(?s).*[.?]") ? text : text + ".";
    }

    static String number(double value, int digits) {
        return Double.isFinite(value) ? Numbers.rounded(value, digits) : "–";
    }

    static String r2(double value) {
        return value > -1 ? Numbers.fixed(value, R2_DECIMALS) : number(value, 2);
    }

    static String relative(RelativeError error) {
        return "Relative error: median " + number(error.median(), 2) + ", 95% " + number(error.p95(), 2) + ", worst "
                + number(error.worst(), 2);
    }
}
