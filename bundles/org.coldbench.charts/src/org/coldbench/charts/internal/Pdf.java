package org.coldbench.charts.internal;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Graphics2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;

/** Records a drawing as a PDF file of one page. */
public final class Pdf {
    private static final float POINTS_PER_PIXEL = 0.75f;

    private Pdf() {}

    /** The bytes of the file. Equal drawings give equal bytes. */
    public static byte[] write(int width, int height, String title, Consumer<Graphics2D> drawing) {
        try (PDDocument document = new PDDocument()) {
            PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, width, height);
            drawing.accept(g);
            g.dispose();
            PDPage page = new PDPage(new PDRectangle(width * POINTS_PER_PIXEL, height * POINTS_PER_PIXEL));
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.transform(Matrix.getScaleInstance(POINTS_PER_PIXEL, POINTS_PER_PIXEL));
                content.drawForm(g.getXFormObject());
            }
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator("Coldbench");
            document.setDocumentId((long) title.hashCode());
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
