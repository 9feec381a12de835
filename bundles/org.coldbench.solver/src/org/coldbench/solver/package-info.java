/** The solver service API and network matrices. */
package org.coldbench.solver;
