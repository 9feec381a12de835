package org.coldbench.ui.internal.navigator;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coldbench.ui.Tasks;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;

/** The content of the navigator's tree. Open folders are read in the background, and again every few seconds. */
final class FolderTree implements ITreeContentProvider {
    private static final int POLL_MILLIS = 2000;

    private final TreeViewer viewer;
    private final Consumer<Listing> rootRead;
    private final Runnable refresh = this::refresh;
    private final Map<Path, Listing> listings = new HashMap<>();

    FolderTree(TreeViewer viewer, Consumer<Listing> rootRead) {
        this.viewer = viewer;
        this.rootRead = rootRead;
        viewer.getTree().addListener(SWT.Expand, event -> event.display.asyncExec(refresh));
    }

    /** Reads the open folders now. */
    void refresh() {
        if (viewer.getTree().isDisposed()) {
            return;
        }
        Path root = (Path) viewer.getInput();
        List<Path> open = Stream.concat(
                        Stream.of(root), Stream.of(viewer.getExpandedElements()).map(Path.class::cast))
                .toList();
        Tasks.of(
                        "Reading folders",
                        progress -> open.stream()
                                .flatMap(folder -> withSubfolders(folder).stream())
                                .distinct()
                                .collect(Collectors.toMap(folder -> folder, Listing::of)))
                .quiet()
                .whileAlive(viewer.getTree())
                .onSuccess(this::update)
                .always(() -> viewer.getTree().getDisplay().timerExec(POLL_MILLIS, refresh))
                .start();
    }

    /** Folders are read one level ahead, so that they open at once, and so that empty ones show no arrow. */
    private static List<Path> withSubfolders(Path folder) {
        return Stream.concat(Stream.of(folder), Listing.of(folder).folders().stream())
                .toList();
    }

    private void update(Map<Path, Listing> read) {
        if (!listings.entrySet().containsAll(read.entrySet())) {
            listings.putAll(read);
            viewer.refresh();
        }
        Optional.ofNullable(read.get(viewer.getInput())).ifPresent(rootRead);
    }

    boolean isFolder(Path path) {
        return listings.getOrDefault(path.getParent(), Listing.EMPTY).folders().contains(path);
    }

    @Override
    public Object[] getElements(Object root) {
        return getChildren(root);
    }

    @Override
    public Object[] getChildren(Object folder) {
        return listings.getOrDefault(folder, Listing.EMPTY).entries().toArray();
    }

    @Override
    public Object getParent(Object path) {
        return ((Path) path).getParent();
    }

    @Override
    public boolean hasChildren(Object path) {
        return !listings.getOrDefault(path, Listing.EMPTY).equals(Listing.EMPTY);
    }
}
