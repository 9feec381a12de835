package org.coldbench.ui.internal.start;

import org.coldbench.ui.Icons;
import org.coldbench.ui.Ids;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;

/** The input of the welcome page, and the factory that makes it again after a restart. */
public record WelcomeInput() implements IEditorInput, IPersistableElement, IElementFactory {
    @Override
    public boolean exists() {
        return true;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.descriptor("home");
    }

    @Override
    public String getName() {
        return "Welcome";
    }

    @Override
    public String getToolTipText() {
        return getName();
    }

    @Override
    public IPersistableElement getPersistable() {
        return this;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return null;
    }

    @Override
    public String getFactoryId() {
        return Ids.WELCOME_EDITOR;
    }

    @Override
    public void saveState(IMemento memento) {}

    @Override
    public IAdaptable createElement(IMemento memento) {
        return this;
    }
}
