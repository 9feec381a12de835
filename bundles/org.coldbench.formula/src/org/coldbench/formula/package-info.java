/** Parses, evaluates, differentiates and prints expressions. */
package org.coldbench.formula;
