package org.coldbench.ui.charts;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;

/** Carries pixels from Java2D to SWT. */
final class Pixels {
    /** Blue, green, red and a spare byte: the order that native images have, which SWT converts fastest. */
    private static final PaletteData BGRX = new PaletteData(0xff00, 0xff0000, 0xff000000);

    private Pixels() {}

    /** The pixels of an image of {@link BufferedImage#TYPE_INT_RGB}. */
    static ImageData of(BufferedImage image) {
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * pixels.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(pixels);
        return new ImageData(image.getWidth(), image.getHeight(), Integer.SIZE, BGRX, Integer.BYTES, bytes.array());
    }
}
