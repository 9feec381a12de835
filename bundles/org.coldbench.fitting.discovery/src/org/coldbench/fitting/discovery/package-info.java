/** Searches for short formulas that describe data. */
package org.coldbench.fitting.discovery;
