package org.coldbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coldbench.ui.Bench;
import org.coldbench.ui.TextFileEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class StudyEditorTest {
    private static final String STUDY = """
            # A comment that must survive.
            format_version = 1
            title = "Small"
            source = "cold"

            [sweep.parameters]
            L = "0.1:0.5:0.1"  # and this one
            """;

    private Path file;
    private TextFileEditor editor;
    private Control pane;
    private Text length;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        file = Files.writeString(folder.resolve("small.toml"), STUDY);
        editor = Ui.edit(file);
        pane = Ui.controlOf(editor);
        Ui.sees(pane, "Ready to run: 5 points");
        length = Ui.field(pane, "L (λ)", Text.class);
    }

    @Test
    void openingAStudyMakesItAndItsAntennaCurrent() {
        assertEquals("Small", Ui.await("the study", Bench.study()::get).title());
        assertEquals("cold", Bench.template().get().orElseThrow().id());
        assertFalse(editor.isDirty());
    }

    @Test
    void anEditInTheFormReachesTheFileAndKeepsTheComments() throws IOException {
        length.setText("");
        length.setText("0.1:0.9:0.1");
        assertTrue(editor.isDirty());
        Ui.sees(pane, "Ready to run: 9 points");
        Ui.command(IWorkbenchCommandConstants.FILE_SAVE);
        assertEquals(STUDY.replace("0.5", "0.9"), Files.readString(file));
        assertFalse(editor.isDirty());
    }

    @Test
    void anEditInTheSourceReachesTheForm() {
        editor.document().set(STUDY.replace("0.5", "0.3"));
        Ui.until("the form to follow", () -> length.getText().equals("0.1:0.3:0.1"));
    }

    @Test
    void undoTakesBackOneFieldAtATime() {
        Text title = Ui.field(pane, "Title", Text.class);
        title.setText("L");
        title.setText("Large");
        length.setText("0");
        length.setText("0.4");
        Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(STUDY.replace("Small", "Large"), editor.document().get());
        Ui.until("the form to follow", () -> length.getText().equals("0.1:0.5:0.1"));
        Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(STUDY, editor.document().get());
        assertFalse(editor.isDirty());
    }

    @Test
    void anErrorIsShownAtItsFieldUntilItIsMended() {
        Composite row = length.getParent().getParent();
        length.setText("1:0:0.1");
        Ui.sees(row, "steps away from its end");
        length.setText("0.5");
        Ui.until("the error to go", () -> !Ui.shows(pane, "steps away"));
    }

    @Test
    void theFormStandsAsideWhileTheSourceIsNotToml() {
        editor.document().set(STUDY + "phi = = 3\n");
        Ui.sees(pane, "Mend line 8");
        editor.document().set(STUDY);
        Ui.sees(pane, "0.1:0.5:0.1");
    }

    @Test
    void aTargetIsAddedAndRemoved() {
        Ui.click(pane, "Add target");
        Ui.field(pane, "Quantity", Text.class).setText("abs(z99)");
        assertTrue(editor.document().get().contains("quantity = \"abs(z99)\""));
        Ui.sees(pane, "1 problem");
        Ui.click(pane, "Remove");
        assertEquals(STUDY, editor.document().get());
    }
}
