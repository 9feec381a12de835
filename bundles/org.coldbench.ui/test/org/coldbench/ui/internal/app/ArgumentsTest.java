package org.coldbench.ui.internal.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.coldbench.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArgumentsTest {
    @Test
    void eclipsesOwnOptionsArePassedOver(@TempDir Path folder) {
        assertEquals(List.of(folder), Arguments.files("-product", "x", "-clearPersistedState", folder.toString()));
    }

    @Test
    void aMissingFileIsRefused() {
        assertEquals(
                "nothing.toml: no such file or folder",
                assertThrows(InputException.class, () -> Arguments.files("nothing.toml"))
                        .getMessage());
    }
}
