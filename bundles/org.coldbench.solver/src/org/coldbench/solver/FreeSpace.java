package org.coldbench.solver;

/** The constants of free space. */
public final class FreeSpace {
    /** The wave impedance η, in ohms. */
    public static final double IMPEDANCE = 376.730313668;

    /** The speed of light, in metres per second. */
    public static final double SPEED_OF_LIGHT = 299_792_458;

    private FreeSpace() {}
}
