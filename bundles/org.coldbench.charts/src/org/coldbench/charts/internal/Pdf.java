package org.coldbench.charts.internal;

import com.lowagie.text.Document;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Graphics2D;
import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;

/** Records a drawing with OpenPDF, as a file of one page. */
public final class Pdf {
    private static final float POINTS_PER_PIXEL = 0.75f;

    private Pdf() {}

    /** The bytes of the file. */
    public static byte[] write(int width, int height, String title, Consumer<Graphics2D> drawing) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Rectangle page = new Rectangle(width * POINTS_PER_PIXEL, height * POINTS_PER_PIXEL);
        try (Document document = new Document(page, 0, 0, 0, 0)) {
            PdfWriter writer = PdfWriter.getInstance(document, bytes);

            document.addTitle(title);
            document.addCreator("Coldbench");
            document.open();
            Graphics2D g = writer.getDirectContent().createGraphicsShapes(page.getWidth(), page.getHeight());
            g.scale(POINTS_PER_PIXEL, POINTS_PER_PIXEL);
            drawing.accept(g);
            g.dispose();
        }
        return bytes.toByteArray();
    }
}
