package org.coldbench.ui.internal.study;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.coldbench.study.StudyDocument;

/** What the form asks of its editor. */
interface FormHost {
    /** The user has changed the text of a field. */
    void typed(Field field, String text);

    /** Whether the study's text is what the last keystroke in this field made of it. */
    boolean isTyping(Field field);

    /** Makes an edit that is undone in one step. */
    void change(UnaryOperator<StudyDocument> edit);

    void goToLine(int line);

    Path file();
}
