/** The HTML report of a study. */
package org.coldbench.report;
