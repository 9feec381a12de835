package org.coldbench.ui.internal.installed;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.coldbench.geometry.Template;
import org.coldbench.study.catalog.ExampleStudy;
import org.coldbench.ui.Bench;
import org.coldbench.ui.Icons;
import org.coldbench.ui.Ids;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.Windows;
import org.coldbench.ui.internal.Commands;
import org.coldbench.ui.internal.Widgets;
import org.coldbench.ui.internal.start.Examples;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.part.ViewPart;

/** The installed templates, solvers and models, the bundle that each came from, and what is wrong with any plug-in. */
public final class InstalledView extends ViewPart {
    private TreeViewer viewer;

    @Override
    public void createPartControl(Composite parent) {
        Composite holder = new Composite(parent, SWT.NONE);
        TreeColumnLayout layout = new TreeColumnLayout();
        holder.setLayout(layout);
        viewer = new TreeViewer(holder, SWT.SINGLE | SWT.FULL_SELECTION);
        viewer.getTree().setHeaderVisible(true);
        viewer.setContentProvider(new Content());
        ColumnViewerToolTipSupport.enableFor(viewer);
        addColumn(layout, "Id", 26, Node::name);
        addColumn(layout, "Description", 50, Node::description);
        addColumn(layout, "Bundle", 24, Node::origin);
        viewer.addOpenListener(event -> {
            if (viewer.getStructuredSelection().getFirstElement() instanceof Node node) {
                open(node);
            }
        });
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(Widgets.action("Install Plug-in…", "plugin", () -> Windows.execute(Commands.INSTALL, Map.of())));
        tools.add(Widgets.action("Refresh", "refresh", this::refresh));
        Widgets.handle(getSite(), IWorkbenchCommandConstants.FILE_REFRESH, () -> true, this::refresh);
        refresh();
    }

    private void addColumn(TreeColumnLayout layout, String title, int weight, Function<Node, String> text) {
        boolean first = viewer.getTree().getColumnCount() == 0;
        TreeViewerColumn column = new TreeViewerColumn(viewer, SWT.NONE);
        column.getColumn().setText(title);
        layout.setColumnData(column.getColumn(), new ColumnWeightData(weight));
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object node) {
                return text.apply((Node) node);
            }

            @Override
            public Image getImage(Object node) {
                return first ? Icons.image(((Node) node).icon()) : null;
            }

            @Override
            public String getToolTipText(Object node) {
                String details = ((Node) node).details();
                return details.isEmpty() ? null : details;
            }
        });
    }

    private void open(Node node) {
        if (node.value() instanceof Template template) {
            Bench.template().set(template);
            Windows.showView(Ids.EXPLORER_VIEW, Ids.EXPLORE_PERSPECTIVE);
        } else if (node.value() instanceof ExampleStudy example) {
            Examples.open(example, false);
        } else {
            viewer.setExpandedState(node, !viewer.getExpandedState(node));
        }
    }

    void refresh() {
        Tasks.of("Listing plug-ins", progress -> Node.of(Bench.catalog()))
                .quiet()
                .whileAlive(viewer.getTree())
                .onSuccess(groups -> {
                    viewer.setInput(groups);
                    viewer.expandAll();
                })
                .start();
    }

    @Override
    public void setFocus() {
        viewer.getTree().setFocus();
    }

    private static final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object groups) {
            return ((List<?>) groups).toArray();
        }

        @Override
        public Object[] getChildren(Object node) {
            return ((Node) node).children().toArray();
        }

        @Override
        public Object getParent(Object node) {
            return null;
        }

        @Override
        public boolean hasChildren(Object node) {
            return !((Node) node).children().isEmpty();
        }
    }
}
