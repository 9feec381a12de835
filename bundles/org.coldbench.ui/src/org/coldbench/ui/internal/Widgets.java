package org.coldbench.ui.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.coldbench.ui.Icons;
import org.coldbench.ui.Tone;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;

/** Small things that many parts do with widgets. */
public final class Widgets {
    private Widgets() {}

    /** Shows or hides a control of a grid, giving its room to the others while it is hidden. */
    public static void setShown(Control control, boolean shown) {
        ((GridData) control.getLayoutData()).exclude = !shown;
        control.setVisible(shown);
        control.getParent().layout(true, true);
    }

    /** A push button. */
    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** A label that wraps to the width of its grid cell. */
    public static Label paragraph(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(LegacyActionTools.escapeMnemonics(text));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    /** An action for a menu or a tool bar, with one of the {@link Icons} or with null for none. */
    public static Action action(String text, String icon, Runnable body) {
        Action action = new Action(text, icon == null ? null : Icons.descriptor(icon)) {
            @Override
            public void run() {
                body.run();
            }
        };
        action.setToolTipText(LegacyActionTools.removeMnemonics(text));
        return action;
    }

    /** Makes a command run {@code body} while a part is active. */
    public static void handle(IWorkbenchPartSite site, String commandId, BooleanSupplier enabled, Runnable body) {
        site.getService(IHandlerService.class).activateHandler(commandId, new AbstractHandler() {
            @Override
            public Object execute(ExecutionEvent event) {
                body.run();
                return null;
            }

            @Override
            public boolean isEnabled() {
                return enabled.getAsBoolean();
            }
        });
    }

    /** A flat button with only an icon. */
    public static void toolButton(Composite parent, String icon, String tip, Runnable action) {
        ToolBar bar = new ToolBar(parent, SWT.FLAT);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(bar);
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(Icons.image(icon));
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> action.run());
    }

    /** A link that wraps to the width of its grid cell. */
    public static Link link(Composite parent, String text, Runnable action) {
        Link link = new Link(parent, SWT.WRAP);
        // A zero-width space keeps the user's text from being read as a tag.
        link.setText("<a>" + LegacyActionTools.escapeMnemonics(text).replace("<", "<\u200B") + "</a>");
        link.setLinkForeground(Tone.ACCENT.color());
        link.addListener(SWT.Selection, event -> action.run());
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(link);
        return link;
    }

    /** The title of a section above a rule, with a remark beside it. */
    public static void heading(Composite parent, String title, String remark) {
        Composite row = grid(parent, 2);
        ((GridLayout) row.getLayout()).marginTop = 6;
        Label label = new Label(row, SWT.NONE);
        label.setText(title);
        label.setFont(font(0));
        label.setForeground(Tone.ACCENT.color());
        paragraph(row, remark).setForeground(Tone.MUTED.color());
        GridDataFactory.fillDefaults().span(2, 1).indent(0, 2).applyTo(new Label(row, SWT.SEPARATOR | SWT.HORIZONTAL));
    }

    /** A tight grid that fills the width of its own grid cell. */
    public static Composite grid(Composite parent, int columns) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(12, 1).applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        return grid;
    }

    /** A composite in the colour of a page, which its children take on. */
    public static Composite paper(Composite parent) {
        Composite paper = new Composite(parent, SWT.NONE);
        paper.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        paper.setBackgroundMode(SWT.INHERIT_DEFAULT);
        return paper;
    }

    /** The usual font in bold and some points larger, which must not be disposed. */
    public static Font font(int larger) {
        String key = "org.coldbench.ui.heading." + larger;
        FontRegistry fonts = JFaceResources.getFontRegistry();
        if (!fonts.hasValueFor(key)) {
            fonts.put(
                    key,
                    JFaceResources.getDefaultFontDescriptor()
                            .setStyle(SWT.BOLD)
                            .increaseHeight(larger)
                            .getFontData());
        }
        return fonts.get(key);
    }

    /** The width of a number of average characters. */
    public static int widthOf(Control control, int characters) {
        return new PixelConverter(control).convertWidthInCharsToPixels(characters);
    }

    /** Asks for an existing file, whose name may be limited by patterns such as {@code *.jar}. */
    public static Optional<Path> chooseFile(Shell parent, String title, Path folder, String... patterns) {
        FileDialog dialog = new FileDialog(parent, SWT.OPEN);
        dialog.setText(title);
        dialog.setFilterPath(folder.toString());
        dialog.setFilterExtensions(patterns);
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** Asks for a folder. */
    public static Optional<Path> chooseFolder(Shell parent) {
        DirectoryDialog dialog = new DirectoryDialog(parent);
        dialog.setText("Choose a Folder");
        dialog.setFilterPath(Folder.get().toString());
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }
}
