package org.coldbench.geometry;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.core.InputException;

/** One medium that fills all space. */
record UnboundedMedium(Medium surrounding, String kind) implements Environment {
    UnboundedMedium {
        if (surrounding.isPerfectConductor()) {
            throw new InputException("the medium round the wires must have a finite conductivity");
        }
    }

    @Override
    public Environment madeOf(Medium matter) {
        return new UnboundedMedium(matter, MEDIUM_KIND);
    }

    @Override
    public String description() {
        return equals(FREE_SPACE) ? kind : kind + " of " + surrounding.description();
    }

    @Override
    public Optional<Medium> ground() {
        return Optional.empty();
    }

    @Override
    public Reflector reflector(double cosine, double wavelength) {
        return (x, y) -> new HalfSpace.Reflection(Complex.ZERO, Complex.ZERO);
    }

    /** Written out for a quick start, as CONTRIBUTING.md explains. */
    @Override
    public boolean equals(Object other) {
        return other instanceof UnboundedMedium that && surrounding.equals(that.surrounding) && kind.equals(that.kind);
    }

    @Override
    public int hashCode() {
        return 31 * surrounding.hashCode() + kind.hashCode();
    }
}
