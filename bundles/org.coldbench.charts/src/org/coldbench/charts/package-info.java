/** Figures, drawn without a window. */
package org.coldbench.charts;
