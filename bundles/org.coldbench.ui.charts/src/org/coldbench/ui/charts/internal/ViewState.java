package org.coldbench.ui.charts.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.coldbench.charts.Viewpoint;
import org.coldbench.core.Numbers;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.ui.IMemento;

/** What a view remembers over a restart, as named texts. Anything missing or damaged reads as its default. */
final class ViewState {
    private static final String ENTRY = "entry";
    private static final String VALUE = "value";
    private static final int VIEWPOINT_NUMBERS = 6;

    private final Map<String, String> entries = new TreeMap<>();

    /** Reads what {@link #saveTo} wrote. The memento is null on a first start. */
    void restore(IMemento memento) {
        for (IMemento entry : memento == null ? new IMemento[0] : memento.getChildren(ENTRY)) {
            if (entry.getID() != null && entry.getString(VALUE) != null) {
                entries.put(entry.getID(), entry.getString(VALUE));
            }
        }
    }

    void saveTo(IMemento memento) {
        entries.forEach((key, value) -> memento.createChild(ENTRY, key).putString(VALUE, value));
    }

    String text(String key) {
        return entries.getOrDefault(key, "");
    }

    double number(String key, double fallback) {
        double[] numbers = numbers(key);
        return numbers.length == 1 ? numbers[0] : fallback;
    }

    void put(String key, Object value) {
        entries.put(key, value.toString());
    }

    /** The entries that {@link #putGroup} stored under a name. */
    Map<String, String> group(String name) {
        String prefix = name + "/";
        return entries.keySet().stream()
                .filter(key -> key.startsWith(prefix))
                .collect(Collectors.toMap(key -> key.substring(prefix.length()), entries::get));
    }

    void putGroup(String name, Map<String, ?> group) {
        entries.keySet().removeIf(key -> key.startsWith(name + "/"));
        group.forEach((key, value) -> put(name + "/" + key, value));
    }

    Viewpoint viewpoint(String key) {
        double[] v = numbers(key);
        return v.length == VIEWPOINT_NUMBERS && v[4] > 0 && v[5] > 0
                ? new Viewpoint(v[0], v[1], v[2], v[3], v[4], v[5])
                : Viewpoint.HOME;
    }

    void putViewpoint(String key, Viewpoint view) {
        putNumbers(
                key,
                DoubleStream.of(view.turn(), view.tilt(), view.left(), view.bottom(), view.width(), view.height()));
    }

    /** Gives a sash its remembered weights, or else these, and keeps track of them. */
    void track(String key, SashForm sash, int... weights) {
        int[] stored = Arrays.stream(numbers(key))
                .filter(weight -> weight >= 1)
                .mapToInt(weight -> (int) weight)
                .toArray();
        sash.setWeights(stored.length == weights.length ? stored : weights);
        sash.getChildren()[0].addListener(
                SWT.Resize,
                event -> putNumbers(key, Arrays.stream(sash.getWeights()).asDoubleStream()));
    }

    private void putNumbers(String key, DoubleStream numbers) {
        put(key, numbers.mapToObj(Numbers::exact).collect(Collectors.joining(" ")));
    }

    private double[] numbers(String key) {
        try {
            return Stream.of(text(key).split(" "))
                    .mapToDouble(Double::parseDouble)
                    .filter(Double::isFinite)
                    .toArray();
        } catch (NumberFormatException e) {
            return new double[0];
        }
    }
}
