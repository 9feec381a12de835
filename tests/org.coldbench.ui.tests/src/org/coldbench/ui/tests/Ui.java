package org.coldbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coldbench.ui.Bench;
import org.coldbench.ui.FileInput;
import org.coldbench.ui.OpenData;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.TextFileEditor;
import org.coldbench.ui.Windows;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPart;

/**
 * Finds and works widgets, and waits for conditions. Tests run on the UI thread, so every wait keeps the event loop
 * turning. Nothing waits for a fixed time: a slow machine only makes a test slower.
 */
final class Ui {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("coldbench.patience", 120));
    private static final int WAKE_MILLIS = 20;

    private Ui() {}

    /** Runs the event loop until a condition holds, and fails if it never does. */
    static void until(String what, BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        Runnable wake = () -> {};
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                fail("Gave up waiting for " + what + ". On screen: "
                        + Stream.of(display.getShells())
                                .flatMap(shell -> words(shell).stream())
                                .toList());
            }
            if (!display.readAndDispatch()) {
                display.timerExec(WAKE_MILLIS, wake);
                display.sleep();
            }
        }
    }

    /** Waits for a value to be there. */
    static <T> T await(String what, Supplier<Optional<T>> value) {
        AtomicReference<Optional<T>> found = new AtomicReference<>();
        until(what, () -> {
            found.set(value.get());
            return found.get().isPresent();
        });
        return found.get().orElseThrow();
    }

    /** Waits until no task is running and their callbacks have run. */
    static void settle() {
        do {
            until("the tasks to end", Ui::idle);
            AtomicBoolean drained = new AtomicBoolean();
            Display.getCurrent().asyncExec(() -> drained.set(true));
            until("the event queue to drain", drained::get);
        } while (!idle());
    }

    private static boolean idle() {
        return Job.getJobManager().find(Tasks.FAMILY).length == 0;
    }

    /** The visible controls of a type under a root, in the order of their creation. */
    static <T extends Control> List<T> all(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (!root.isDisposed() && root.getVisible()) {
            if (type.isInstance(root)) {
                found.add(type.cast(root));
            }
            if (root instanceof Composite parent) {
                Stream.of(parent.getChildren()).forEach(child -> found.addAll(all(child, type)));
            }
        }
        return found;
    }

    /** Waits for a visible control that passes a test. */
    static <T extends Control> T find(Control root, Class<T> type, Predicate<T> test) {
        return await(
                "a " + type.getSimpleName(),
                () -> all(root, type).stream().filter(test).findFirst());
    }

    /** Waits for the control of a type that is the first after a label. */
    static <T extends Control> T field(Control root, String label, Class<T> type) {
        return await(
                "the field '" + label + "'",
                () -> all(root, Control.class).stream()
                        .dropWhile(control -> !(control instanceof Label
                                && textOf(control).replaceAll(":$", "").equals(label)))
                        .skip(1)
                        .filter(type::isInstance)
                        .map(type::cast)
                        .findFirst());
    }

    /** Waits for a button to be enabled, and presses it. */
    static void click(Control root, String text) {
        Button button = await(
                "the button '" + text + "'",
                () -> all(root, Button.class).stream()
                        .filter(candidate ->
                                candidate.isEnabled() && textOf(candidate).equals(text))
                        .findFirst());
        if ((button.getStyle() & (SWT.CHECK | SWT.TOGGLE | SWT.RADIO)) != 0) {
            button.setSelection(!button.getSelection());
        }
        button.notifyListeners(SWT.Selection, new Event());
    }

    /** Types into a field, and presses Enter. */
    static void enter(Text field, String text) {
        field.setText(text);
        field.notifyListeners(SWT.DefaultSelection, new Event());
    }

    /** Turns to one of a view's own tabs. */
    static void tab(Control view, String name) {
        CTabFolder folder = find(view, CTabFolder.class, any -> true);
        folder.setSelection(Stream.of(folder.getItems())
                .filter(item -> item.getText().equals(name))
                .findFirst()
                .orElseThrow());
        folder.notifyListeners(SWT.Selection, new Event());
    }

    /** Picks an item of a drop-down list. */
    static void choose(Combo combo, String item) {
        until("the choice '" + item + "'", () -> combo.indexOf(item) >= 0);
        combo.select(combo.indexOf(item));
        combo.notifyListeners(SWT.Selection, new Event());
    }

    /** Waits until some visible label, link or text under a root contains these words. */
    static void sees(Control root, String words) {
        until("the words '" + words + "'", () -> shows(root, words));
    }

    static boolean shows(Control root, String words) {
        return words(root).stream().anyMatch(text -> text.contains(words));
    }

    /** Waits for a dialog that does not block. */
    static Shell dialog(String title) {
        return await("the dialog '" + title + "'", () -> findDialog(title));
    }

    /** Does something that opens a modal dialog, and works that dialog with {@code answer}, which must close it. */
    static void withDialog(Runnable open, String title, Consumer<Shell> answer) {
        CompletableFuture<Void> answered = new CompletableFuture<>();
        Display display = Display.getCurrent();
        display.asyncExec(new Runnable() {
            @Override
            public void run() {
                Optional<Shell> dialog = findDialog(title);
                if (dialog.isEmpty()) {
                    if (!answered.isDone()) {
                        display.timerExec(WAKE_MILLIS, this);
                    }
                    return;
                }
                try {
                    answer.accept(dialog.get());
                    answered.complete(null);
                } catch (RuntimeException | AssertionError e) {
                    answered.completeExceptionally(e);
                    dialog.get().dispose();
                }
            }
        });
        try {
            open.run();
            until("the dialog '" + title + "'", answered::isDone);
            answered.join();
        } finally {
            answered.cancel(false);
        }
    }

    static String clipboard() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            return (String) clipboard.getContents(TextTransfer.getInstance());
        } finally {
            clipboard.dispose();
        }
    }

    /** Runs a command as its menu item would. */
    static void command(String id) {
        Windows.execute(id, Map.of());
    }

    /** Presses the button with this tip in a view's tool bar. */
    static void tool(String viewId, String tip) {
        Stream.of(Windows.page()
                        .findView(viewId)
                        .getViewSite()
                        .getActionBars()
                        .getToolBarManager()
                        .getItems())
                .filter(ActionContributionItem.class::isInstance)
                .map(item -> ((ActionContributionItem) item).getAction())
                .filter(action -> tip.equals(action.getToolTipText()))
                .findFirst()
                .orElseThrow()
                .run();
    }

    /** Fails if a tool bar of the window has the same button twice. */
    static void assertNoButtonIsDoubled() {
        for (ToolBar bar : all(window(), ToolBar.class)) {
            List<String> tips = Stream.of(bar.getItems())
                    .map(ToolItem::getToolTipText)
                    .filter(Objects::nonNull)
                    .toList();
            assertEquals(tips.stream().distinct().toList(), tips);
        }
        assertEquals(
                1,
                all(window(), ToolBar.class).stream()
                        .flatMap(bar -> Stream.of(bar.getItems()))
                        .filter(item -> item.getText().equals("Run"))
                        .count());
    }

    /** The main window. */
    static Shell window() {
        return Windows.shell();
    }

    /** Shows a view in a perspective, and returns the control that holds it. */
    static Control view(String viewId, String perspectiveId) {
        Windows.showPerspective(perspectiveId);
        return controlOf(Windows.showView(viewId, perspectiveId).orElseThrow());
    }

    /** Opens a file as the user would, and returns its editor. */
    static TextFileEditor edit(Path file) {
        Windows.open(file);
        return (TextFileEditor)
                await("an editor", () -> Optional.ofNullable(Windows.page().findEditor(new FileInput(file))));
    }

    /** Opens a data file as the user would, and waits until it is the current table. */
    static OpenData openData(Path file) {
        Windows.open(file);
        return await(
                "the table", () -> Bench.data().get().filter(data -> data.file().equals(file)));
    }

    static Control controlOf(IWorkbenchPart part) {
        return part.getSite().getService(Composite.class);
    }

    private static Optional<Shell> findDialog(String title) {
        return Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && shell.getText().strip().equals(title))
                .findFirst();
    }

    private static List<String> words(Control root) {
        return all(root, Control.class).stream()
                .map(Ui::textOf)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static String textOf(Control control) {
        if (control instanceof Label label) {
            return LegacyActionTools.removeMnemonics(label.getText());
        } else if (control instanceof CLabel label) {
            return Objects.requireNonNullElse(label.getText(), "");
        } else if (control instanceof Button button) {
            return LegacyActionTools.removeMnemonics(button.getText());
        } else if (control instanceof Link link) {
            return link.getText();
        } else if (control instanceof Text text) {
            return text.getText();
        }
        return "";
    }
}
