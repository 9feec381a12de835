package org.coldbench.ui.internal.study;

import org.coldbench.study.Key;
import org.coldbench.study.StudyDocument;

/**
 * Applies what is typed in the form to the study's text. A run of keystrokes in one field is one edit of the text as it
 * stood before them. So clearing a field and typing again leaves its line, and the comment on it, where they were.
 */
final class FormEdits {
    private Key key;
    private StudyDocument before;
    private StudyDocument after;

    /** Whether typing in this field would continue the edit that made this text. */
    boolean continues(Field field, String text) {
        return field.key().equals(key) && after.text().equals(text);
    }

    StudyDocument type(StudyDocument current, Field field, String typed) {
        StudyDocument start = continues(field, current.text()) ? before : current;
        after = field.edit(start, typed);
        before = start;
        key = field.key();
        return after;
    }
}
