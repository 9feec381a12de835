package org.coldbench.formula;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Gives a formula's names distinct spellings that another language accepts. */
final class Identifiers {
    private Identifiers() {}

    /**
     * A spelling for each name, in the names' order. A name that is legal keeps its own.
     *
     * @param reserved the words that the language or the printed code needs, separated by spaces
     * @param legalize replaces the characters that the language forbids
     */
    static Map<String, String> spell(Set<String> names, String reserved, UnaryOperator<String> legalize) {
        Set<String> forbidden = Set.of(reserved.split("\\s+"));
        Set<String> taken = new HashSet<>(names);
        taken.addAll(forbidden);
        Map<String, String> spellings = new LinkedHashMap<>();
        for (String name : names) {
            String spelling = legalize.apply(name);
            if (!spelling.equals(name) || forbidden.contains(name)) {
                while (!taken.add(spelling)) {
                    spelling += "_";
                }
            }
            spellings.put(name, spelling);
        }
        return spellings;
    }

    /** The name in ASCII, beginning with a letter. Greek letters are spelled out. */
    static String ascii(String name) {
        StringBuilder text = new StringBuilder();
        for (int character : name.codePoints().toArray()) {
            if (character < 128) {
                text.append(Character.isLetterOrDigit(character) ? (char) character : '_');
            } else {
                text.append(Greek.nameOf(Character.toString(character)).orElse("u" + Integer.toHexString(character)));
            }
        }
        return !text.isEmpty() && Character.isLetter(text.charAt(0)) ? text.toString() : "x" + text;
    }
}
