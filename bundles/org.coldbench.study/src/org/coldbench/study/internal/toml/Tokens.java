package org.coldbench.study.internal.toml;

/** Finds where the pieces of TOML text end. Each method takes an offset and returns a later one. */
final class Tokens {
    private Tokens() {}

    /** The offset of the first bracket or dot that nests deeper than {@code limit}, or -1. Any text will do. */
    static int firstDeeperThan(String text, int limit) {
        int depth = 0;
        int dots = 0;
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            depth = Math.max(0, depth + (c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0));
            dots = c == '.' ? dots + 1 : "=,\n".indexOf(c) >= 0 ? 0 : dots;
            if (depth + dots > limit) {
                return at;
            }
            at = c == '#' ? lineEnd(text, at) : isQuote(c) ? stringEnd(text, at) : at + 1;
        }
        return -1;
    }

    static boolean isQuote(char c) {
        return c == '"' || c == '\'';
    }

    /** Just past the string that opens at {@code start}. */
    static int stringEnd(String text, int start) {
        char quote = text.charAt(start);
        String triple = String.valueOf(quote).repeat(3);
        boolean multiline = text.startsWith(triple, start);
        int at = start + (multiline ? 3 : 1);
        while (at < text.length()) {
            char c = text.charAt(at);
            if (multiline && text.startsWith(triple, at)) {
                // The content may end in quotes of its own.
                while (at < text.length() && text.charAt(at) == quote) {
                    at++;
                }
                return at;
            }
            if (!multiline && (c == quote || c == '\n')) {
                return at + 1;
            }
            at += c == '\\' && quote == '"' ? 2 : 1;
        }
        return text.length();
    }

    /** Past spaces, line breaks and comments. */
    static int skipBlank(String text, int start) {
        int at = start;
        while (at < text.length() && " \t\r\n#".indexOf(text.charAt(at)) >= 0) {
            at = text.charAt(at) == '#' ? lineEnd(text, at) : at + 1;
        }
        return at;
    }

    /** The start of the line that holds an offset. */
    static int lineStart(String text, int at) {
        return text.lastIndexOf('\n', at - 1) + 1;
    }

    /** The line break after an offset, or the end of the text. */
    static int lineEnd(String text, int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            at++;
        }
        return at;
    }

    /** The start of the line after the one that holds an offset, or the end of the text. */
    static int nextLine(String text, int at) {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end + 1;
    }
}
