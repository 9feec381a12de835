/** What every bundle shares: input errors, progress, atomic files, numbers and JSON. */
package org.coldbench.core;
