/** The table of the current data. */
package org.coldbench.ui.internal.table;
