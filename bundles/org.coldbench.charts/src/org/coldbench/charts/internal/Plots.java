package org.coldbench.charts.internal;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;

/**
 * A JFreeChart plot in the house style. JFreeChart lays out and draws the axes and grid; the caller paints the data in
 * bulk, since a renderer's call for each item is too slow for a million of them.
 */
public final class Plots {
    private static final double TICK_SPACING_ACROSS = 70;
    private static final double TICK_SPACING_UP = 42;

    private Plots() {}

    /**
     * One axis of a plot.
     *
     * @param whole whether only whole numbers are marked
     */
    public record Ruler(String caption, Scale scale, boolean whole) {}

    /** Draws axes in {@code area}, calls {@code content} with the rectangle between them, and returns that. */
    public static Rectangle2D draw(
            Graphics2D g, Rectangle2D area, Ruler x, Ruler y, BiConsumer<Graphics2D, Rectangle2D> content) {
        XYPlot plot =
                new XYPlot(
                        new DefaultXYDataset(),
                        new RulerAxis(x, area.getWidth()),
                        new RulerAxis(y, area.getHeight()),
                        new XYLineAndShapeRenderer()) {
                    private static final long serialVersionUID = 1L;

                    @Override
                    public boolean render(
                            Graphics2D g2, Rectangle2D data, int index, PlotRenderingInfo info, CrosshairState state) {
                        g2.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
                        content.accept(g2, data);
                        g2.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_NORMALIZE);
                        return true;
                    }
                };
        plot.setBackgroundPaint(null);
        plot.setOutlinePaint(Theme.MUTED);
        plot.setOutlineStroke(new BasicStroke(1));
        plot.setDomainGridlinePaint(Theme.GRID);
        plot.setRangeGridlinePaint(Theme.GRID);
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(8, 4, 2, 16));
        JFreeChart chart = new JFreeChart(null, null, plot, false);
        chart.setBackgroundPaint(null);
        chart.setRenderingHints(
                new RenderingHints(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_NORMALIZE));
        ChartRenderingInfo info = new ChartRenderingInfo(null);
        Graphics2D own = (Graphics2D) g.create();
        chart.draw(own, area, info);
        own.dispose();
        return info.getPlotInfo().getDataArea();
    }

    /** An axis from 0 to 1, marked with the values of a linear or logarithmic scale. */
    private static final class RulerAxis extends NumberAxis {
        private static final long serialVersionUID = 1L;

        private final transient Ruler ruler;

        RulerAxis(Ruler ruler, double room) {
            super(Pen.LABEL.shortened(ruler.caption(), room - 20));
            this.ruler = ruler;
            setRange(0, 1);
            setLabelFont(Pen.LABEL.font(""));
            setTickLabelFont(
                    Pen.TICK.font(ticks(10).stream().map(Ticks.Tick::label).collect(Collectors.joining())));
            setTickLabelPaint(Theme.INK);
            setTickLabelInsets(new RectangleInsets(5, 4, 2, 7));
            setAxisLineVisible(false);
            setTickMarkPaint(Theme.MUTED);
            setTickMarkOutsideLength(4);
            setMinorTickMarksVisible(true);
        }

        @Override
        protected AxisState drawLabel(
                String label, Graphics2D g, Rectangle2D whole, Rectangle2D data, RectangleEdge edge, AxisState state) {
            if (RectangleEdge.isTopOrBottom(edge)) {
                Pen.LABEL.write(g, label, data.getCenterX(), state.getCursor() + 10, 0.5, 0.5);
            } else {
                Pen.LABEL.writeTurned(g, label, state.getCursor() - 11, data.getCenterY(), -Math.PI / 2);
            }
            return state;
        }

        @Override
        public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D data, RectangleEdge edge) {
            boolean across = RectangleEdge.isTopOrBottom(edge);
            double room = across ? data.getWidth() / TICK_SPACING_ACROSS : data.getHeight() / TICK_SPACING_UP;
            if (across) {
                double widest = ticks(room).stream()
                        .mapToDouble(tick -> Pen.TICK.width(tick.label()))
                        .max()
                        .orElse(0);
                room = Math.min(room, data.getWidth() / (widest + 16));
            }
            List<NumberTick> ticks = new ArrayList<>();
            for (Ticks.Tick tick : ticks(room)) {
                double place = Math.max(0, Math.min(1, ruler.scale().fraction(tick.value())));
                ticks.add(new NumberTick(
                        tick.label().isEmpty() ? TickType.MINOR : TickType.MAJOR,
                        place,
                        tick.label(),
                        across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT,
                        TextAnchor.CENTER,
                        0));
            }
            return ticks;
        }

        private List<Ticks.Tick> ticks(double room) {
            Scale scale = ruler.scale();
            if (!ruler.whole() || scale.log()) {
                return Ticks.along(scale, room, ruler.caption().endsWith("(°)"));
            }
            return Ticks.along(scale, Math.min(room, scale.high() - scale.low()), false).stream()
                    .filter(tick -> tick.value() == Math.rint(tick.value()))
                    .map(tick -> new Ticks.Tick(tick.value(), tick.label().replaceFirst("\\.0$", "")))
                    .toList();
        }
    }
}
