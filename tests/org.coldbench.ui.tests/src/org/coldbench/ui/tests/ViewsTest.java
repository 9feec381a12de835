package org.coldbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.coldbench.core.AtomicFiles;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.coldbench.ui.Bench;
import org.coldbench.ui.FileInput;
import org.coldbench.ui.Ids;
import org.coldbench.ui.OpenData;
import org.coldbench.ui.Settings;
import org.coldbench.ui.Windows;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class ViewsTest {
    @TempDir
    private Path folder;

    private static Optional<TreeItem> item(TreeItem[] items, String text) {
        return Stream.of(items)
                .flatMap(item -> item.getText().equals(text) ? Stream.of(item) : item(item.getItems(), text).stream())
                .findFirst();
    }

    private static TreeItem awaitItem(Control view, String text) {
        Tree tree = Ui.find(view, Tree.class, any -> true);
        return Ui.await("the item " + text, () -> item(tree.getItems(), text));
    }

    @Test
    void theNavigatorNoticesANewFileAndOpensIt() {
        Windows.open(folder);
        Control navigator = Ui.view(Ids.NAVIGATOR_VIEW, Ids.STUDY_PERSPECTIVE);
        Ui.sees(navigator, "Nothing here yet");
        AtomicFiles.write(folder.resolve("gain.csv"), "f,gain\n1,2\n2,4\n");
        TreeItem item = awaitItem(navigator, "gain.csv");
        item.getParent().setSelection(item);
        Event doubleClick = new Event();
        doubleClick.item = item;
        item.getParent().notifyListeners(SWT.DefaultSelection, doubleClick);
        assertArrayEquals(
                new double[] {2, 4},
                Ui.await("the table", Bench.data()::get).dataset().values("gain"));
    }

    @Test
    void aTableThatCannotBeReadGetsAMessageAndAWayForward() {
        Path file = folder.resolve("bad.s2p");
        AtomicFiles.write(file, "# MHz S RI R 50\n1 2 three\n");
        Windows.open(file);
        Shell dialog = Ui.dialog("The table cannot be read");
        Ui.sees(dialog, "bad.s2p:2");
        Ui.click(dialog, "Open as Text");
        assertEquals(new FileInput(file), Windows.page().getActiveEditor().getEditorInput());
    }

    @Test
    void theTableReachesTheLastOfAMillionRowsAndFiltersThem() {
        double[] x = IntStream.range(0, 1_000_000).asDoubleStream().toArray();
        Bench.show(new OpenData(
                new Dataset(
                        "million",
                        List.of(
                                Column.of("x", x),
                                Column.of(
                                        "y", DoubleStream.of(x).map(v -> v / 2).toArray()))),
                folder.resolve("million.csv")));
        Control view = Ui.view(Ids.DATA_VIEW, Ids.RESULTS_PERSPECTIVE);
        Ui.sees(view, "1,000,000 rows");
        Canvas grid = Ui.find(view, Canvas.class, canvas -> canvas.getVerticalBar() != null);
        Event end = new Event();
        end.keyCode = SWT.END;
        grid.notifyListeners(SWT.KeyDown, end);
        assertEquals(
                1_000_000,
                grid.getVerticalBar().getSelection() + grid.getVerticalBar().getThumb());
        Ui.tool(Ids.DATA_VIEW, "Copy the Selected Rows");
        Ui.settle();
        assertEquals("x\ty\n999999\t499999.5\n", Ui.clipboard());
        Ui.find(view, Text.class, any -> true).setText("y < 500");
        Ui.sees(view, "1,000 of 1,000,000 rows");
    }

    @Test
    void installedPartsAreListedWithTheirBundles() {
        Control view = Ui.view(Ids.INSTALLED_VIEW, Ids.STUDY_PERSPECTIVE);
        assertEquals("org.coldbench.cold", awaitItem(view, "cold").getText(2));
        assertEquals(
                "org.coldbench.solver.spectral", awaitItem(view, "spectral").getText(2));
    }

    @Test
    void anInstalledPlugInAppearsAtOnceAndACorruptOneIsRefused() throws IOException {
        Path corrupt = Files.writeString(folder.resolve("corrupt.jar"), "not a jar");
        Windows.execute("org.coldbench.ui.install", Map.of("file", corrupt.toString()));
        Ui.sees(Ui.dialog("Installing corrupt.jar failed"), "corrupt.jar");

        Path jar = folder.resolve("line.jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
            out.write("""
                    Manifest-Version: 1.0
                    Bundle-ManifestVersion: 2
                    Bundle-SymbolicName: org.example.line;singleton:=true
                    Bundle-Version: 1.0.0
                    """.getBytes(StandardCharsets.UTF_8));
            out.putNextEntry(new ZipEntry("plugin.xml"));
            out.write("""
                    <plugin><extension point="org.coldbench.extensions.models">
                      <model id="example.line" formula="a + b*L" target="re(z11)"/>
                    </extension></plugin>
                    """.getBytes(StandardCharsets.UTF_8));
        }
        Windows.execute("org.coldbench.ui.install", Map.of("file", jar.toString()));
        assertEquals(
                "org.example.line",
                awaitItem(Ui.view(Ids.INSTALLED_VIEW, Ids.STUDY_PERSPECTIVE), "example.line")
                        .getText(2));
    }

    @Test
    void helpLeadsToTheManualOrSaysThatItIsMissing(@TempDir Path empty) {
        String key = "coldbench.installation";
        String before = System.setProperty(key, empty.toString());
        try {
            Ui.command("org.coldbench.ui.manual");
        } finally {
            System.getProperties().compute(key, (name, value) -> before);
        }
        Ui.sees(Ui.dialog("The manual cannot be opened"), "has no README.md");
    }

    @Test
    void theFontPreferenceActsOnAnOpenEditor() {
        Path file = folder.resolve("notes.txt");
        AtomicFiles.write(file, "text");
        StyledText text = Ui.edit(file).viewer().getTextWidget();
        Ui.withDialog(() -> Ui.command(IWorkbenchCommandConstants.WINDOW_PREFERENCES), "Preferences", dialog -> {
            Ui.field(dialog, "Font size in editors", Text.class).setText("17");
            Ui.click(dialog, "Apply and Close");
        });
        assertEquals(17, text.getFont().getFontData()[0].getHeight());
        Settings.store().setToDefault(Settings.EDITOR_FONT_SIZE);
    }
}
