package org.coldbench.charts.internal;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.coldbench.formula.Markup;

/** Typesets a formula as boxes that stand on a baseline, after the rules of TeX. All lengths are in ems. */
public final class MathBoxes implements Markup<MathBoxes.Box> {
    private static final Font SERIF = Pen.firstInstalled(Font.SERIF, "Liberation Serif", "Times New Roman");

    /** Glyphs are measured at this size, at which their outlines are not rounded. */
    private static final float EM = 100;

    /** The height of a minus sign and a fraction bar above the baseline. */
    private static final double AXIS = 0.26;

    private static final double SCRIPT = 0.72;
    private static final double RULE = 0.05;
    private static final double CLEARANCE = 0.14;
    private static final double OPERATOR_SPACE = 0.24;

    /**
     * A piece of a formula.
     *
     * @param ink its outline, with the origin at the left end of its baseline and y downwards
     * @param parts the pieces of a row, between which a line may break; otherwise empty
     * @param breaks whether a new line may start with this piece
     */
    public record Box(Shape ink, double width, double ascent, double descent, List<Box> parts, boolean breaks) {
        Box(Shape ink, double width, double ascent, double descent) {
            this(ink, width, ascent, descent, List.of(), false);
        }
    }

    @Override
    public Box variable(String name) {
        return glyphs(name, Font.ITALIC);
    }

    @Override
    public Box word(String text) {
        return glyphs(text, Font.PLAIN);
    }

    @Override
    public Box number(String digits) {
        return word(digits);
    }

    @Override
    public Box operator(String symbol) {
        Box box = row(List.of(gap(OPERATOR_SPACE), word(symbol), gap(OPERATOR_SPACE)));
        return new Box(box.ink, box.width, box.ascent, box.descent, List.of(), "+−=".contains(symbol));
    }

    @Override
    public Box sign(String symbol) {
        return symbol.equals(",") ? row(List.of(word(symbol), space())) : word(symbol);
    }

    @Override
    public Box space() {
        return gap(0.17);
    }

    @Override
    public Box row(List<Box> pieces) {
        Path2D ink = new Path2D.Double();
        List<Box> parts = new ArrayList<>();
        double width = 0;
        double ascent = 0;
        double descent = 0;
        for (Box piece : pieces) {
            put(ink, piece, width, 0, 1);
            width += piece.width;
            ascent = Math.max(ascent, piece.ascent);
            descent = Math.max(descent, piece.descent);
            parts.addAll(piece.parts.isEmpty() ? List.of(piece) : piece.parts);
        }
        return new Box(ink, width, ascent, descent, parts, false);
    }

    @Override
    public Box fraction(Box numerator, Box denominator) {
        double width = Math.max(numerator.width, denominator.width) + 0.4;
        double up = AXIS + CLEARANCE + Math.max(0.1, numerator.descent);
        double down = CLEARANCE - AXIS + Math.max(0.7, denominator.ascent);
        Path2D ink = new Path2D.Double(new Rectangle2D.Double(0.1, -AXIS - RULE / 2, width - 0.2, RULE));
        put(ink, numerator, (width - numerator.width) / 2, -up, 1);
        put(ink, denominator, (width - denominator.width) / 2, down, 1);
        return new Box(ink, width, up + numerator.ascent, down + denominator.descent);
    }

    @Override
    public Box power(Box base, Box exponent) {
        return script(base, exponent, -Math.max(Math.max(0.4, base.ascent - 0.32), SCRIPT * exponent.descent + 0.2));
    }

    @Override
    public Box subscript(Box base, Box index) {
        return script(base, index, 0.2);
    }

