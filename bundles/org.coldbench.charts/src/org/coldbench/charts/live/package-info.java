/** What a live view computes while a slider moves: solutions, patterns and sweeps, of which only the latest matter. */
package org.coldbench.charts.live;
