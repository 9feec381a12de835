/** The parts of a {@link org.coldbench.study.StudyResult}: fits, verdicts, the numbers behind figures, and accuracy. */
package org.coldbench.study.result;
