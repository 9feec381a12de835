/** The NEC deck editor of the workbench. */
package org.coldbench.ui.nec;
