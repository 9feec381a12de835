package org.coldbench.ui.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.coldbench.geometry.Parameter;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Template;
import org.coldbench.study.Key;
import org.coldbench.study.Problem;
import org.coldbench.study.StudyDocument;
import org.junit.jupiter.api.Test;

/** The form's logic, without a window. */
class FormTest {
    private static final String TEXT = """
            # Top comment.
            format_version = 1
            source = "rod"

            [sweep.parameters]
            length = "1:4:0.5"  # seven values
            tilt = [0, 45]
            """;
    private static final Field LENGTH =
            Field.of("length", Key.of("sweep", "parameters", "length"), ValueType.NUMBER, "");
    private static final Template ROD = new Template() {
        @Override
        public String id() {
            return "rod";
        }

        @Override
        public String description() {
            return "a rod";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(
                    new Parameter("length", "of the rod", "m", 1, 0, 5),
                    new Parameter("tilt", "from upright", "", 0, 0, 90),
                    new Parameter("radius", "of the wire", "m", 1e-5, 0, 1));
        }

        @Override
        public Structure build(ParameterValues values) {
            throw new AssertionError("a form builds nothing");
        }
    };

    private static StudyDocument parse(String text) {
        return StudyDocument.parse(text, Path.of("a.toml"));
    }

    private static Inspection inspect(StudyDocument document) {
        return new Inspection(
                document,
                document.problems(),
                Optional.of(ROD),
                new Inspection.Installed(List.of(), List.of(), List.of(), List.of()));
    }

    @Test
    void typedTextBecomesTheValueThatAPersonMeans() {
        assertEquals(Optional.of(45L), ValueType.NUMBER.parse(" 45 "));
        assertEquals(Optional.of(1e-5), ValueType.NUMBER.parse("1e-5"));
        assertEquals(Optional.of("1,5:45:5"), ValueType.NUMBER.parse("1,5:45:5"));
        assertEquals(Optional.of("1f"), ValueType.NUMBER.parse("1f"));
        assertEquals(Optional.empty(), ValueType.TEXT.parse("  "));
        assertEquals(Optional.of(List.of("atan2(a, x)", "b")), ValueType.LINES.parse("atan2(a, x)\r\n\r\nb\n"));
        assertEquals(Optional.of(List.of(1.5, "C")), ValueType.LIST.parse("1.5, C,"));
        assertEquals(
                Optional.of(Map.of("phi", 0L, "L", "1, 2:3:1", "b", 0.5)),
                ValueType.ASSIGNMENTS.parse("phi = 0, L=1, 2:3:1 b=.5"));
    }

    @Test
    void clearingAFieldAndTypingAgainKeepsItsLineAndComment() {
        FormEdits edits = new FormEdits();
        StudyDocument document = parse(TEXT);
        for (String typed : List.of("1:4", "", "2", "2:", "2:3:1")) {
            document = edits.type(document, LENGTH, typed);
        }
        assertEquals(TEXT.replace("1:4:0.5", "2:3:1"), document.text());
    }

    @Test
    void editingAListKeepsTheCommentsInsideIt() {
        String text =
                TEXT + "[[target]]\nquantity = \"x\"\nmodels = [\n  \"a*x\",  # a line\n  # the rest\n  \"b\",\n]\n";
        Field models = Field.of("Models", Key.of("target", 0, "models"), ValueType.LINES, "");
        for (String typed : List.of("a*x\nb\nc", "a*x + 1\nb", "b", "")) {
            StudyDocument edited = models.edit(parse(text), typed);
            assertEquals(typed, models.textIn(edited));
            assertTrue(edited.text().contains("# a line") && edited.text().contains("# the rest"), edited.text());
        }
    }

    @Test
    void typingAfterAnotherEditKeepsThatEdit() {
        FormEdits edits = new FormEdits();
        StudyDocument edited = parse(edits.type(parse(TEXT), LENGTH, "2").text().replace("Top", "New"));
        assertEquals(
                TEXT.replace("Top", "New").replace("\"1:4:0.5\"", "3"),
                edits.type(edited, LENGTH, "3").text());
    }

    @Test
    void whateverIsTypedLeavesValidTomlAndEveryComment() {
        Random random = new Random(3);
        List<String> pieces = List.of(
                "1", "e", "999", "-", ".", "\"", "'''", "\\", "#", "=", ",", " ", "\n", "[", "}", "φ", "\t", "\u0001",
                "a");
        for (int trial = 0; trial < 300; trial++) {
            ValueType type = ValueType.values()[random.nextInt(ValueType.values().length)];
            String typed = random.ints(random.nextInt(7), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            StudyDocument edited = Field.of("", LENGTH.key(), type, "").edit(parse(TEXT), typed);
            assertTrue(edited.isWellFormed() && edited.text().contains("# seven values"), type + " " + typed);
        }
    }

    @Test
    void theSweepHasAFieldForEachParameterAndForStrayNames() {
        StudyDocument document = parse(TEXT + "lenght = 2\n");
        List<Field> fields = FormOutline.sweep(inspect(document)).subList(0, 4);
        assertEquals(
                List.of("length (m)", "tilt", "radius (m)", "lenght"),
                fields.stream().map(Field::label).toList());
        assertEquals(
                List.of("1:4:0.5", "0,45", "", "2"),
                fields.stream().map(field -> field.textIn(document)).toList());
        assertEquals("1e-5", fields.get(2).hint());
    }

    @Test
    void theSizeIsTheProductOfTheAxes() {
        assertEquals("7 × 2 = 14 points", FormOutline.size(parse(TEXT).study(), ROD.parameters()));
    }

    @Test
    void aStudyOfADataFileHasNoSweep() {
        assertEquals(List.of(), FormOutline.sweep(inspect(parse("format_version = 1\ndata = \"a.csv\"\n"))));
    }

    @Test
    void newEntriesAreSound() {
        for (EntryKind kind : EntryKind.values()) {
            StudyDocument document = parse(TEXT).append(kind.key(), kind.fresh(inspect(parse(TEXT))));
            assertEquals(List.of(), document.problems(), kind.title());
            assertEquals(1, document.count(kind.key()));
        }
    }

    @Test
    void everyFieldAndKindThatTheFormOffersIsKnownToTheReader() {
        for (EntryKind kind : EntryKind.values()) {
            StudyDocument fresh = parse(TEXT).append(kind.key(), kind.fresh(inspect(parse(TEXT))));
            List<StudyDocument> variants = new ArrayList<>(List.of(fresh));
            kind.fields(kind.entry(fresh, 0), inspect(fresh)).stream()
                    .filter(field -> field.label().equals("Kind"))
                    .forEach(field -> field.choices()
                            .forEach(choice -> variants.add(parse(TEXT).append(kind.key(), Map.of("kind", choice)))));
            for (StudyDocument variant : variants) {
                StudyDocument filled = variant;
                for (Field field : kind.fields(kind.entry(variant, 0), inspect(variant))) {
                    filled = field.choices().isEmpty() ? field.edit(filled, "1") : filled;
                }
                assertEquals(
                        List.of(),
                        filled.problems().stream()
                                .map(Problem::message)
                                .filter(message -> message.startsWith("unknown"))
                                .toList());
            }
        }
    }
}
