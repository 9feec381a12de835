/** The command line. */
package org.coldbench.cli;
