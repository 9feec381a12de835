package org.coldbench.charts.internal;

import java.awt.Font;
import org.coldbench.core.Failure;

/** Checks that Java can draw text at all, which on a bare server it cannot. */
public final class Fonts {
    private static final boolean USABLE = probe();

    private Fonts() {}

    /** Throws a {@link Failure} that says what to install, in place of the errors that Java2D would throw. */
    public static void require() {
        if (!USABLE) {
            throw new Failure(
                    "figures cannot be drawn, because Java finds no font; install fontconfig and a font, such as Debian's fonts-liberation");
        }
    }

    private static boolean probe() {
        try {
            return new Font(Font.SANS_SERIF, Font.PLAIN, 1).canDisplay('x');
        } catch (RuntimeException | InternalError | LinkageError e) {
            return false;
        }
    }
}
