/**
 * Study files and their runs. A {@link org.coldbench.study.StudyDocument} is the TOML text, a {@link
 * org.coldbench.study.Study} is what it says, and a {@link org.coldbench.study.StudyRunner} turns that into results.
 */
package org.coldbench.study;
