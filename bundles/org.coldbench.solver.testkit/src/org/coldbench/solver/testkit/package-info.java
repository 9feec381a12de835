/** The contract test that every solver should pass. */
package org.coldbench.solver.testkit;
