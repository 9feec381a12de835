/** The application: start-up, the window, its menus and its perspectives. */
package org.coldbench.ui.internal.app;
