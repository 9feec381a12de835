/** The parts of the text editor. */
package org.coldbench.ui.internal.text;
