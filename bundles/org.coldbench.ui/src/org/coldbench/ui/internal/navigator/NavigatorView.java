package org.coldbench.ui.internal.navigator;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.coldbench.ui.EmptyState;
import org.coldbench.ui.Icons;
import org.coldbench.ui.Ids;
import org.coldbench.ui.Windows;
import org.coldbench.ui.internal.Commands;
import org.coldbench.ui.internal.FileKind;
import org.coldbench.ui.internal.Folder;
import org.coldbench.ui.internal.Opener;
import org.coldbench.ui.internal.Widgets;
import org.coldbench.ui.internal.run.Runs;
import org.coldbench.ui.internal.start.NewStudyWizard;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.part.ViewPart;

/** The studies, decks, data and reports of one folder. */
public final class NavigatorView extends ViewPart {
    private TreeViewer viewer;
    private FolderTree content;
    private EmptyState state;
    private CLabel title;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        title = new CLabel(parent, SWT.NONE);
        title.setImage(Icons.image("open"));
        title.setMargins(8, 5, 4, 5);
        GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(title);
        state = new EmptyState(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(state);
        viewer = new TreeViewer(state.content(), SWT.SINGLE);
        content = new FolderTree(viewer, this::rootRead);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(content);
        viewer.setLabelProvider(LabelProvider.createTextImageProvider(
                path -> ((Path) path).getFileName().toString(),
                path -> Icons.image(
                        content.isFolder((Path) path)
                                ? "folder"
                                : FileKind.of((Path) path).icon())));
        viewer.addOpenListener(event -> selected().ifPresent(this::open));
        addDragSupport();
        addMenu();
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(Widgets.action(
                "Up One Folder",
                "up",
                () -> Optional.ofNullable(Folder.get().getParent()).ifPresent(Folder::set)));
        tools.add(Widgets.action("Choose a Folder…", "folder", () -> Windows.execute(Commands.OPEN_FOLDER, Map.of())));
        Widgets.handle(getSite(), IWorkbenchCommandConstants.FILE_REFRESH, () -> true, content::refresh);
        getSite().setSelectionProvider(viewer);
        Folder.watch(parent, folder -> {
            title.setText(LegacyActionTools.escapeMnemonics(
                    Objects.requireNonNullElse(folder.getFileName(), folder).toString()));
            title.setToolTipText(folder.toString());
            viewer.setInput(folder);
            content.refresh();
        });
    }

    private void rootRead(Listing root) {
        if (root.equals(Listing.EMPTY)) {
            state.showMessage("Nothing here yet. <a href=\"" + Commands.NEW_STUDY + "\">Make a study</a> or <a href=\""
                    + Commands.OPEN_FOLDER + "\">choose a folder</a>.");
        } else {
            state.showContent();
        }
    }

    private Optional<Path> selected() {
        return Optional.ofNullable((Path) viewer.getStructuredSelection().getFirstElement());
    }

    private void open(Path path) {
        if (content.isFolder(path)) {
            viewer.setExpandedState(path, !viewer.getExpandedState(path));
            content.refresh();
        } else {
            Windows.open(path);
        }
    }

    private void addDragSupport() {
        viewer.addDragSupport(DND.DROP_COPY, new Transfer[] {FileTransfer.getInstance()}, new DragSourceAdapter() {
            @Override
            public void dragSetData(DragSourceEvent event) {
                event.data = selected().stream().map(Path::toString).toArray(String[]::new);
            }
        });
    }

    private void addMenu() {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(manager -> {
            selected().ifPresent(path -> fill(manager, path));
            manager.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
            manager.add(new Separator());
            Path path = selected().orElse(Folder.get());
            manager.add(Widgets.action("Copy Path", "copy", () -> Windows.copy(path.toString())));
            manager.add(Widgets.action(
                    "Show in File Manager",
                    "folder",
                    () -> Opener.launch(Files.isDirectory(path) ? path : path.getParent())));
        });
        viewer.getTree().setMenu(menu.createContextMenu(viewer.getTree()));
        getSite().registerContextMenu(menu, viewer);
    }

    private void fill(IMenuManager menu, Path path) {
        if (content.isFolder(path)) {
            menu.add(Widgets.action("Go Into", "open", () -> Folder.set(path)));
            return;
        }
        FileKind kind = FileKind.of(path);
        menu.add(Widgets.action("Open", kind.icon(), () -> Windows.open(path)));
        if (kind == FileKind.TABLE) {
            menu.add(Widgets.action("Open as Text", "file", () -> Opener.edit(path, Ids.TEXT_EDITOR)));
        }
        if (kind == FileKind.TABLE || kind == FileKind.DECK) {
            menu.add(Widgets.action("New Study of This…", "new", () -> NewStudyWizard.open(Optional.of(path))));
        }
        if (kind == FileKind.STUDY) {
            Action run = Widgets.action("Run Study", "run", () -> {
                Windows.open(path);
                Runs.start(path);
            });
            run.setEnabled(Runs.current().get().isEmpty());
            menu.add(run);
        }
    }

    @Override
    public void setFocus() {
        state.setFocus();
    }
}
