package org.coldbench.ui.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.coldbench.core.InputException;
import org.coldbench.core.Numbers;
import org.coldbench.data.DataFiles;
import org.coldbench.data.Dataset;
import org.coldbench.ui.Bench;
import org.coldbench.ui.EmptyState;
import org.coldbench.ui.Failures;
import org.coldbench.ui.OpenData;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.Tone;
import org.coldbench.ui.Windows;
import org.coldbench.ui.internal.Banner;
import org.coldbench.ui.internal.Folder;
import org.coldbench.ui.internal.Widgets;
import org.coldbench.ui.internal.Words;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.part.ViewPart;

/** The numbers of the current data, which the user can filter, sort, copy and export. */
public final class DataView extends ViewPart {
    private static final int TYPING_PAUSE_MILLIS = 300;
    private static final int MOST_WARNINGS = 4;

    private EmptyState state;
    private Text filter;
    private Label count;
    private Label problem;
    private Banner warnings;
    private Grid grid;
    private Rows rows;
    private Job arranging;
    private int sortedColumn = -1;
    private boolean descending;

    @Override
    public void createPartControl(Composite parent) {
        state = new EmptyState(parent);
        Composite body = state.content();
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        warnings = new Banner(body);
        Composite bar = new Composite(body, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(12, 0).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        filter = new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(filter);
        filter.addModifyListener(event -> arrange(TYPING_PAUSE_MILLIS));
        count = new Label(bar, SWT.NONE);
        problem = Widgets.paragraph(body, "");
        ((GridData) problem.getLayoutData()).horizontalIndent = 8;
        problem.setForeground(Tone.ERROR.color());
        grid = new Grid(body, this::sortBy);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
        addActions();
        Bench.data()
                .watch(
                        state,
                        data -> data.map(OpenData::dataset).ifPresentOrElse(this::show, () -> {
                            rows = null;
                            state.showNoData();
                        }));
    }

    private void addActions() {
        Widgets.handle(getSite(), IWorkbenchCommandConstants.EDIT_COPY, () -> true, () -> {
            if (filter.isFocusControl()) {
                filter.copy();
            } else {
                copy();
            }
        });
        Widgets.handle(getSite(), IWorkbenchCommandConstants.EDIT_SELECT_ALL, () -> rows != null, () -> {
            if (filter.isFocusControl()) {
                filter.selectAll();
            } else {
                grid.selectAll();
            }
        });
        Widgets.handle(getSite(), IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, () -> true, filter::setFocus);
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        MenuManager menu = new MenuManager();
        for (Action action : List.of(
                Widgets.action("Copy the Selected Rows", "copy", this::copy),
                Widgets.action("Export the Rows Shown…", "export", this::export))) {
            tools.add(action);
            menu.add(action);
            Bench.data().watch(state, data -> action.setEnabled(data.isPresent()));
        }
        grid.setMenu(menu.createContextMenu(grid));
    }

    private void show(Dataset data) {
        sortedColumn = -1;
        filter.setText("");
        String example = data.rowCount() == 0 || data.names().isEmpty()
                ? ""
                : ", such as " + data.names().get(0) + " > "
                        + Numbers.rounded(data.columns().get(0).values()[0], 3);
        filter.setMessage("Filter the rows" + example);
        show(Rows.of(data));
        if (data.warnings().isEmpty()) {
            warnings.hide();
        } else {
            warnings.show(
                    data.warnings().stream().limit(MOST_WARNINGS).collect(Collectors.joining("\n")),
                    Map.of("OK", warnings::hide));
        }
        state.showContent();
    }

    private void show(Rows shown) {
        rows = shown;
        grid.show(shown, sortedColumn, descending);
        count.setText((shown.count() < shown.total() ? Words.grouped(shown.count()) + " of " : "")
                + Words.count(shown.total(), "row"));
        Widgets.setShown(problem, false);
    }

    /** Each click on a heading goes on from ascending to descending to the table's own order. */
    private void sortBy(int column) {
        boolean again = column == sortedColumn;
        sortedColumn = again && descending ? -1 : column;
        descending = again && !descending;
        arrange(0);
    }

    private void arrange(int delayMillis) {
        if (arranging != null) {
            arranging.cancel();
        }
        OpenData data = Bench.data().get().orElse(null);
        String condition = filter.getText();
        int column = sortedColumn;
        boolean downwards = descending;
        if (data == null) {
            return;
        }
        if (condition.isBlank() && column < 0) {
            show(Rows.of(data.dataset()));
            return;
        }
        arranging = Tasks.of("Arranging rows", progress -> {
                    Rows passed = Rows.where(data.dataset(), condition);
                    return column < 0 ? passed : passed.sortedBy(column, downwards);
                })
                .quiet()
                .after(delayMillis)
                .whileAlive(grid)
                .onSuccess(this::show)
                .onFailure(cause -> {
                    problem.setText(LegacyActionTools.escapeMnemonics(
                            cause instanceof InputException input ? input.reason() : Failures.describe(cause)));
                    Widgets.setShown(problem, true);
                })
                .start();
    }

    private void copy() {
        grid.selection()
                .ifPresentOrElse(
                        text -> Tasks.of("Copying rows", progress -> text.get())
                                .onSuccess(Windows::copy)
                                .start(),
                        () -> Windows.status("Select the rows to copy first."));
    }

    private void export() {
        FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
        dialog.setFilterPath(Folder.get().toString());
        dialog.setFileName("rows.csv");
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        Rows shown = rows;
        if (chosen != null) {
            Tasks.of("Exporting rows", progress -> {
                        DataFiles.write(shown.toDataset(), Path.of(chosen));
                        return "Wrote " + Words.count(shown.count(), "row") + " to " + chosen;
                    })
                    .onSuccess(Windows::status)
                    .start();
        }
    }

    @Override
    public void setFocus() {
        grid.forceFocus();
    }
}
