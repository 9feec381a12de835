/**
 * Fitting formulas to data. A {@link org.coldbench.fitting.Fitter} turns a {@link org.coldbench.fitting.FitProblem} into
 * a {@link org.coldbench.fitting.Fit}; plug-ins contribute a {@link org.coldbench.fitting.CandidateModel}.
 */
package org.coldbench.fitting;
