/** Templates for crossed dipoles, orthogonal loops and arrays. */
package org.coldbench.templates;
