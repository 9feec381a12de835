package org.coldbench.ui.charts.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.coldbench.charts.Viewpoint;
import org.coldbench.core.Numbers;
import org.eclipse.jface.dialogs.IDialogSettingsProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** What a view remembers over a restart, as named texts. Anything missing or damaged reads as its default. */
final class ViewState {
    private static final int VIEWPOINT_NUMBERS = 6;

    private final Map<String, String> entries = new TreeMap<>();
    private final IDialogSettingsProvider store =
            PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(ViewState.class));
    private final String name;

    /** The state that a view had when it was last closed. */
    ViewState(IViewSite site) {
        name = site.getId() + ":" + Objects.toString(site.getSecondaryId(), "");
        String[] stored = store.getDialogSettings().getArray(name);
        for (int i = 1; stored != null && i < stored.length; i += 2) {
            entries.put(stored[i - 1], stored[i]);
        }
    }

    /**
     * Stores the state when a view's control is disposed of, after {@code update} has brought it up to date. A memento
     * would not do: on exit the workbench takes those only from the views of the perspective in front.
     */
    void keep(Control view, Runnable update) {
        view.addListener(SWT.Dispose, event -> {
            update.run();
            store.getDialogSettings()
                    .put(
                            name,
                            entries.entrySet().stream()
                                    .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
                                    .toArray(String[]::new));
            store.saveDialogSettings();
        });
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
    Map<String, String> group(String group) {
        String prefix = group + "/";
        return entries.keySet().stream()
                .filter(key -> key.startsWith(prefix))
                .collect(Collectors.toMap(key -> key.substring(prefix.length()), entries::get));
    }

    void putGroup(String group, Map<String, ?> values) {
        entries.keySet().removeIf(key -> key.startsWith(group + "/"));
        values.forEach((key, value) -> put(group + "/" + key, value));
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
