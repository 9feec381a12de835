package org.coldbench.charts;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.coldbench.charts.internal.Pen;
import org.coldbench.charts.internal.Theme;

/** A message in the place of a figure: what to do next, or what went wrong. */
public record Notice(String title, String text) implements Figure {
    private static final double LINE = 19;
    private static final double WIDEST = 460;

    @Override
    public Drawing draw(Graphics2D g, Rectangle2D area, Viewpoint view) {
        Pen pen = Pen.LABEL.in(Theme.MUTED);
        double room = Math.min(WIDEST, area.getWidth() - 24);
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\n")) {
            String line = "";
            for (String word : paragraph.split(" ")) {
                if (!line.isEmpty() && pen.width(line + " " + word) > room) {
                    lines.add(line);
                    line = "";
                }
                line = line.isEmpty() ? word : line + " " + word;
            }
            lines.add(line);
        }
        double y = Math.max(area.getY() + LINE, area.getCenterY() - lines.size() * LINE / 2);
        Pen.TITLE.write(g, Pen.TITLE.shortened(title, room), area.getCenterX(), y - 6, 0.5, 0.5);
        for (String line : lines) {
            y += LINE;
            pen.write(g, pen.shortened(line, room), area.getCenterX(), y, 0.5, 0.5);
        }
        return Drawing.INERT;
    }
}
