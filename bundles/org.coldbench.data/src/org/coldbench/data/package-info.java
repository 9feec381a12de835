/** Column-oriented datasets, and their CSV and Touchstone files. */
package org.coldbench.data;
