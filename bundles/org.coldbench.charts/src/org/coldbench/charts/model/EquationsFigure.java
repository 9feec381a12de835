package org.coldbench.charts.model;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.coldbench.charts.Drawing;
import org.coldbench.charts.Figure;
import org.coldbench.charts.Viewpoint;
import org.coldbench.charts.internal.MathBoxes;
import org.coldbench.charts.internal.MathBoxes.Box;
import org.coldbench.charts.internal.Theme;
import org.coldbench.modelling.EquationRow;

/** A formula and its named parts, aligned on their equals signs, in type as large as there is room for. */
public record EquationsFigure(List<EquationRow> rows) implements Figure {
    private static final double LARGEST_EM = 22;
    private static final double MARGIN = 8;

    /** Between rows, in ems. */
    private static final double LEADING = 0.45;

    /** A row's parts before and after the place at which the rows are aligned. */
    private record Line(Box left, Box right) {
        double ascent() {
            return Math.max(left.ascent(), right.ascent());
        }

        double height() {
            return ascent() + Math.max(left.descent(), right.descent()) + LEADING;
        }
    }

    public EquationsFigure {
        rows = List.copyOf(rows);
    }

    @Override
    public String title() {
        return "";
    }

    @Override
    public Drawing draw(Graphics2D g, Rectangle2D area, Viewpoint view) {
        List<Line> lines = lines();
        double before =
                lines.stream().mapToDouble(line -> line.left.width()).max().orElse(0);
        double width = before
                + lines.stream().mapToDouble(line -> line.right.width()).max().orElse(0);
        double height = lines.stream().mapToDouble(Line::height).sum() - LEADING;
        Rectangle2D room = Theme.inset(area, MARGIN, MARGIN, MARGIN, MARGIN);
        double em = Math.max(0, Math.min(LARGEST_EM, Math.min(room.getWidth() / width, room.getHeight() / height)));
        double x = room.getCenterX() + em * (before - width / 2);
        double top = room.getCenterY() - em * height / 2;
        for (Line line : lines) {
            double y = top + em * line.ascent();
            paint(g, line.left, x - em * line.left.width(), y, em);
            paint(g, line.right, x, y, em);
            top += em * line.height();
        }
        return Drawing.INERT;
    }

    private List<Line> lines() {
        MathBoxes boxes = new MathBoxes();
        List<Line> lines = new ArrayList<>();
        int equations = 0;
        for (EquationRow row : rows) {
            List<Box> left = new ArrayList<>();
            List<Box> right = new ArrayList<>(List.of(boxes.typeset(row.right())));
            if (row.left().isPresent()) {
                left.add(boxes.word(equations++ == 1 ? "where   " : " "));
                left.add(boxes.typeset(row.left().get()));
                left.add(boxes.operator(row.joint()));
            } else if (!row.joint().isEmpty()) {
                right.addAll(0, List.of(boxes.sign(row.joint()), boxes.space()));
            }
            lines.add(new Line(boxes.row(left), boxes.row(right)));
        }
        return lines;
    }

    private static void paint(Graphics2D g, Box box, double x, double y, double em) {
        Theme.fill(g, new AffineTransform(em, 0, 0, em, x, y).createTransformedShape(box.ink()), Theme.INK);
    }
}
