package org.coldbench.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.coldbench.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class ExportTest {
    private static final String TITLE = "<b> & \"Z\" </svg>";

    @Test
    void svgIsWellFormedKeepsTextAsTextAndRefersOnlyToItsOwnIds() throws Exception {
        Set<String> everyId = new HashSet<>();
        int number = 0;
        for (Figure figure : Samples.all(TITLE + "\u0001")) {
            String svg = Export.of(figure).svg("figure" + number++);
            Document document = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
            assertEquals(TITLE, document.getElementsByTagName("title").item(0).getTextContent());
            List<String> ids = matches(" id=\"(.*?)\"", svg);
            assertTrue(ids.containsAll(matches("url\\(#(.*?)\\)", svg)));
            ids.forEach(id -> assertTrue(everyId.add(id), id));
            assertFalse(svg.contains("NaN"));
        }
    }

    @Test
    void tickLabelsHavePointsAndTrueMinusSignsInAnyLocale() {
        double[] values = {-0.5, 1.5};
        List<String> texts = matches(
                ">([^<]+)</text>",
                Export.of(new CurveChart("", Samples.X, Samples.Z, List.of(Series.line("", values, values))))
                        .svg("a"));
        assertTrue(texts.containsAll(List.of("−0.5", "1.5", "C (λ)")), texts.toString());
    }

    @Test
    void aHugeCloudMakesASmallFileThatIsTheSameEachTime() {
        Random random = new Random(1);
        Export cloud = Export.of(FitCharts.predictedAgainstSolved(
                "",
                Samples.Z,
                random.doubles(300_000).toArray(),
                random.doubles(300_000).toArray()));
        String svg = cloud.svg("a");
        assertTrue(svg.length() < 200_000, svg.length() + " characters");
        assertEquals(svg, cloud.svg("a"));
    }

    @Test
    void pdfHasOnePageOfShapesAndOnlyAHeatMapHoldsAnImage() {
        for (Figure figure : Samples.all("t")) {
            String pdf = new String(Export.of(figure).pdf(), StandardCharsets.ISO_8859_1);
            assertTrue(pdf.startsWith("%PDF-") && pdf.strip().endsWith("%%EOF"));
            assertEquals(List.of("0 0 540 330"), matches("/MediaBox\\[(.*?)]", pdf));
            assertEquals(figure instanceof HeatMap, pdf.contains("/Subtype/Image"));
        }
    }

    @Test
    void theExtensionChoosesTheFormat(@TempDir Path folder) throws IOException {
        Export export = Export.of(Samples.all("t").get(0)).sized(200, 100);
        export.write(folder.resolve("a.PNG"));
        assertEquals(600, ImageIO.read(folder.resolve("a.PNG").toFile()).getWidth());
        InputException refusal = assertThrows(InputException.class, () -> export.write(folder.resolve("a.gif")));
        assertTrue(refusal.getMessage().endsWith("a.gif: a figure's name must end in .svg, .pdf or .png"));
        assertFalse(Files.exists(folder.resolve("a.gif")));
        assertThrows(InputException.class, () -> export.sized(100_000, 100));
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
