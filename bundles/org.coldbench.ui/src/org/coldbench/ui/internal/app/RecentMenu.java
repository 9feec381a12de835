package org.coldbench.ui.internal.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coldbench.ui.Windows;
import org.coldbench.ui.internal.FileKind;
import org.coldbench.ui.internal.Memory;
import org.coldbench.ui.internal.Widgets;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.actions.CompoundContributionItem;

/** The items of File, Open Recent. */
public final class RecentMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        List<IContributionItem> items = new ArrayList<>();
        for (Path file : Memory.RECENT.all()) {
            // A trailing @ keeps one inside the text from being read as the start of a key binding.
            String text = LegacyActionTools.escapeMnemonics(file.getFileName() + "  –  " + file.getParent());
            items.add(new ActionContributionItem(Widgets.action(
                    text.contains("@") ? text + "@" : text, FileKind.of(file).icon(), () -> Windows.open(file))));
        }
        Action clear =
                Widgets.action(items.isEmpty() ? "No Recent Files" : "Clear the List", null, Memory.RECENT::clear);
        clear.setEnabled(!items.isEmpty());
        items.add(new Separator());
        items.add(new ActionContributionItem(clear));
        return items.toArray(IContributionItem[]::new);
    }
}
