/** Ways to begin: the welcome page, the examples and the wizard for a new study. */
package org.coldbench.ui.internal.start;
