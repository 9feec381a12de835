/** Reads and writes NEC-2 decks. */
package org.coldbench.nec;
