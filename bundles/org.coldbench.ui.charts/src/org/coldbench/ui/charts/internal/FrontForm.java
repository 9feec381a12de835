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

/** Keeps a view's form on the antenna in front, and remembers what was typed for each antenna. */
final class FrontForm {
    private final EmptyState page;
    private final ViewState state;
    private final BiConsumer<Map<String, String>, Design> show;
    private final Supplier<Map<String, String>> typed;
    private Optional<Design> design = Optional.empty();

    /**
     * Stores the view's state when its page is disposed of.
     *
     * @param show puts stored texts into the form, for a design
     * @param typed the form's texts as they are now
     */
    FrontForm(
            EmptyState page,
            ViewState state,
            BiConsumer<Map<String, String>, Design> show,
            Supplier<Map<String, String>> typed) {
        this.page = page;
        this.state = state;
        this.show = show;
        this.typed = typed;
        state.keep(page, this::remember);
    }

    /** Follows the design in front from now on. The view is told after each change, and whether it is another antenna. */
    void follow(Consumer<Boolean> changed) {
        Designs.front().watch(page, front -> {
            boolean other = design.flatMap(before -> front.filter(before::isSameAntenna))
                    .isEmpty();
            if (other
                    || !front.get().parameters().equals(design.get().parameters())
                    || !front.get().site().equals(design.get().site())) {
                remember();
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

    private void remember() {
        design.ifPresent(shown -> state.putGroup(keyOf(shown), typed.get()));
    }

    private static String keyOf(Design antenna) {
        return "goal of " + antenna.file().map(Path::toString).orElse(antenna.name());
    }
}
