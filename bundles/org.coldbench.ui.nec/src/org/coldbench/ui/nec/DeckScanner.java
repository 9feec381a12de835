package org.coldbench.ui.nec;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.coldbench.nec.DeckSyntax;
import org.coldbench.nec.DeckSyntax.Span;
import org.coldbench.nec.DeckSyntax.Style;
import org.coldbench.ui.Tone;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.ITokenScanner;
import org.eclipse.jface.text.rules.Token;
import org.eclipse.swt.SWT;

/** Colours a deck by the spans of {@link DeckSyntax}. */
final class DeckScanner implements ITokenScanner {
    private static final IToken PLAIN = new Token(null);

    private final Map<Style, IToken> tokens = Map.of(
            Style.CARD, bold(Tone.ACCENT),
            Style.PASSED_OVER, bold(Tone.MUTED),
            Style.NUMBER, Tone.WARNING.token(),
            Style.NAME, Tone.NAME.token(),
            Style.COMMENT, Tone.MUTED.token());

    /** What is left of the range, with offsets in the document. */
    private final Deque<Span> spans = new ArrayDeque<>();

    private int tokenStart;
    private int tokenEnd;
    private int rangeEnd;

    private static IToken bold(Tone tone) {
        return new Token(new TextAttribute(tone.color(), null, SWT.BOLD));
    }

    @Override
    public void setRange(IDocument document, int offset, int length) {
        spans.clear();
        tokenEnd = offset;
        rangeEnd = offset + length;
        try {
            for (int i = document.getLineOfOffset(offset); i <= document.getLineOfOffset(rangeEnd); i++) {
                IRegion line = document.getLineInformation(i);
                for (Span span : DeckSyntax.spans(document.get(line.getOffset(), line.getLength()))) {
                    int start = Math.max(offset, line.getOffset() + span.start());
                    int end = Math.min(rangeEnd, line.getOffset() + span.end());
                    if (start < end) {
                        spans.add(new Span(start, end, span.style()));
                    }
                }
            }
        } catch (BadLocationException e) {
            throw new IllegalArgumentException("the range is not within the document", e);
        }
    }

    @Override
    public IToken nextToken() {
        tokenStart = tokenEnd;
        if (tokenStart == rangeEnd) {
            return Token.EOF;
        }
        if (spans.isEmpty() || spans.peek().start() > tokenStart) {
            tokenEnd = spans.isEmpty() ? rangeEnd : spans.peek().start();
            return PLAIN;
        }
        tokenEnd = spans.peek().end();
        return tokens.get(spans.remove().style());
    }

    @Override
    public int getTokenOffset() {
        return tokenStart;
    }

    @Override
    public int getTokenLength() {
        return tokenEnd - tokenStart;
    }
}
