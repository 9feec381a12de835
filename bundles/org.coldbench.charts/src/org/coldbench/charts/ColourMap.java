package org.coldbench.charts;

import java.awt.Color;
import org.coldbench.charts.internal.Scale;
import org.coldbench.charts.internal.Theme;

/** Scales of colour that can be read with any common kind of colour blindness. */
public enum ColourMap {
    /** Van der Walt and Smith's map from violet to yellow, of evenly rising lightness. */
    VIRIDIS(
            0x440154, 0x482475, 0x414487, 0x355f8d, 0x2a788e, 0x21918c, 0x22a884, 0x44bf70, 0x7ad151, 0xbddf26,
            0xfde725),
    /** Nuñez, Anderton and Renslow's map from blue to yellow, which looks nearly the same to everyone. */
    CIVIDIS(0x00224e, 0x123570, 0x3b496c, 0x575d6d, 0x707173, 0x8a8678, 0xa59c74, 0xc3b369, 0xe1cc55, 0xfee838),
    /** Van der Walt and Smith's map from blue through red to yellow. */
    PLASMA(
            0x0d0887, 0x41049d, 0x6a00a8, 0x8f0da4, 0xb12a90, 0xcc4778, 0xe16462, 0xf2844b, 0xfca636, 0xfcce25,
            0xf0f921),
    /** Brewer's map from blue through white to red, for values on both sides of zero. Charts centre it on zero. */
    DIVERGING(0x2166ac, 0x4393c3, 0x92c5de, 0xd1e5f0, 0xf7f7f7, 0xfddbc7, 0xf4a582, 0xd6604d, 0xb2182b);

    private static final int SHADES = 256;

    /** Okabe and Ito's colours, less the yellow that is lost on white. */
    private static final int[] DISTINCT = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9};

    /** Lines stop short of a map's yellow end, for the same reason. */
    private static final double LIGHTEST_LINE = 0.88;

    private final int[] shades = new int[SHADES];

    ColourMap(int... stops) {
        for (int i = 0; i < SHADES; i++) {
            double place = i * (stops.length - 1.0) / (SHADES - 1);
            int below = Math.min((int) place, stops.length - 2);
            shades[i] = Theme.mix(new Color(stops[below]), new Color(stops[below + 1]), place - below)
                    .getRGB();
        }
    }

    /** The colour at a fraction of the scale. Fractions outside 0 to 1 get the colour of the nearer end. */
    public Color at(double fraction) {
        return new Color(argb(fraction));
    }

    int argb(double fraction) {
        return shades[Math.max(0, Math.min(SHADES - 1, (int) (fraction * SHADES)))];
    }

    /** The range of values that this map should span to show those of {@code data}. */
    Scale spanning(Scale data) {
        double reach = Math.max(Math.abs(data.low()), Math.abs(data.high()));
        return this == DIVERGING && !data.log() ? new Scale(-reach, reach, false) : data;
    }

    /** The colour of one of {@code count} series. */
    static Color series(int index, int count) {
        return count <= DISTINCT.length ? new Color(DISTINCT[index]) : VIRIDIS.at(LIGHTEST_LINE * index / (count - 1));
    }
}
