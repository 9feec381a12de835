/**
 * From a dataset to a figure. {@link org.coldbench.charts.slice.ChartData} indexes a dataset once;
 * {@link org.coldbench.charts.slice.Chart#of} then draws any quantity over any slice of it.
 */
package org.coldbench.charts.slice;
