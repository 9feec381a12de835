package org.coldbench.ui.charts.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.coldbench.ui.Design;
import org.coldbench.ui.Designs;
import org.coldbench.ui.EmptyState;
import org.coldbench.ui.Ids;
import org.coldbench.ui.Task;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IViewSite;

/**
 * The page of a view that has a form beside its results. It keeps the form on the antenna in front, and remembers what was
 * typed for each antenna.
 */
final class FrontForm {
    private static final int FORM_PERCENT = 32;
    private static final int REFRESH_MILLIS = 250;

    private final EmptyState page;
    private final ViewState state;
    private final SashForm columns;
    private Optional<Design> design = Optional.empty();
    private Optional<Job> search = Optional.empty();

    /** The view then puts its form and its results into the {@link #columns}, and calls {@link #follow}. */
    FrontForm(Composite parent, IViewSite site) {
        state = new ViewState(site);
        page = new EmptyState(parent);
        columns = new SashForm(page.content(), SWT.HORIZONTAL);
        page.addListener(SWT.Dispose, event -> cancel());
        site.getActionBars().getToolBarManager().add(Fields.export());
    }

    SashForm columns() {
        return columns;
    }

    ViewState state() {
        return state;
    }

    /**
     * Follows the design in front from now on, and stores the view's state when it is closed.
     *
     * @param show puts stored texts into the form, for a design
     * @param typed the form's texts as they are now
     * @param changed is told after each change, and whether it is to another antenna
     */
    void follow(
            BiConsumer<Map<String, String>, Design> show,
            Supplier<Map<String, String>> typed,
            Consumer<Boolean> changed) {
        Runnable remember = () -> design.ifPresent(shown -> state.putGroup(keyOf(shown), typed.get()));
        state.track("columns", columns, FORM_PERCENT, 100 - FORM_PERCENT);
        state.keep(page, remember);
        Designs.front().watch(page, front -> {
            boolean other = design.flatMap(before -> front.filter(before::isSameAntenna))
                    .isEmpty();
            if (other
                    || !front.get().parameters().equals(design.get().parameters())
                    || !front.get().site().equals(design.get().site())) {
                remember.run();
                front.ifPresentOrElse(
                        shown -> {
                            show.accept(state.group(keyOf(shown)), shown);
                            page.showContent();
                        },
                        () -> page.showMessage("No antenna yet. <a href=\"" + Ids.NEW_DECK_COMMAND
                                + "\">Make a deck</a>, open one, or choose a template in the Explorer."));
            }
            design = front;
            changed.accept(other);
        });
    }

    Optional<Design> design() {
        return design;
    }

    /** Gives the focus to the form's main button, if there is an antenna. */
    void focus(Button main) {
        if (design.isEmpty() || !main.setFocus()) {
            page.setFocus();
        }
    }

    /** Starts a search that ends with the view. */
    void start(Task<?> task) {
        search = Optional.of(task.whileAlive(page).start());
    }

    void cancel() {
        search.ifPresent(Job::cancel);
    }

    /** Redraws a running search again in a moment. */
    void refreshSoon(Runnable refresh) {
        page.getDisplay().timerExec(REFRESH_MILLIS, refresh);
    }

    private static String keyOf(Design antenna) {
        return "goal of " + antenna.file().map(Path::toString).orElse(antenna.name());
    }
}
