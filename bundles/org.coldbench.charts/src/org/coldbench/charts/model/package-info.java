/** The figures of a checked model: its equations, and the map of its errors. */
package org.coldbench.charts.model;
