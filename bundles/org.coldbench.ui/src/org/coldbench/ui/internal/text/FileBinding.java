package org.coldbench.ui.internal.text;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.coldbench.core.InputException;
import org.coldbench.ui.Failures;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.internal.Banner;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;

/** Keeps a document and its file in step: it loads, saves, and notices what other programs do to the file. */
public final class FileBinding {
    private static final int POLL_MILLIS = 1000;

    private final IDocument document;
    private final Banner banner;
    private final SourcePane source;
    private final Runnable dirtyChanged;
    private Path file;
    /** What is on disk, as far as is known. Null until the file has been read. */
    private TextFile saved;

    private Stamp seen;
    private boolean conflict;

    public FileBinding(Path file, IDocument document, Banner banner, SourcePane source, Runnable dirtyChanged) {
        this.file = file;
        this.document = document;
        this.banner = banner;
        this.source = source;
        this.dirtyChanged = dirtyChanged;
        source.viewer().addTextListener(event -> dirtyChanged.run());
    }

    /** Reads the file, and watches it from then on. */
    public void load() {
        source.viewer().setEditable(false);
        refresh();
        banner.getDisplay().timerExec(POLL_MILLIS, this::poll);
    }

    public boolean isDirty() {
        return saved != null && (Stamp.MISSING.equals(seen) || isEdited());
    }

    private boolean isEdited() {
        return saved.text().length() != document.getLength() || !saved.text().equals(document.get());
    }

    /** Saves, first asking if that would overwrite another program's change. Returns whether it did. */
    public boolean save() {
        refresh();
        if (conflict
                && MessageDialog.open(
                                MessageDialog.WARNING,
                                banner.getShell(),
                                "File Changed on Disk",
                                file.getFileName() + " was changed by another program. Overwrite that change?",
                                SWT.NONE,
                                "Overwrite",
                                "Cancel")
                        != 0) {
            return false;
        }
        return saveAs(file);
    }

    /** Saves under a name, and returns whether that worked. */
    public boolean saveAs(Path target) {
        if (saved == null) {
            return false;
        }
        TextFile content = saved.with(document.get());
        try {
            content.write(target);
        } catch (InputException e) {
            Failures.show("Saving failed", e);
            return false;
        }
        saved = content;
        moveTo(target);
        settle();
        return true;
    }

    public void moveTo(Path target) {
        file = target;
        seen = Stamp.of(target);
    }

    private void poll() {
        if (banner.isDisposed()) {
            return;
        }
        Path watched = file;
        Tasks.of("Watching a file", progress -> Stamp.of(watched))
                .quiet()
                .whileAlive(banner)
                .onSuccess(stamp -> {
                    if (!stamp.equals(seen)) {
                        refresh();
                    }
                })
                .always(() -> banner.getDisplay().timerExec(POLL_MILLIS, this::poll))
                .start();
    }

    private void refresh() {
        Stamp now = Stamp.of(file);
        if (now.equals(seen)) {
            return;
        }
        seen = now;
        if (saved != null && now.equals(Stamp.MISSING)) {
            conflict = false;
            banner.show("This file was deleted or moved on disk. Save to keep it.", Map.of("Save", this::save));
        } else {
            try {
                arrive(TextFile.read(file));
            } catch (InputException e) {
                conflict = saved != null;
                banner.show(e.getMessage(), Map.of());
            }
        }
        dirtyChanged.run();
    }

    private void arrive(TextFile onDisk) {
        if (saved == null) {
            saved = onDisk;
            document.set(onDisk.text());
            source.viewer().getUndoManager().reset();
            source.viewer().setEditable(true);
            settle();
        } else if (onDisk.text().equals(saved.text()) && !conflict
                || onDisk.text().equals(document.get())) {
            saved = onDisk;
            settle();
        } else if (isEdited()) {
            saved = onDisk;
            conflict = true;
            Map<String, Runnable> choices = new LinkedHashMap<>();
            choices.put("Reload", () -> reload(onDisk));
            choices.put("Keep Mine", this::settle);
            banner.show("This file was changed on disk, and you have unsaved changes.", choices);
        } else {
            reload(onDisk);
            banner.show("This file was changed on disk, and has been reloaded.", Map.of("OK", banner::hide));
        }
    }

    private void reload(TextFile onDisk) {
        saved = onDisk;
        source.replaceText(onDisk.text());
        settle();
    }

    private void settle() {
        conflict = false;
        banner.hide();
        dirtyChanged.run();
    }
}
