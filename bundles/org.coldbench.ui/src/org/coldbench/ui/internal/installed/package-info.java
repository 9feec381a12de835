/** The view of what is installed, and the installing of plug-ins. */
package org.coldbench.ui.internal.installed;
