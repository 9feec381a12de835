/** Fits formulas to data. */
package org.coldbench.fitting;
