package org.coldbench.solver.wire;

/**
 * One term of the Green's function, as the ohms between a point of a test element and a point of a source. With φ for a
 * shape and φ′ for its slope, the term adds to the matrix
 *
 * <pre>∫∫ φₘ CURRENTS φₙ + φₘ′ CHARGES φₙ′ + φₘ TO_CHARGE φₙ′ + φₘ′ TO_CURRENT φₙ du dv.</pre>
 *
 * <p>Each of the four has a reactive and a resistive channel. An instance belongs to one thread.
 */
abstract class Green {
    /** The reactive channels. Each one's resistive channel is {@link #RESISTIVE} further on. */
    static final int CURRENTS = 0;

    static final int CHARGES = 1;
    static final int TO_CHARGE = 4;
    static final int TO_CURRENT = 5;
    static final int RESISTIVE = 2;

    /** How many channels a term has that is only reactive, that does not mix currents with charges, and that does. */
    static final int REACTIVE_CHANNELS = 2;

    static final int UNMIXED_CHANNELS = 4;
    static final int ALL_CHANNELS = 8;

    double testRadius;
    double sourceRadius;

    private final Point point = new Point();
    private final double[] channels = new double[ALL_CHANNELS];

    /** Whether its sources are the elements' images, rather than the elements. */
    abstract boolean isReflected();

    /** Whether it acts between two elements, which depends on their sides of the surface. */
    abstract boolean links(Element test, Element source);

    /** How many channels {@link #at} gives. The resistive ones of a lossless medium are smooth, and are left out. */
    abstract int singularChannels();

    /** Sets the two elements for the calls of {@link #at} that follow. */
    final void between(Element test, Element source) {
        testRadius = test.radius;
        sourceRadius = source.radius;
    }

    abstract void at(Point test, Point source, double[] channels);

    /** Gives at least the unmixed channels from one test point to each point of a block's first elements. */
    void across(Element test, Point from, SourceBlock block, int elements, WaveLoops loops, double[][] out) {
        int count = singularChannels();
        for (int i = 0; i < elements; i++) {
            if (links(test, block.elements[i])) {
                between(test, block.elements[i]);
                for (int j = block.starts[i]; j < block.starts[i + 1]; j++) {
                    block.locate(j, point);
                    at(from, point, channels);
                    for (int channel = 0; channel < count; channel++) {
                        out[channel][j] = channels[channel];
                    }
                }
            }
        }
    }
}
