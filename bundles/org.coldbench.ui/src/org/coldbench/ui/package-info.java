/** The workbench. */
package org.coldbench.ui;
