package org.coldbench.charts.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Chooses round values to mark along a scale, and labels them the same way in every locale. */
public final class Ticks {
    private static final int[] STEPS = {1, 2, 5, 10};
    private static final int[] ANGLE_STEPS = {15, 30, 45, 90, 180};
    private static final int FEW = 6;
    private static final double SLACK = 1e-9;
    private static final double SMALLEST_PLAIN = 1e-3;
    private static final double LARGEST_PLAIN = 1e6;

    private Ticks() {}

    /** A mark on a scale. A minor one has an empty label. */
    public record Tick(double value, String label) {}

    /** At most about {@code room} labelled ticks, in rising order. Ranges of degrees get multiples of 15°. */
    public static List<Tick> along(Scale scale, double room, boolean degrees) {
        double most = Math.max(2.5, room);
        if (scale.log() && scale.high() / scale.low() >= 8) {
            return decades(scale, most);
        }
        BigDecimal step = step((scale.high() - scale.low()) / most, degrees);
        double size = Math.max(Math.abs(scale.low()), Math.abs(scale.high()));
        boolean plain = size >= SMALLEST_PLAIN && size < LARGEST_PLAIN;
        List<Tick> ticks = new ArrayList<>();
        long first = (long) Math.ceil(scale.low() / step.doubleValue() - SLACK);
        long last = (long) Math.floor(scale.high() / step.doubleValue() + SLACK);
        for (long i = first; i <= last && ticks.size() <= 2 * most; i++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(i));
            ticks.add(new Tick(
                    value.doubleValue(), (plain ? value.toPlainString() : scientific(value)).replace('-', '−')));
        }
        // One label alone would not give the scale.
        return ticks.size() < 2 && most < FEW ? along(scale, 1.5 * most, degrees) : ticks;
    }

    /** The labelled ticks alone. */
    public static List<Tick> major(Scale scale, double room, boolean degrees) {
        return along(scale, room, degrees).stream()
                .filter(tick -> !tick.label.isEmpty())
                .toList();
    }

    private static BigDecimal step(double least, boolean degrees) {
        for (int step : ANGLE_STEPS) {
            if (degrees && least > 10 && step >= least) {
                return BigDecimal.valueOf(step);
            }
        }
        int exponent = (int) Math.floor(Math.log10(least));
        int multiple = Arrays.stream(STEPS)
                .filter(step -> step * Math.pow(10, exponent) >= least * (1 - SLACK))
                .findFirst()
                .orElse(10);
        return BigDecimal.valueOf(multiple).scaleByPowerOfTen(exponent).stripTrailingZeros();
    }

    private static List<Tick> decades(Scale scale, double room) {
        double span = Math.log10(scale.high()) - Math.log10(scale.low());
        int stride = (int) Math.ceil(span / room);
        boolean between = span < 1.7 || 3 * span <= room && span < 3;
        boolean plain = scale.low() >= SMALLEST_PLAIN / 2 && scale.high() < LARGEST_PLAIN / 5;
        List<Tick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(Math.log10(scale.low()));
                power <= Math.log10(scale.high()) + SLACK;
                power++) {
            for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
                BigDecimal value = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
                double place = scale.fraction(value.doubleValue());
                if (place >= -SLACK && place <= 1 + SLACK) {
                    boolean labelled = digit == 1 ? power % stride == 0 : between && (digit == 2 || digit == 5);
                    String label = plain ? value.toPlainString() : scientific(value);
                    ticks.add(new Tick(value.doubleValue(), labelled ? label : ""));
                }
            }
        }
        return ticks;
    }

    /** "2×10⁻⁵", or "10⁻⁵" for a whole power. */
    private static String scientific(BigDecimal value) {
        if (value.signum() == 0) {
            return "0";
        }
        int exponent = value.precision() - value.scale() - 1;
        String mantissa =
                value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString();
        if (exponent == 0) {
            return mantissa;
        }
        StringBuilder text = new StringBuilder(mantissa.equals("1") ? "10" : mantissa + "×10");
        Integer.toString(exponent).chars().forEach(c -> text.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
        return text.toString();
    }
}
