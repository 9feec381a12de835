package org.coldbench.ui.internal;

import java.util.Map;
import org.coldbench.ui.Icons;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A strip across the top of a part, with a notice and buttons that answer it. Its parent has a grid layout. */
public final class Banner extends Composite {
    public Banner(Composite parent) {
        super(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(this);
        setVisible(false);
    }

    /** Shows a notice, with a button for each choice. */
    public void show(String notice, Map<String, Runnable> choices) {
        for (Control child : getChildren()) {
            child.dispose();
        }
        GridLayoutFactory.swtDefaults()
                .numColumns(2 + choices.size())
                .margins(8, 5)
                .applyTo(this);
        new Label(this, SWT.NONE).setImage(Icons.image("warning"));
        Label label = new Label(this, SWT.WRAP);
        label.setText(LegacyActionTools.escapeMnemonics(notice));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(label);
        choices.forEach((text, action) -> {
            Button button = new Button(this, SWT.PUSH);
            button.setText(text);
            button.addListener(SWT.Selection, event -> action.run());
        });
        Widgets.setShown(this, true);
    }

    public void hide() {
        Widgets.setShown(this, false);
    }
}
