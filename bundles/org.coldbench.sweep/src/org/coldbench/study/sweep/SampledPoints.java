package org.coldbench.study.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.coldbench.core.InputException;
import org.coldbench.core.Numbers;

/** Points scattered over a box. Each is a function of its number alone, so any stretch can be made without the rest. */
final class SampledPoints implements Points {
    /** How the unit cube is filled. */
    enum Sequence {
        SOBOL,
        RANDOM
    }

    private final List<Interval> box;
    private final int size;
    private final Sequence sequence;
    private final long seed;

    /** Made once, as it reads its direction numbers from a file. */
    private SobolSequenceGenerator sobol;

    SampledPoints(List<Interval> box, int size, Sequence sequence, long seed) {
        this.box = List.copyOf(box);
        this.size = size;
        this.sequence = sequence;
        this.seed = seed;
        if (box.isEmpty()) {
            throw new InputException("sampling needs at least one parameter with an interval, such as C=1:4");
        }
        if (size < 1) {
            throw new InputException("the number of samples must be at least 1, but is " + size);
        }
        for (Interval interval : box) {
            if (!(interval.low() <= interval.high())) {
                throw new InputException("the interval of " + interval.name() + " ends at "
                        + Numbers.exact(interval.high()) + ", before its start at " + Numbers.exact(interval.low()));
            }
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public List<String> names() {
        return box.stream().map(Interval::name).toList();
    }

    @Override
    public double[][] columns(int first, int count) {
        double[][] columns = new double[box.size()][count];
        long stream = new SplittableRandom(seed).nextLong();
        for (int i = 0; i < count; i++) {
            double[] unit = sequence == Sequence.SOBOL ? sobolPoint(first + i) : randomPoint(stream + first + i);
            for (int d = 0; d < unit.length; d++) {
                Interval interval = box.get(d);
                columns[d][i] = interval.low() + unit[d] * (interval.high() - interval.low());
            }
        }
        return columns;
    }

    private synchronized double[] sobolPoint(int index) {
        if (sobol == null) {
            sobol = new SobolSequenceGenerator(box.size());
        }
        return sobol.skipTo(index);
    }

    private double[] randomPoint(long pointSeed) {
        SplittableRandom random = new SplittableRandom(pointSeed);
        double[] unit = new double[box.size()];
        for (int d = 0; d < unit.length; d++) {
            unit[d] = random.nextDouble();
        }
        return unit;
    }

    @Override
    public Map<String, Object> describe() {
        Map<String, Object> description = new LinkedHashMap<>();
        description.put("kind", sequence.name().toLowerCase(Locale.ROOT));
        description.put("parameters", names());
        description.put("count", size);
        description.put(
                "intervals", box.stream().map(i -> List.of(i.low(), i.high())).toList());
        if (sequence == Sequence.RANDOM) {
            description.put("seed", seed);
        }
        return description;
    }
}
