package org.coldbench.cli;

import java.io.PrintWriter;

/**
 * Where a command writes.
 *
 * @param out for results
 * @param err for progress, warnings and errors
 * @param interactive whether a person is watching {@code err}, so that a line there can be redrawn
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {}
