/** Publishes what the extension points declare as OSGi services. */
package org.coldbench.extensions;
