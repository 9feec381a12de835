package org.coldbench.ui.data;

import org.coldbench.ui.Bench;
import org.coldbench.ui.Ids;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.Windows;
import org.eclipse.jface.wizard.Wizard;

/** Makes a user's file the current table, once a preview has shown that it is read rightly. */
final class ImportWizard extends Wizard {
    private final ImportPage page;

    ImportWizard(String file) {
        setWindowTitle("Import Data");
        page = new ImportPage(file);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        ImportPlan plan = page.plan().orElseThrow();
        Tasks.of("Importing " + plan.file().getFileName(), plan::run)
                .onSuccess(data -> {
                    Bench.show(data);
                    Windows.showView(Ids.DATA_VIEW, Ids.RESULTS_PERSPECTIVE);
                })
                .start();
        return true;
    }
}
