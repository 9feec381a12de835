/** The co-centred dipole and loop: its template, models and study. */
package org.coldbench.cold;
