package org.coldbench.ui.charts.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.coldbench.charts.Axis;
import org.coldbench.charts.CurveChart;
import org.coldbench.charts.Series;
import org.coldbench.charts.SmithChart;
import org.junit.jupiter.api.Test;

class PinsTest {
    private static final Axis FREQUENCY = Axis.of("frequency", "MHz");
    private static final double[] MHZ = {13, 14, 15};
    private static final Series SOLVED = Series.line("solved", MHZ, new double[] {3, 1, 2});

    private static CurveChart swr(int ohms) {
        return new CurveChart(
                "", FREQUENCY, Axis.of("SWR on " + ohms, ""), List.of(SOLVED, Series.dashed("measured", MHZ, MHZ)));
    }

    private static SmithChart smith(int ohms) {
        return new SmithChart("", ohms, FREQUENCY, List.of(new SmithChart.Trace(SOLVED, MHZ)));
    }

    @Test
    void aPinIsDrawnOnlyWhereTheAxesMeanTheSame() {
        Pins pins = Pins.NONE.plus(swr(50)).plus(smith(50));
        assertEquals(
                List.of("solved", "measured", "pin 1"),
                ((CurveChart) pins.over(swr(50)))
                        .series().stream().map(Series::name).toList());
        CurveChart other = swr(75);
        assertEquals(other, pins.over(other));
        assertEquals(2, ((SmithChart) pins.over(smith(75))).traces().size());
    }
}
