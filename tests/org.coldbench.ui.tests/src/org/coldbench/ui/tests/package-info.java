/** Drives the real workbench. */
package org.coldbench.ui.tests;
