package org.coldbench.ui.internal.app;

import org.coldbench.ui.Settings;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** The preference page. */
public final class SettingsPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public SettingsPage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Settings.store());
    }

    @Override
    protected void createFieldEditors() {
        addNumber(
                Settings.THREADS,
                "&Cores for sweeps and searches",
                1,
                Runtime.getRuntime().availableProcessors());
        addNumber(Settings.DIGITS, "Significant &digits in the data table", 2, 17);
        addNumber(Settings.EDITOR_FONT_SIZE, "&Font size in editors", 6, 36);
        addField(new BooleanFieldEditor(
                Settings.SHOW_RESULTS, "Switch to the &Results perspective after a run", getFieldEditorParent()));
        addField(new BooleanFieldEditor(
                Settings.OPEN_REPORT, "Open the report in the &browser after a run", getFieldEditorParent()));
    }

    private void addNumber(String key, String label, int least, int most) {
        IntegerFieldEditor editor = new IntegerFieldEditor(key, label, getFieldEditorParent());
        editor.setValidRange(least, most);
        addField(editor);
    }
}
