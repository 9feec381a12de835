/** The SWT controls that show figures and move parameters, for any view or editor to use. */
package org.coldbench.ui.charts;
