package org.coldbench.geometry;

/** What lies below a structure. */
public enum Ground {
    /** Nothing: free space all round. */
    NONE,
    /** A perfect conductor that fills z &lt; 0. Wires that end on it are joined to it. */
    PERFECT
}
