package org.coldbench.ui.internal.start;

import java.nio.file.Path;
import java.util.Optional;
import org.coldbench.ui.Bench;
import org.coldbench.ui.Icons;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.Windows;
import org.coldbench.ui.internal.Folder;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;

/** Makes a study of a template, a deck or a data file. */
public final class NewStudyWizard extends Wizard {
    private final NewStudyPage page;

    private NewStudyWizard(Optional<Path> subject) {
        page = new NewStudyPage(Bench.catalog().templates(), subject);
        setWindowTitle("New Study");
        setDefaultPageImageDescriptor(Icons.descriptor("banner"));
        addPage(page);
    }

    /** Opens the wizard, on a deck or a data file if one is given. */
    public static void open(Optional<Path> subject) {
        new WizardDialog(Windows.shell(), new NewStudyWizard(subject)).open();
    }

    @Override
    public boolean performFinish() {
        NewStudy study = page.answers();
        Tasks.of("Making the study", progress -> study.create(Bench.catalog()))
                .onSuccess(file -> {
                    Folder.include(file);
                    Windows.open(file);
                })
                .start();
        return true;
    }
}
