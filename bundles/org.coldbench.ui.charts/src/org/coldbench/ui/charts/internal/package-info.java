/** The Explorer and Chart views, and their commands. */
package org.coldbench.ui.charts.internal;
