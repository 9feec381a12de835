/** Helpers that the parts of the workbench have in common. */
package org.coldbench.ui.internal;
