package org.coldbench.ui.internal.app;

import java.util.stream.Stream;
import org.coldbench.ui.Ids;
import org.coldbench.ui.Settings;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IPlaceholderFolderLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** The four arrangements of the window. */
public final class Perspectives implements IPerspectiveFactory {
    private static final String EDITORS = IPageLayout.ID_EDITOR_AREA;
    private static final String STORED_LAYOUT = "layoutVersion";
    private static final int LAYOUT = 2;

    @Override
    public void createInitialLayout(IPageLayout layout) {
        switch (layout.getDescriptor().getId()) {
            case Ids.EXPLORE_PERSPECTIVE -> explore(layout);
            case Ids.RESULTS_PERSPECTIVE -> results(layout);
            case Ids.FIT_PERSPECTIVE -> fit(layout);
            default -> study(layout);
        }
    }

    /** Lays the Explore perspective out anew if it was stored before it had a place for the Band, Optimiser and Model views. */
    public static void upgrade(IWorkbenchPage page) {
        if (page.getPerspective().getId().equals(Ids.EXPLORE_PERSPECTIVE)
                && Settings.store().getInt(STORED_LAYOUT) < LAYOUT) {
            Settings.store().setValue(STORED_LAYOUT, LAYOUT);
            if (page.findViewReference(Ids.MODEL_VIEW) == null) {
                page.resetPerspective();
            }
        }
    }

    private static void study(IPageLayout layout) {
        IFolderLayout left = layout.createFolder("left", IPageLayout.LEFT, 0.2f, EDITORS);
        add(left, Ids.NAVIGATOR_VIEW);
        placeholders(
                layout.createPlaceholderFolder("bottom", IPageLayout.BOTTOM, 0.62f, EDITORS),
                Ids.PROGRESS_VIEW,
                Ids.INSTALLED_VIEW,
                Ids.DATA_VIEW,
                Ids.SUMMARY_VIEW);
        placeholders(
                layout.createPlaceholderFolder("right", IPageLayout.RIGHT, 0.45f, EDITORS),
                Ids.EXPLORER_VIEW,
                Ids.BAND_VIEW,
                Ids.OPTIMISER_VIEW,
                Ids.MODEL_VIEW,
                Ids.CHART_VIEW,
                Ids.CHART_VIEW + ":*",
                Ids.FIT_VIEW);
    }

    private static void explore(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        IFolderLayout main = layout.createFolder("main", IPageLayout.LEFT, 0.6f, EDITORS);
        add(main, Ids.EXPLORER_VIEW, Ids.BAND_VIEW, Ids.OPTIMISER_VIEW, Ids.MODEL_VIEW);
        placeholders(
                main,
                Ids.CHART_VIEW,
                Ids.CHART_VIEW + ":*",
                Ids.FIT_VIEW,
                Ids.DATA_VIEW,
                Ids.SUMMARY_VIEW,
                Ids.INSTALLED_VIEW);
        layout.addPlaceholder(Ids.NAVIGATOR_VIEW, IPageLayout.LEFT, 0.2f, "main");
        layout.addPlaceholder(Ids.PROGRESS_VIEW, IPageLayout.BOTTOM, 0.8f, "main");
    }

    private static void results(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        IFolderLayout main = layout.createFolder("main", IPageLayout.LEFT, 0.6f, EDITORS);
        add(main, Ids.CHART_VIEW, Ids.DATA_VIEW);
        placeholders(
                main,
                Ids.EXPLORER_VIEW,
                Ids.BAND_VIEW,
                Ids.OPTIMISER_VIEW,
                Ids.MODEL_VIEW,
                Ids.CHART_VIEW + ":*",
                Ids.FIT_VIEW,
                Ids.INSTALLED_VIEW);
        add(layout.createFolder("left", IPageLayout.LEFT, 0.26f, "main"), Ids.SUMMARY_VIEW, Ids.NAVIGATOR_VIEW);
        layout.addPlaceholder(Ids.PROGRESS_VIEW, IPageLayout.BOTTOM, 0.8f, "main");
    }

    private static void fit(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        IFolderLayout main = layout.createFolder("main", IPageLayout.LEFT, 0.6f, EDITORS);
        add(main, Ids.CHART_VIEW, Ids.DATA_VIEW);
        placeholders(
                main,
                Ids.EXPLORER_VIEW,
                Ids.BAND_VIEW,
                Ids.OPTIMISER_VIEW,
                Ids.MODEL_VIEW,
                Ids.CHART_VIEW + ":*",
                Ids.SUMMARY_VIEW,
                Ids.INSTALLED_VIEW);
        IFolderLayout left = layout.createFolder("left", IPageLayout.LEFT, 0.55f, "main");
        add(left, Ids.FIT_VIEW);
        placeholders(left, Ids.NAVIGATOR_VIEW);
        layout.addPlaceholder(Ids.PROGRESS_VIEW, IPageLayout.BOTTOM, 0.8f, "main");
    }

    /** Adds the views that are installed, so that a product may leave a bundle out. */
    private static void add(IFolderLayout folder, String... views) {
        for (String view : views) {
            if (PlatformUI.getWorkbench().getViewRegistry().find(view) != null) {
                folder.addView(view);
            }
        }
    }

    private static void placeholders(IPlaceholderFolderLayout folder, String... views) {
        Stream.of(views).forEach(folder::addPlaceholder);
    }
}
