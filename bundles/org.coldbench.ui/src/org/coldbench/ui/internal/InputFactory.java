package org.coldbench.ui.internal;

import java.nio.file.Path;
import org.coldbench.ui.FileInput;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;

/** Makes the inputs of the editors that were open when the workbench last closed. */
public final class InputFactory implements IElementFactory {
    public static final String ID = "org.coldbench.ui.inputs";
    public static final String FILE = "file";

    @Override
    public IAdaptable createElement(IMemento memento) {
        return new FileInput(Path.of(memento.getString(FILE)));
    }
}
