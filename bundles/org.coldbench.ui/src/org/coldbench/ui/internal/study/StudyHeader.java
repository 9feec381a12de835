package org.coldbench.ui.internal.study;

import java.util.List;
import org.coldbench.study.Problem;
import org.coldbench.ui.Icons;
import org.coldbench.ui.internal.Widgets;
import org.coldbench.ui.internal.Words;
import org.coldbench.ui.internal.run.Runs;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;

/** The top of the study editor: the button that runs the study, and either its size or its first problem. */
final class StudyHeader extends Composite {
    private final CLabel status;
    private final Link place;
    private int problemLine;

    StudyHeader(Composite parent, FormHost host) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(16, 6)
                .spacing(12, 0)
                .applyTo(this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
        Button run = Widgets.button(this, "Run Study", () -> Runs.start(host.file()));
        run.setImage(Icons.image("run"));
        Runs.current().watch(run, running -> run.setEnabled(running.isEmpty()));
        status = new CLabel(this, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(status);
        place = new Link(this, SWT.NONE);
        place.addListener(SWT.Selection, event -> host.goToLine(problemLine));
    }

    /** Says why the study could not be checked. A dialog would come back at every keystroke. */
    void showFailure(String message) {
        status.setImage(Icons.image("error"));
        status.setText(LegacyActionTools.escapeMnemonics("The study cannot be checked: " + message));
        place.setText("");
    }

    void show(Inspection study, String size) {
        List<Problem> problems = study.problems();
        status.setImage(Icons.image(problems.isEmpty() ? "ok" : "error"));
        if (problems.isEmpty()) {
            status.setText(LegacyActionTools.escapeMnemonics("Ready to run: " + size));
            place.setText("");
        } else {
            problemLine = problems.get(0).line();
            status.setText(LegacyActionTools.escapeMnemonics(Words.count(problems.size(), "problem") + ": "
                    + problems.get(0).message().lines().findFirst().orElse("")));
            place.setText("<a>Line " + problemLine + "</a>");
        }
        layout();
    }
}
