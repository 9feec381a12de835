package org.coldbench.formula;

import java.util.regex.Pattern;

/** The ways in which a formula can be written out. */
public enum Notation {
    /** Coldbench's own syntax, which {@link Expr#parse} reads back. */
    TEXT,

    /** LaTeX for math mode, without delimiters. It needs no package. */
    LATEX,

    /** One MathML {@code <math>} element, which browsers typeset without a script. */
    MATHML,

    /** One Python expression in {@code np} and the names. A reserved name gains an underscore: {@code lambda_}. */
    NUMPY,

    /** An element-wise anonymous function of the names, for MATLAB and Octave: {@code @(x) 2.*x}. */
    MATLAB,

    /**
     * A class {@code Model} that needs only the JDK. Its static method {@code value} takes the names in order of first
     * appearance, and returns a {@code double}, or {@code {re, im}} for a complex formula.
     */
    JAVA;

    /** Writes a formula. Numbers keep every digit. */
    public String print(Expr expr) {
        return switch (this) {
            case TEXT -> new TextPrinter().print(expr);
            case LATEX -> new LatexMarkup().typeset(expr);
            case MATHML -> MathMlMarkup.element(new MathMlMarkup().typeset(expr));
            case NUMPY -> new NumpyPrinter(expr).print(expr);
            case MATLAB -> new MatlabPrinter(expr).function();
            case JAVA -> new JavaPrinter(expr).source();
        };
    }

    /** Writes {@code left = right} in {@link #TEXT}, {@link #LATEX} or {@link #MATHML}. Code gives only the right. */
    public String equation(Expr left, Expr right) {
        return switch (this) {
            case TEXT -> print(left) + " = " + print(right);
            case LATEX, MATHML -> print(new Expr.Binary(Operator.EQUAL, left, right));
            default -> print(right);
        };
    }

    /**
     * Any text as LaTeX for text mode that needs no package. Cyrillic is romanised, and a character that LaTeX's own fonts
     * lack is shown by its number.
     */
    public static String latexText(String text) {
        return LatexText.of(text);
    }

    /**
     * Any text in printable ASCII, for a one-line comment or a string in Python, MATLAB, Java, LaTeX or SPICE. Greek letters are
     * spelled out, and other letters shown by their numbers. What could end the comment or the string is a question mark, and
     * so is the sign after "coding", from which Python would take the file's encoding.
     */
    public static String codeText(String text) {
        return Pattern.compile("[\\p{L}&&[^ -~]]")
                .matcher(text)
                .replaceAll(letter -> Identifiers.ascii(letter.group()))
                .replaceAll("[^ -~]|[\"'\\\\]|(?<=coding)[:=]", "?");
    }
}
