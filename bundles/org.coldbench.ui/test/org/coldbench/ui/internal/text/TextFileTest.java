package org.coldbench.ui.internal.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.coldbench.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextFileTest {
    @TempDir
    private Path folder;

    @Test
    void savingKeepsTheEncodingTheMarkAndTheLineEnds() throws IOException {
        Path file = folder.resolve("a.nec");
        for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            Charset charset = Charset.forName(name);
            for (String mark : name.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
                Files.writeString(file, mark + "CM 45° – wire\r\n", charset);
                TextFile read = TextFile.read(file);
                assertEquals("CM 45° – wire\r\n", read.text(), name);
                read.with(read.text() + "CE").write(file);
                assertArrayEquals((mark + "CM 45° – wire\r\nCE").getBytes(charset), Files.readAllBytes(file), name);
            }
        }
    }

    @Test
    void textThatALegacyEncodingCannotHoldIsSavedAsUtf8() throws IOException {
        Path file = Files.writeString(folder.resolve("a.nec"), "45° wire", StandardCharsets.ISO_8859_1);
        TextFile.read(file).with("45° λ").write(file);
        assertEquals("45° λ", Files.readString(file));
    }

    @Test
    void bytesThatMeanNothingInTheEncodingSurviveASave() throws IOException {
        byte[] bytes = {'C', 'M', ' ', (byte) 0x81, (byte) 0xB0};
        Path file = Files.write(folder.resolve("a.nec"), bytes);
        TextFile read = TextFile.read(file);
        read.with(read.text()).write(file);
        assertArrayEquals(bytes, Files.readAllBytes(file));
    }

    @Test
    void binaryAndHugeFilesAreRefusedByName() throws IOException {
        Path binary = Files.write(folder.resolve("a.bin"), new byte[] {1, 0, 0, 2, 3, 4, 5, 6});
        assertTrue(assertThrows(InputException.class, () -> TextFile.read(binary))
                .getMessage()
                .contains("a.bin: is not a text file"));
        Path huge = Files.writeString(folder.resolve("b.txt"), "x".repeat((TextFile.LARGEST_MEGABYTES << 20) + 1));
        assertTrue(assertThrows(InputException.class, () -> TextFile.read(huge))
                .getMessage()
                .contains("b.txt: is larger than the 8 MB"));
    }

    @Test
    void aSpliceGivesTheNewTextAndNeverPartsALineEnd() {
        Random random = new Random(1);
        List<String> pieces = List.of("a", "b", "\r\n", "\n");
        Supplier<String> text = () -> random.ints(random.nextInt(6), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
        for (int trial = 0; trial < 5000; trial++) {
            String before = text.get();
            String after = text.get();
            Splice splice = Splice.between(before, after);
            int end = splice.offset() + splice.length();
            assertEquals(after, before.substring(0, splice.offset()) + splice.text() + before.substring(end));
            assertFalse(before.startsWith("\r\n", splice.offset() - 1) || before.startsWith("\r\n", end - 1));
        }
        assertEquals(new Splice(4, 1, "25"), Splice.between("a = 1 # c", "a = 25 # c"));
    }
}
