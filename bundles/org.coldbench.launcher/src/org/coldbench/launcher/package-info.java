/** Starts the installed product. It runs before OSGi does, outside the framework. */
package org.coldbench.launcher;
