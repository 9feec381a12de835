package org.coldbench.formula;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a formula into numbers, names and symbols. */
final class Lexer {
    enum Kind {
        NUMBER,
        NAME,
        SYMBOL,
        END
    }

    /** A symbol's text is its usual spelling, however it was typed. */
    record Token(Kind kind, String text, int start, int end) {
        boolean is(String symbol) {
            return kind == Kind.SYMBOL && text.equals(symbol);
        }
    }

    private static final Pattern NUMBER = Pattern.compile("(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*+");
    private static final Pattern SYMBOL = Pattern.compile("\\*\\*|&&|\\|\\||[<>=!]=|[-+*/^()\\[\\],<>=−×·÷≤≥≠]");
    private static final Set<String> WORDS = Set.of("and", "or", "not", "pi", "j");

    /** Other languages' operators, and the signs that come with a formula pasted from a paper. */
    private static final Map<String, String> SPELLINGS = Map.ofEntries(
            Map.entry("**", "^"),
            Map.entry("&&", "and"),
            Map.entry("||", "or"),
            Map.entry("−", "-"),
            Map.entry("×", "*"),
            Map.entry("·", "*"),
            Map.entry("÷", "/"),
            Map.entry("≤", "<="),
            Map.entry("≥", ">="),
            Map.entry("≠", "!="),
            Map.entry("π", "pi"));

    private final String text;
    private int position;

    Lexer(String text) {
        this.text = text;
    }

    static boolean isName(String text) {
        return NAME.matcher(text).matches() && !WORDS.contains(SPELLINGS.getOrDefault(text, text));
    }

    Token next() {
        while (position < text.length() && isSpace(text.charAt(position))) {
            position++;
        }
        if (position == text.length()) {
            return new Token(Kind.END, "", position, position);
        }
        int start = position;
        if (take(NUMBER)) {
            return new Token(Kind.NUMBER, text.substring(start, position), start, position);
        }
        if (take(NAME) || take(SYMBOL)) {
            String found = text.substring(start, position);
            return new Token(
                    isName(found) ? Kind.NAME : Kind.SYMBOL, SPELLINGS.getOrDefault(found, found), start, position);
        }
        int character = text.codePointAt(start);
        throw new FormulaException(unexpected(character), text, start, start + Character.charCount(character));
    }

    private static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }

    private boolean take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        boolean found = matcher.lookingAt();
        if (found) {
            position = matcher.end();
        }
        return found;
    }

    private static String unexpected(int character) {
        String shown = Character.isISOControl(character) || Character.getType(character) == Character.FORMAT
                ? "the invisible character U+" + Integer.toHexString(character)
                : "'" + Character.toString(character) + "'";
        String hint =
                switch (character) {
                    case '|' -> "; write abs(x) for a magnitude, and 'or' between conditions";
                    case '&' -> "; write 'and' between conditions";
                    case '²', '³' -> "; write a power as x^2";
                    case '°' -> "; write rad(x) for an angle in degrees";
                    case '{', '}' -> "; use round brackets";
                    default -> "";
                };
        return shown + " has no meaning in a formula" + hint;
    }
}
