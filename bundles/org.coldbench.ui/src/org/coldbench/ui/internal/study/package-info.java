/** The study editor. What its form shows and does is decided in classes that need no window. */
package org.coldbench.ui.internal.study;
