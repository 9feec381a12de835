/** Drawing tools that know nothing of any one kind of figure: scales, text, marks, contours and file formats. */
package org.coldbench.charts.internal;
