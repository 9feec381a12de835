package org.coldbench.charts.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Lines of equal value over a grid, by marching squares. A cell with a hole at a corner has none. */
public final class Contours {
    private final double[] x;
    private final double[] y;
    private final double[] z;
    private final double level;

    /** For each edge that the level crosses, the edges to which the contour goes on. See {@link #edge}. */
    private final Map<Integer, List<Integer>> links = new LinkedHashMap<>();

    private Contours(double[] x, double[] y, double[] z, double level) {
        this.x = x;
        this.y = y;
        this.z = z;
        this.level = level;
    }

    /** The lines at one level, where the value at (x[i], y[j]) is z[j * x.length + i]. A loop ends where it starts. */
    public static List<Polyline> at(double level, double[] x, double[] y, double[] z) {
        Contours contours = new Contours(x, y, z, level);
        for (int j = 0; j + 1 < y.length; j++) {
            for (int i = 0; i + 1 < x.length; i++) {
                contours.march(j * x.length + i);
            }
        }
        return contours.lines();
    }

    private void march(int corner) {
        int above = corner + x.length;
        boolean a = z[corner] > level;
        boolean b = z[corner + 1] > level;
        boolean c = z[above + 1] > level;
        boolean d = z[above] > level;
        double mean = (z[corner] + z[corner + 1] + z[above + 1] + z[above]) / 4;
        if (a == b && b == c && c == d || Double.isNaN(mean)) {
            return;
        }
        int[] edges = {edge(corner, false), edge(corner + 1, true), edge(above, false), edge(corner, true)};
        boolean[] crossed = {a != b, b != c, c != d, d != a};
        int[] ends =
                IntStream.range(0, 4).filter(i -> crossed[i]).map(i -> edges[i]).toArray();
        // At a saddle, the mean says which pair of opposite corners is joined.
        int shift = ends.length == 4 && mean > level != a ? 1 : 0;
        for (int i = shift; i < ends.length; i += 2) {
            int next = ends[(i + 1) % ends.length];
            links.computeIfAbsent(ends[i], key -> new ArrayList<>()).add(next);
            links.computeIfAbsent(next, key -> new ArrayList<>()).add(ends[i]);
        }
    }

    /** The key of the edge that runs from a sample towards larger y, or else towards larger x. */
    private static int edge(int sample, boolean upwards) {
        return 2 * sample + (upwards ? 1 : 0);
    }

    private List<Polyline> lines() {
        List<Polyline> lines = new ArrayList<>();
        // Open lines are followed from an end first; what is left then is loops.
        for (int degree = 1; degree <= 2; degree++) {
            for (Map.Entry<Integer, List<Integer>> start : links.entrySet()) {
                if (start.getValue().size() == degree) {
                    lines.add(follow(start.getKey()));
                }
            }
        }
        return lines;
    }

    private Polyline follow(Integer start) {
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder ys = DoubleStream.builder();
        for (Integer edge = start; ; ) {
            int from = edge / 2;
            int to = from + (edge % 2 == 0 ? 1 : x.length);
            double t = (level - z[from]) / (z[to] - z[from]);
            xs.add((1 - t) * x[from % x.length] + t * x[to % x.length]);
            ys.add((1 - t) * y[from / x.length] + t * y[to / x.length]);
            if (links.get(edge).isEmpty()) {
                return new Polyline(xs.build().toArray(), ys.build().toArray());
            }
            Integer next = links.get(edge).remove(0);
            links.get(next).remove(edge);
            edge = next;
        }
    }
}
