package org.coldbench.ui.internal.study;

import java.util.List;
import org.coldbench.study.Key;
import org.coldbench.study.Problem;
import org.coldbench.study.StudyDocument;

/**
 * One field of the study form.
 *
 * @param hint shown in the field while it is empty
 * @param note shown beside it
 * @param choices offered in a list, though other text may be typed
 * @param file whether a file may be browsed for
 */
record Field(String label, Key key, ValueType type, String hint, String note, List<String> choices, boolean file) {
    static Field of(String label, Key key, ValueType type, String hint) {
        return new Field(label, key, type, hint, "", List.of(), false);
    }

    Field withNote(String text) {
        return new Field(label, key, type, hint, text, choices, file);
    }

    Field withChoices(List<String> offered) {
        return new Field(label, key, type, hint, note, offered, file);
    }

    Field withBrowse() {
        return new Field(label, key, type, hint, note, choices, true);
    }

    String textIn(StudyDocument document) {
        return document.get(key).map(type::show).orElse("");
    }

    /** The document in which this field has the given text. */
    StudyDocument edit(StudyDocument document, String text) {
        return type.parse(text).map(value -> document.set(key, value)).orElseGet(() -> document.remove(key));
    }

    boolean owns(Problem problem) {
        return problem.key().startsWith(key);
    }
}
