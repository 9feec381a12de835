package org.coldbench.ui;

import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.Token;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;

/** The few colours of text in the workbench, each legible on a light and on a dark desktop. */
public enum Tone {
    /** Comments and hints. */
    MUTED(0x667085, 0x9aa4b2),
    /** Keywords and headings. */
    ACCENT(0x0b5cad, 0x7cb8ff),
    /** Names. */
    NAME(0x7a3e9d, 0xd2a8ff),
    /** Strings, and things that went well. */
    GOOD(0x17753c, 0x7ee787),
    /** Numbers, and warnings. */
    WARNING(0xa15200, 0xffb86b),
    ERROR(0xc01c28, 0xff7b72);

    private static final float HALF_BRIGHT = 0.5f;

    private final int onLight;
    private final int onDark;

    Tone(int onLight, int onDark) {
        this.onLight = onLight;
        this.onDark = onDark;
    }

    /** The colour, on the UI thread. */
    public Color color() {
        RGB paper =
                Display.getCurrent().getSystemColor(SWT.COLOR_LIST_BACKGROUND).getRGB();
        int rgb = paper.getHSB()[2] < HALF_BRIGHT ? onDark : onLight;
        return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }

    /** A token of this colour for a syntax scanner. */
    public IToken token() {
        return new Token(new TextAttribute(color()));
    }
}
