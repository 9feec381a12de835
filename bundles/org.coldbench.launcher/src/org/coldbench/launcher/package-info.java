/** Starts the installed product. It runs before OSGi does, so it uses nothing but the JDK. */
package org.coldbench.launcher;
