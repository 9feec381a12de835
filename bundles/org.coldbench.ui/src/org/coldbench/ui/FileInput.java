package org.coldbench.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import org.coldbench.ui.internal.InputFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;

/**
 * A file of the local file system as the input of an editor, which is reopened after a restart.
 *
 * @param file made absolute
 */
public record FileInput(Path file) implements IEditorInput, IPersistableElement {
    public FileInput {
        file = file.toAbsolutePath().normalize();
    }

    @Override
    public boolean exists() {
        return Files.isRegularFile(file);
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.descriptor("file");
    }

    @Override
    public String getName() {
        return String.valueOf(file.getFileName());
    }

    @Override
    public String getToolTipText() {
        return file.toString();
    }

    @Override
    public IPersistableElement getPersistable() {
        return this;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type.isInstance(file) ? type.cast(file) : null;
    }

    @Override
    public String getFactoryId() {
        return InputFactory.ID;
    }

    @Override
    public void saveState(IMemento memento) {
        memento.putString(InputFactory.FILE, file.toString());
    }
}
