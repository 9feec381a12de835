package org.coldbench.solver.wire;

import java.util.ArrayList;
import java.util.List;
import org.coldbench.geometry.Junction;
import org.coldbench.geometry.Medium;
import org.coldbench.solver.wire.Basis.Term;
import org.coldbench.solver.wire.internal.sommerfeld.Sides;

/**
 * Adds the field of the current that a wire which ends on a real ground pours into it.
 *
 * <p>That current ends in a point charge on the surface. The charge's static potential is the spreading resistance of the
 * wire's bare end, 1/(2πaσ): thousands of ohms, set by a shape that the model does not give. It is left out, as if the
 * wire were joined to an ideal electrode about a skin depth wide. The rest of the charge's field is finite, and carries
 * the loss of the current that returns through the soil. Over a perfect ground its image cancels it.
 */
final class Contacts {
    /** A contact's charge is that of a linear shape on an element of this share of its wire, whose current is nothing. */
    private static final double SHARE = 1e-9;

    /** A basis function that does not vanish at the ground, and the charge at its end over that of its element's shape 1. */
    private record Contact(Element element, int unknown, double sign) {}

    private final Mesh mesh;
    private final TiledMatrix matrix;
    private final NearPair near = new NearPair();
    private final PairBlock block = new PairBlock();
    private final Green above;
    private final Green across;

    Contacts(Mesh mesh, Medium soil, double wavelength, TiledMatrix matrix) {
        this.mesh = mesh;
        this.matrix = matrix;
        above = new SommerfeldWave(soil, wavelength, Sides.ABOVE, mesh.resolution()).withoutStaticCharge();
        across = new SommerfeldWave(soil, wavelength, Sides.ACROSS, mesh.resolution()).withoutStaticCharge();
    }

    void add() {
        List<Contact> contacts = find();
        for (Contact contact : contacts) {
            for (int e = 0; e < mesh.elements().size(); e++) {
                couple(contact, mesh.elements().get(e));
                for (Term term : mesh.terms(e)) {
                    addBothWays(contact.unknown, term.unknown(), contact.sign * term.weight(), term.shape());
                }
            }
            for (Contact other : contacts) {
                couple(contact, other.element);
                addBothWays(contact.unknown, other.unknown, contact.sign * other.sign / 2, 1);
            }
        }
    }

    private List<Contact> find() {
        List<Contact> contacts = new ArrayList<>();
        for (int e = 0; e < mesh.elements().size(); e++) {
            Element element = mesh.elements().get(e);
            for (Term term : mesh.terms(e)) {
                double end = term.shape() == 0 ? element.from : element.to;
                Junction junction = term.shape() < 2 ? mesh.layout().junctionAt(element.wireIndex, end) : null;
                if (junction != null && junction.grounded()) {
                    Span span = new Span(element.wireIndex, Math.max(0, end - SHARE), Math.min(1, end + SHARE));
                    Element speck = new Element(span, element.wire, 1, 2, 0, false);
                    contacts.add(
                            new Contact(speck, term.unknown(), term.shape() == 0 ? term.weight() : -term.weight()));
                }
            }
        }
        return contacts;
    }

    private void couple(Contact contact, Element source) {
        near.integrate(
                source.buried ? across : above, contact.element, source.buried ? source : source.mirrored(), block);
    }

    private void addBothWays(int first, int second, double sign, int shape) {
        double factor = first == second ? 2 * sign : sign;
        matrix.add(
                Math.max(first, second),
                Math.min(first, second),
                factor * block.resistive[Shapes.MOST + shape],
                factor * block.reactive[Shapes.MOST + shape]);
    }
}
