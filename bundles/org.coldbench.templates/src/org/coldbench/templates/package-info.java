/** Templates of crossed dipoles, crossed loops and COLD arrays, and the measures that their studies use. */
package org.coldbench.templates;
