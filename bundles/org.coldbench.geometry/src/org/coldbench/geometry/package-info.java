/** Wires, ports and loads, and the templates that build them from parameters. */
package org.coldbench.geometry;
