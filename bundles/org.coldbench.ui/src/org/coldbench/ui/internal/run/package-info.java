/** Running studies, and opening and summing up their results. */
package org.coldbench.ui.internal.run;
