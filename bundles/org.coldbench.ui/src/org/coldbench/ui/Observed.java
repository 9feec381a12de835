package org.coldbench.ui;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.Widget;

/**
 * A value that views follow. Any thread may read or set it; watchers always run on the UI thread.
 *
 * @param <T> an immutable type
 */
public final class Observed<T> {
    private final List<Consumer<Optional<T>>> watchers = new CopyOnWriteArrayList<>();
    private volatile T value;

    public Optional<T> get() {
        return Optional.ofNullable(value);
    }

    /** Replaces the value, and tells the watchers unless it equals the old one. */
    public void set(T newValue) {
        replace(Objects.requireNonNull(newValue));
    }

    public void clear() {
        replace(null);
    }

    /** Calls {@code watcher} now, and after each change for as long as {@code owner} lives. */
    public void watch(Widget owner, Consumer<Optional<T>> watcher) {
        watchers.add(watcher);
        owner.addDisposeListener(event -> watchers.remove(watcher));
        watcher.accept(get());
    }

    private void replace(T newValue) {
        synchronized (this) {
            if (Objects.equals(value, newValue)) {
                return;
            }
            value = newValue;
        }
        Tasks.onUiThread(() -> {
            for (Consumer<Optional<T>> watcher : watchers) {
                // An earlier watcher may have disposed of this one's owner, and one that fails must not stop the rest.
                if (watchers.contains(watcher)) {
                    SafeRunner.run(() -> watcher.accept(get()));
                }
            }
        });
    }
}
