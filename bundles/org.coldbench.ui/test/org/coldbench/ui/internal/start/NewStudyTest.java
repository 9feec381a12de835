package org.coldbench.ui.internal.start;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.coldbench.study.Key;
import org.coldbench.study.StudyDocument;
import org.coldbench.study.catalog.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewStudyTest {
    @TempDir
    private Path folder;

    @Test
    void theFileIsNamedAfterTheTitle() {
        assertEquals("skewed-dipole-ii.toml", NewStudy.nameFor(" Skewed dipole / II "));
        assertEquals("study.toml", NewStudy.nameFor("../?"));
    }

    @Test
    void anExistingFileIsNeverOverwritten() throws IOException {
        Files.writeString(folder.resolve("a.toml"), "mine");
        assertEquals(
                Optional.of("a.toml is there already. Choose another name."),
                new NewStudy("A", "cold", folder.toString(), "a").obstacle());
    }

    @Test
    void aStudyOfADataFileNamesItByARelativePath() throws IOException {
        Path data = Files.writeString(folder.resolve("m.csv"), "f,gain\n1,2\n2,3\n");
        Path file = new NewStudy(
                        "Say \"gain\"",
                        data.toString(),
                        folder.resolve("studies").toString(),
                        "a")
                .create(Catalog.of());
        StudyDocument document = StudyDocument.read(file);
        assertEquals(Optional.of("../m.csv"), document.get(Key.of("data")));
        assertEquals("Say \"gain\"", document.study().title());
    }
}
