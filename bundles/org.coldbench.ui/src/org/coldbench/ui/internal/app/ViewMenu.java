package org.coldbench.ui.internal.app;

import java.util.Comparator;
import java.util.stream.Stream;
import org.coldbench.ui.Windows;
import org.coldbench.ui.internal.Widgets;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.views.IViewCategory;
import org.eclipse.ui.views.IViewDescriptor;

/** The items of Window, Show View: every view of the Coldbench category, whichever bundle brings it. */
public final class ViewMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        return Stream.of(PlatformUI.getWorkbench().getViewRegistry().getCategories())
                .filter(category -> category.getId().equals("org.coldbench.ui.views"))
                .map(IViewCategory::getViews)
                .flatMap(Stream::of)
                .sorted(Comparator.comparing(IViewDescriptor::getLabel))
                .map(ViewMenu::item)
                .toArray(IContributionItem[]::new);
    }

    private static IContributionItem item(IViewDescriptor view) {
        Action show = Widgets.action(
                view.getLabel(),
                null,
                () -> Windows.showView(
                        view.getId(), Windows.page().getPerspective().getId()));
        show.setImageDescriptor(view.getImageDescriptor());
        return new ActionContributionItem(show);
    }
}
