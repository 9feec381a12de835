/** The report of a study: one self-contained HTML page, with its figures and tables as files too. */
package org.coldbench.report;
