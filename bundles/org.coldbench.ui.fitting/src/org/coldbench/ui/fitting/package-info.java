/** The fit view of the workbench. */
package org.coldbench.ui.fitting;
