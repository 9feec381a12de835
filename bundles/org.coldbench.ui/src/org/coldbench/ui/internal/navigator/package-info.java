/** The tree of the files in the user's folder. */
package org.coldbench.ui.internal.navigator;
