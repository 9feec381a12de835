package org.coldbench.study.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.coldbench.core.Progress;

/** Reports the steps of a run. */
final class Phases {
    private Phases() {}

    /** A view that reports everything under one name. */
    static Progress named(Progress outer, String name) {
        return Progress.of((task, done, total) -> outer.report(name, done, total), outer::isCancelled);
    }

    /** Does one step for each item, and reports each. */
    static <T, R> List<R> each(List<T> items, String name, Progress progress, Function<T, R> step) {
        List<R> results = new ArrayList<>();
        for (T item : items) {
            progress.checkCancelled();
            progress.report(name, results.size(), items.size());
            results.add(step.apply(item));
        }
        if (!items.isEmpty()) {
            progress.report(name, items.size(), items.size());
        }
        return List.copyOf(results);
    }
}
