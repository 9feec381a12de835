/** The engine behind {@link org.coldbench.fitting.Fitter}. Start at {@code LeastSquaresFitter}. */
package org.coldbench.fitting.internal;
