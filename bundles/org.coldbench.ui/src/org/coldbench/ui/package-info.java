/** What the workbench's bundles share: the user's current work, background tasks, the text editor, icons and ids. */
package org.coldbench.ui;
