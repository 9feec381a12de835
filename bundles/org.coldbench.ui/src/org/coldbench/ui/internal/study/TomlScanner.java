package org.coldbench.ui.internal.study;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coldbench.ui.Tone;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.ITokenScanner;
import org.eclipse.jface.text.rules.Token;

/** Colours TOML. It always scans from the top, since only that tells whether a line lies inside a long string. */
final class TomlScanner implements ITokenScanner {
    private static final Pattern TOKEN = Pattern.compile(
            "(#.*)"
                    + "|(\"\"\"[\\s\\S]*?(?:\"\"\"|\\z)|'''[\\s\\S]*?(?:'''|\\z)|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"?|'[^'\\n]*+'?)"
                    + "|(^\\[\\[?[^\\]\\n]*+\\]\\]?)"
                    + "|([\\w.-]++(?=[ \\t]*+=))"
                    + "|([\\w.+-]++)",
            Pattern.MULTILINE);

    /** The colour of each group of the pattern: comment, string, table, key, and number or truth value. */
    private final List<IToken> colours = Stream.of(Tone.MUTED, Tone.GOOD, Tone.ACCENT, Tone.NAME, Tone.WARNING)
            .map(Tone::token)
            .toList();

    private final IToken plain = new Token(null);
    private Matcher matcher;
    private boolean matched;
    private int start;
    private int end;
    private int limit;

    @Override
    public void setRange(IDocument document, int offset, int length) {
        matcher = TOKEN.matcher(document.get());
        matched = matcher.find();
        end = offset;
        limit = offset + length;
    }

    @Override
    public IToken nextToken() {
        start = end;
        if (start >= limit) {
            return Token.EOF;
        }
        while (matched && matcher.end() <= start) {
            matched = matcher.find();
        }
        if (!matched || matcher.start() > start) {
            end = matched ? Math.min(limit, matcher.start()) : limit;
            return plain;
        }
        end = Math.min(limit, matcher.end());
        int group = 1;
        while (matcher.start(group) < 0) {
            group++;
        }
        return colours.get(group - 1);
    }

    @Override
    public int getTokenOffset() {
        return start;
    }

    @Override
    public int getTokenLength() {
        return end - start;
    }
}
