package org.coldbench.charts;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.coldbench.charts.internal.MathBoxes;
import org.coldbench.charts.internal.MathBoxes.Box;
import org.coldbench.charts.internal.Theme;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Operator;

/** A typeset formula. Where it is too wide it breaks before a + or −, and where that is not enough it shrinks. */
public record FormulaFigure(Expr formula) implements Figure {
    private static final double LARGEST_EM = 20;
    private static final double SMALLEST_EM = 4;
    private static final double MARGIN = 6;
    private static final double LEADING = 0.3;

    /** One line in smaller type reads better than two, down to this size. */
    private static final double SMALLEST_UNBROKEN_EM = 16;

    /** The equation {@code left = right}. */
    public static FormulaFigure equation(Expr left, Expr right) {
        return new FormulaFigure(new Expr.Binary(Operator.EQUAL, left, right));
    }

    @Override
    public String title() {
        return "";
    }

    @Override
    public Drawing draw(Graphics2D g, Rectangle2D area, Viewpoint view) {
        Rectangle2D room = Theme.inset(area, MARGIN, MARGIN, MARGIN, MARGIN);
        Box whole = new MathBoxes().typeset(formula);
        double em = LARGEST_EM;
        List<Box> lines = List.of(whole);
        while (em > SMALLEST_EM && (em * width(lines) > room.getWidth() || em * height(lines) > room.getHeight())) {
            em *= 0.96;
            lines = em > SMALLEST_UNBROKEN_EM ? List.of(whole) : broken(whole, room.getWidth() / em);
        }
        double y = room.getCenterY() - em * height(lines) / 2;
        for (int i = 0; i < lines.size(); i++) {
            Box line = lines.get(i);
            double x = room.getCenterX() + em * (i == 0 ? -width(lines) / 2 : width(lines) / 2 - line.width());
            y += em * line.ascent();
            Theme.fill(g, new AffineTransform(em, 0, 0, em, x, y).createTransformedShape(line.ink()), Theme.INK);
            y += em * (line.descent() + LEADING);
        }
        return Drawing.INERT;
    }

    /** Fills each line as far as it can. */
    private static List<Box> broken(Box whole, double room) {
        List<Box> parts = whole.parts();
        List<Box> lines = new ArrayList<>();
        int start = 0;
        int lastBreak = 0;
        double used = 0;
        for (int i = 0; i < parts.size(); i++) {
            lastBreak = parts.get(i).breaks() ? i : lastBreak;
            used += parts.get(i).width();
            if (used > room && lastBreak > start) {
                lines.add(new MathBoxes().row(parts.subList(start, lastBreak)));
                used -= lines.get(lines.size() - 1).width();
                start = lastBreak;
            }
        }
        lines.add(start == 0 ? whole : new MathBoxes().row(parts.subList(start, parts.size())));
        return lines;
    }

    private static double width(List<Box> lines) {
        return lines.stream().mapToDouble(Box::width).max().orElse(0);
    }

    private static double height(List<Box> lines) {
        return lines.stream()
                        .mapToDouble(line -> line.ascent() + line.descent() + LEADING)
                        .sum()
                - LEADING;
    }
}
