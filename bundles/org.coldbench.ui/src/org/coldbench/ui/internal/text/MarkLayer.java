package org.coldbench.ui.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coldbench.ui.Icons;
import org.coldbench.ui.Mark;
import org.coldbench.ui.Tone;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.AnnotationPainter;
import org.eclipse.jface.text.source.AnnotationRulerColumn;
import org.eclipse.jface.text.source.IAnnotationAccess;
import org.eclipse.jface.text.source.IAnnotationAccessExtension;
import org.eclipse.jface.text.source.IVerticalRulerColumn;
import org.eclipse.jface.text.source.ImageUtilities;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;

/** Draws {@link Mark}s as squiggles in the text and as icons in the margin. */
final class MarkLayer implements IAnnotationAccess, IAnnotationAccessExtension {
    // The types of annotation, which are also the names of their icons.
    private static final String ERROR = "error";
    private static final String WARNING = "warning";

    private final AnnotationModel model = new AnnotationModel();
    private IDocument document;

    IVerticalRulerColumn createRulerColumn(int width) {
        AnnotationRulerColumn column = new AnnotationRulerColumn(model, width, this);
        column.addAnnotationType(ERROR);
        column.addAnnotationType(WARNING);
        return column;
    }

    void install(SourceViewer viewer, IDocument text) {
        document = text;
        viewer.setDocument(text, model);
        AnnotationPainter painter = new AnnotationPainter(viewer, this);
        Map.of(ERROR, Tone.ERROR, WARNING, Tone.WARNING).forEach((type, tone) -> {
            painter.addTextStyleStrategy(type, new AnnotationPainter.UnderlineStrategy(SWT.UNDERLINE_ERROR));
            painter.addAnnotationType(type, type);
            painter.setAnnotationTypeColor(type, tone.color());
        });
        viewer.addPainter(painter);
        viewer.addTextPresentationListener(painter);
    }

    void show(List<Mark> marks) {
        Map<Annotation, Position> added = new HashMap<>();
        for (Mark mark : marks) {
            position(mark)
                    .ifPresent(place ->
                            added.put(new Annotation(mark.error() ? ERROR : WARNING, false, mark.message()), place));
        }
        List<Annotation> old = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(old::add);
        model.replaceAnnotations(old.toArray(Annotation[]::new), added);
    }

    /** From the mark's column to the end of its line, or nothing if the text has no such line (any more). */
    private Optional<Position> position(Mark mark) {
        try {
            IRegion line = document.getLineInformation(mark.line() - 1);
            int skipped = mark.column() > 0 && mark.column() <= line.getLength() ? mark.column() - 1 : 0;
            return Optional.of(new Position(line.getOffset() + skipped, line.getLength() - skipped));
        } catch (BadLocationException e) {
            return Optional.empty();
        }
    }

    @Override
    public void paint(Annotation annotation, GC gc, Canvas canvas, Rectangle bounds) {
        ImageUtilities.drawImage(Icons.image(annotation.getType()), gc, canvas, bounds, SWT.CENTER, SWT.TOP);
    }

    @Override
    public boolean isPaintable(Annotation annotation) {
        return true;
    }

    @Override
    public String getTypeLabel(Annotation annotation) {
        return annotation.getType();
    }

    @Override
    public int getLayer(Annotation annotation) {
        return ERROR.equals(annotation.getType()) ? 1 : 0;
    }

    @Override
    public boolean isSubtype(Object type, Object supertype) {
        return type.equals(supertype);
    }

    @Override
    public Object[] getSupertypes(Object type) {
        return new Object[0];
    }

    @Deprecated
    @Override
    public Object getType(Annotation annotation) {
        return annotation.getType();
    }

    @Deprecated
    @Override
    public boolean isMultiLine(Annotation annotation) {
        return false;
    }

    @Deprecated
    @Override
    public boolean isTemporary(Annotation annotation) {
        return true;
    }
}
