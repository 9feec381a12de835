package org.coldbench.ui.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.coldbench.ui.EmptyState;
import org.coldbench.ui.internal.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;

/** The form page of the study editor. */
final class StudyForm extends Composite {
    private static final int LEAST_WIDTH = 700;
    private static final int SCROLL_STEP = 45;

    private final FormHost host;
    private final EmptyState state;
    private final ScrolledComposite scroller;
    private final Composite body;
    private final List<Consumer<Inspection>> parts = new ArrayList<>();

    StudyForm(Composite parent, FormHost host) {
        super(parent, SWT.NONE);
        this.host = host;
        setLayout(new FillLayout());
        state = new EmptyState(this);
        scroller = new ScrolledComposite(state.content(), SWT.V_SCROLL | SWT.H_SCROLL);
        body = Widgets.paper(scroller);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .margins(16, 12)
                .spacing(24, 18)
                .applyTo(body);
        scroller.setScrollbarsMode(SWT.NONE);
        ((GridLayout) body.getLayout()).marginRight = scroller.getVerticalBar().getSize().x;
        scroller.setContent(body);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.getVerticalBar().setIncrement(SCROLL_STEP);
        scroller.addListener(SWT.Resize, event -> reflow());

        addFields(section("Study", "", 1), FormOutline::about);
        addFields(section("Source", "", 1), FormOutline::source);
        addFields(
                section(
                        "Sweep",
                        "Numbers and start:stop:step ranges, such as 1,5:45:5. Every combination is solved.",
                        2),
                FormOutline::sweep);
        for (EntryKind kind : EntryKind.values()) {
            parts.add(new EntryList(section(kind.title(), kind.purpose(), 2), kind, host, this::reflow)::show);
        }
        addFields(section("Checks", "How fits and the solver are tested.", 2), FormOutline::checks);
        state.showMessage("Reading the study…");
    }

    private Composite section(String title, String purpose, int columns) {
        Composite section = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(section);
        GridDataFactory.fillDefaults().span(columns, 1).grab(true, false).applyTo(section);
        Widgets.heading(section, title, purpose);
        return section;
    }

    private void addFields(Composite section, Function<Inspection, List<Field>> outline) {
        FieldGroup group = new FieldGroup(section, host);
        parts.add(study -> {
            List<Field> fields = outline.apply(study);
            group.show(fields, study);
            ((GridData) section.getLayoutData()).exclude = fields.isEmpty();
            section.setVisible(!fields.isEmpty());
        });
    }

    void show(Inspection study) {
        if (!study.document().isWellFormed()) {
            state.showMessage("The form comes back when the text is valid TOML again. Mend line "
                    + study.document().problems().get(0).line() + " on the Source page, or undo the last change.");
            return;
        }
        parts.forEach(part -> part.accept(study));
        state.showContent();
        reflow();
    }

    private void reflow() {
        int width = Math.max(LEAST_WIDTH, scroller.getClientArea().width);
        scroller.setMinSize(LEAST_WIDTH, body.computeSize(width, SWT.DEFAULT, true).y);
        body.layout(true, true);
    }

    @Override
    public boolean setFocus() {
        // Not the first field, which would scroll the form to the top and select the title.
        return scroller.forceFocus();
    }
}
