package org.coldbench.solver;

/** What became of one structure in a batch. */
public sealed interface Outcome permits Solution, Outcome.Invalid {
    /** The structure cannot be solved, for a reason that is written for the user. */
    record Invalid(String reason) implements Outcome {}
}
