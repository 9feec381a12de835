/** The chart views of the workbench. */
package org.coldbench.ui.charts;
