/** Study files, sweeps, and the run from one to the other. */
package org.coldbench.study;
