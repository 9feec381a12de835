/** The import wizard of the workbench. */
package org.coldbench.ui.data;