    @Override
    public Box root(Box radicand) {
        double top = -Math.max(0.6, radicand.ascent) - CLEARANCE;
        double bottom = radicand.descent + 0.08;
        double hook = Math.max(bottom - 0.5, (top + bottom) / 2);
        double indent = 0.66;
        Path2D sign = new Path2D.Double();
        sign.moveTo(0.06, hook + 0.07);
        sign.lineTo(0.17, hook);
        sign.lineTo(0.34, bottom);
        sign.lineTo(indent - 0.08, top);
        sign.lineTo(indent + radicand.width + 0.05, top);
        Path2D ink = outline(sign);
        put(ink, radicand, indent, 0, 1);
        return new Box(ink, indent + radicand.width + 0.12, RULE - top, bottom);
    }

    @Override
    public Box fenced(String open, Box body, String close) {
        double half = Math.max(0.46, Math.max(body.ascent - AXIS, body.descent + AXIS) + 0.04);
        return row(List.of(delimiter(open, half), body, delimiter(close, half)));
    }

    /** A delimiter that reaches {@code half} above and below the axis. Those that close are mirror images. */
    private static Box delimiter(String symbol, double half) {
        double top = -AXIS - half;
        double bottom = -AXIS + half;
        double width = symbol.equals("|") ? 0.28 : Math.min(0.55, 0.24 + 0.22 * half);
        Path2D ink = new Path2D.Double();
        if ("()".contains(symbol)) {
            double tip = width - 0.04;
            double belly = 0.14 - tip;
            ink.moveTo(tip, top);
            ink.quadTo(belly, -AXIS, tip, bottom);
            ink.lineTo(tip + 0.015, bottom - 0.02);
            ink.quadTo(belly + 0.14, -AXIS, tip + 0.015, top + 0.02);
            ink.closePath();
        } else {
            boolean ceiling = "⌈⌉".contains(symbol);
            ink.moveTo(0.14, ceiling ? bottom : top);
            ink.lineTo(0.14, ceiling ? top : bottom);
            if (!symbol.equals("|")) {
                ink.lineTo(width, ceiling ? top : bottom);
            }
            ink = outline(ink);
        }
        if (")⌋⌉".contains(symbol)) {
            ink.transform(new AffineTransform(-1, 0, 0, 1, width, 0));
        }
        return new Box(ink, width, -top, bottom);
    }

    /** The line may still break within the base, so the script joins only its last part. */
    private Box script(Box base, Box script, double shift) {
        Path2D ink = new Path2D.Double();
        put(ink, script, 0.02, shift, SCRIPT);
        return row(List.of(
                base,
                new Box(
                        ink,
                        SCRIPT * script.width + 0.06,
                        SCRIPT * script.ascent - shift,
                        SCRIPT * script.descent + shift)));
    }

    private static Box glyphs(String text, int style) {
        Font family = SERIF.canDisplayUpTo(text) < 0 ? SERIF : new Font(Font.SERIF, Font.PLAIN, 1);
        GlyphVector glyphs = family.deriveFont(style, EM).createGlyphVector(Pen.METRICS, text);
        Shape ink = AffineTransform.getScaleInstance(1 / EM, 1 / EM).createTransformedShape(glyphs.getOutline());
        Rectangle2D bounds = ink.getBounds2D();
        // Italic letters lean out of their cells at both ends.
        double lead = Math.max(0, -bounds.getX() - 0.04);
        double width = Math.max(glyphs.getLogicalBounds().getWidth() / EM, bounds.getMaxX());
        return new Box(
                AffineTransform.getTranslateInstance(lead, 0).createTransformedShape(ink),
                lead + width,
                -bounds.getY(),
                Math.max(0, bounds.getMaxY()));
    }

    private static Box gap(double width) {
        return new Box(new Path2D.Double(), width, 0, 0);
    }

    private static Path2D outline(Shape line) {
        Shape large = AffineTransform.getScaleInstance(EM, EM).createTransformedShape(line);
        return new Path2D.Double(
                Theme.solid(RULE * EM).createStrokedShape(large), AffineTransform.getScaleInstance(1 / EM, 1 / EM));
    }

    private static void put(Path2D ink, Box box, double x, double y, double scale) {
        ink.append(box.ink.getPathIterator(new AffineTransform(scale, 0, 0, scale, x, y)), false);
    }
}
