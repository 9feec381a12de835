package org.coldbench.nec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coldbench.nec.internal.syntax.CardType;
import org.coldbench.nec.internal.syntax.Line;

/** What an editor needs to know about one line of a deck, so that it need know no card itself. */
public final class DeckSyntax {
    private static final Pattern TOKEN =
            Pattern.compile("(#\\d++|(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eEdD][+-]?\\d++)?)|[\\p{L}_][\\p{L}\\d_]*+");

    private DeckSyntax() {}

    /** What a stretch of a line is. */
    public enum Style {
        CARD,
        /** The mnemonic of a card that changes nothing here. */
        PASSED_OVER,
        NUMBER,
        /** A symbol, a function or a unit. */
        NAME,
        COMMENT
    }

    /** A stretch of a line, from {@code start} up to {@code end}, counted from 0. */
    public record Span(int start, int end, Style style) {}

    /** The styled stretches of a line without its line end, in order. */
    public static List<Span> spans(String text) {
        Line line = Line.of(text);
        CardType.Kind kind = line.type().map(CardType::kind).orElse(null);
        if (kind == CardType.Kind.COMMENT) {
            return List.of(new Span(line.start(), text.length(), Style.COMMENT));
        }
        List<Span> spans = new ArrayList<>();
        if (kind != null) {
            boolean idle = kind == CardType.Kind.OUTPUT || kind == CardType.Kind.PRINTING;
            spans.add(new Span(line.start(), line.bodyStart(), idle ? Style.PASSED_OVER : Style.CARD));
            Matcher token = TOKEN.matcher(line.text()).region(line.bodyStart(), line.commentStart());
            while (token.find()) {
                spans.add(new Span(token.start(), token.end(), token.group(1) != null ? Style.NUMBER : Style.NAME));
            }
        }
        if (line.commentStart() < text.length()) {
            spans.add(new Span(line.commentStart(), text.length(), Style.COMMENT));
        }
        return spans;
    }

    /** What the line's card is, and its fields: "GS, scale: 0, 0, factor". Empty where the line has no known card. */
    public static Optional<String> help(String text) {
        return Line.of(text).type().map(type -> {
            String start = type + ", " + type.meaning();
            return switch (type.kind()) {
                case GEOMETRY, CONTROL -> start + ": " + String.join(", ", type.fields());
                case OUTPUT, PRINTING -> start + " (passed over)";
                case UNSUPPORTED -> start + " (not supported)";
                default -> start;
            };
        });
    }
}
