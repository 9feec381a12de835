package org.coldbench.data.internal;

import com.fasterxml.jackson.core.io.NumberInput;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** What both readers do to a piece of a user's text. */
public final class Texts {
    private static final Pattern INVISIBLE = Pattern.compile("\u001B\\[[\\d;]*+m|[\\p{Cf}\\p{Cc}&&[^\\s]]");
    private static final Pattern RAISED_DIGITS = Pattern.compile("(?<=\\d)(?=[⁰¹²³⁴⁵⁶⁷⁸⁹⁻¼½¾])");
    private static final int LONGEST_QUOTE = 40;

    private Texts() {}

    /** The text with plain spaces, digits and minus signs, without what is invisible, and stripped. */
    public static String plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~' || text.charAt(i) < ' ' && text.charAt(i) != '\t') {
                // Normalising would make 102 of 10², so the two parts are kept apart.
                String visible = RAISED_DIGITS
                        .matcher(INVISIBLE.matcher(text).replaceAll(""))
                        .replaceAll("^");
                return Normalizer.normalize(visible, Normalizer.Form.NFKC)
                        .replace('−', '-')
                        .replace('–', '-')
                        .strip();
            }
        }
        return text.strip();
    }

    /** The value of a decimal number with a point, or NaN. Java's own forms, such as {@code 1f}, are not numbers. */
    public static double number(String text) {
        boolean digit = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean sign = (c == '-' || c == '+') && (i == 0 || (text.charAt(i - 1) | ' ') == 'e');
            if (c >= '0' && c <= '9') {
                digit = true;
            } else if (c != '.' && !sign && !(digit && (c | ' ') == 'e')) {
                return Double.NaN;
            }
        }
        try {
            return digit ? NumberInput.parseDouble(text, true) : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** The text in quotes for a message: on one line, and cut short if it is long. */
    public static String quoted(String text) {
        String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + cut.strip().replaceAll("\\p{Cc}+", " ") + "'";
    }
}
