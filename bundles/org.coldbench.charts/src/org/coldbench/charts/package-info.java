/**
 * Figures that draw on any Java2D surface, with no widget toolkit. A {@link org.coldbench.charts.Figure} is an immutable
 * value; {@link org.coldbench.charts.Export} turns one into SVG, PDF or PNG. Arrays that are handed to a figure are
 * shared, never copied, and must not change.
 */
package org.coldbench.charts;
