package org.coldbench.modelling;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Markup;

/**
 * Estimates how wide TeX sets a formula in Computer Modern at 10 pt. A piece gives its width in points for each of TeX's
 * four styles, from 0 for display to 3 for the smallest script.
 */
final class TexWidths implements Markup<IntToDoubleFunction> {
    /** Small type is cut wider than its size alone would make it. */
    private static final double[] SCALES = {1, 1, 0.8, 0.69};

    private static final int SCRIPT = 2;
    private static final double DIGIT = 5;
    private static final double POINT = 2.8;
    private static final double SMALL_LETTER = 5.4;
    private static final double WIDE_LETTER = 8.3;

    /** A name of several letters is in text italic, which is narrower. */
    private static final double TEXT_ITALIC = 0.88;

    private static final double OPERATOR = 7.8;
    private static final double THIN_SPACE = 1.7;
    private static final double OPERATOR_SPACES = 4.5;
    private static final double FRACTION_SPACES = 2.4;
    private static final double RADICAL = 10;

    /** Between that of a bracket on one line and of one that spans a fraction. */
    private static final double BRACKET = 5.5;

    private TexWidths() {}

    /** The width of a displayed formula, in points. */
    static double of(Expr formula) {
        return new TexWidths().typeset(formula).applyAsDouble(0);
    }

    private static IntToDoubleFunction glyphs(double points) {
        return style -> points * SCALES[style];
    }

    private static IntToDoubleFunction spaced(IntToDoubleFunction piece, double points) {
        return style -> piece.applyAsDouble(style) + (style < SCRIPT ? points : 0);
    }

    @Override
    public IntToDoubleFunction variable(String name) {
        return glyphs(name.codePoints()
                        .mapToDouble(c -> Character.isUpperCase(c) || c == 'm' || c == 'w' ? WIDE_LETTER : SMALL_LETTER)
                        .sum()
                * (name.length() > 1 ? TEXT_ITALIC : 1));
    }

    @Override
    public IntToDoubleFunction word(String text) {
        return glyphs(DIGIT * text.length());
    }

    @Override
    public IntToDoubleFunction number(String digits) {
        return glyphs(digits.chars().mapToDouble(c -> c == '.' ? POINT : DIGIT).sum());
    }

    @Override
    public IntToDoubleFunction operator(String symbol) {
        return spaced(glyphs(OPERATOR), OPERATOR_SPACES);
    }

    @Override
    public IntToDoubleFunction sign(String symbol) {
        return glyphs(symbol.equals("−") ? OPERATOR : DIGIT);
    }

    @Override
    public IntToDoubleFunction space() {
        return glyphs(THIN_SPACE);
    }

    @Override
    public IntToDoubleFunction row(List<IntToDoubleFunction> pieces) {
        return style ->
                pieces.stream().mapToDouble(piece -> piece.applyAsDouble(style)).sum();
    }

    @Override
    public IntToDoubleFunction fraction(IntToDoubleFunction numerator, IntToDoubleFunction denominator) {
        return style -> FRACTION_SPACES
                + Math.max(numerator.applyAsDouble(smaller(style)), denominator.applyAsDouble(smaller(style)));
    }

    private static int smaller(int style) {
        return Math.min(SCALES.length - 1, style + 1);
    }

    @Override
    public IntToDoubleFunction power(IntToDoubleFunction base, IntToDoubleFunction exponent) {
        return style -> base.applyAsDouble(style) + exponent.applyAsDouble(Math.max(SCRIPT, smaller(style)));
    }

    @Override
    public IntToDoubleFunction subscript(IntToDoubleFunction base, IntToDoubleFunction index) {
        return power(base, index);
    }

    @Override
    public IntToDoubleFunction root(IntToDoubleFunction radicand) {
        return row(List.of(glyphs(RADICAL), radicand));
    }

    @Override
    public IntToDoubleFunction fenced(String open, IntToDoubleFunction body, String close) {
        return spaced(row(List.of(glyphs(2 * BRACKET), body)), THIN_SPACE);
    }
}
