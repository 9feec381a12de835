package org.coldbench.fitting.discovery.internal;

/** What a {@link Factor} is. The kinds with two arguments u and v are real functions of the complex u + jv. */
enum Kind {
    INPUT(0, 1),
    /** An input in degrees, as radians. */
    RADIANS(0, 1),
    /** A sum in brackets. */
    GROUP(1, 1),
    EXP(1, 2),
    LOG(1, 2),
    SIN(1, 2),
    COS(1, 2),
    TAN(1, 3),
    /** sin(u)/u. */
    SINC(1, 4),
    ASIN(1, 4),
    ATAN(1, 3),
    SINH(1, 4),
    COSH(1, 4),
    TANH(1, 3),
    ABS(1, 3),
    /** abs(u + jv). */
    MODULUS(2, 2),
    /** arg(u + jv). */
    PHASE(2, 3),
    ABS_SIN(2, 3),
    ABS_COS(2, 3),
    ABS_TAN(2, 3),
    ARG_TAN(2, 3),
    RE_TAN(2, 4),
    IM_TAN(2, 4);

    private final int arity;
    private final int size;

    Kind(int arity, int size) {
        this.arity = arity;
        this.size = size;
    }

    int arity() {
        return arity;
    }

    /** What it adds to the size of a formula: rarer functions cost more. */
    int size() {
        return size;
    }

    /** The period of its oscillation in the first argument, which is infinite if it does not oscillate. */
    double period() {
        return switch (this) {
            case SIN, COS, SINC -> 2 * Math.PI;
            case TAN, ABS_SIN, ABS_COS, ABS_TAN, ARG_TAN, RE_TAN, IM_TAN -> Math.PI;
            default -> Double.POSITIVE_INFINITY;
        };
    }

    /** Whether a common scale of its arguments only scales its value, or leaves it as it is. */
    boolean passesScale() {
        return this == GROUP || this == ABS || this == MODULUS || this == PHASE;
    }

    /** Whether its argument may have a unit. */
    boolean takesUnits() {
        return passesScale() || this == LOG;
    }

    boolean oscillates() {
        return Double.isFinite(period());
    }
}
