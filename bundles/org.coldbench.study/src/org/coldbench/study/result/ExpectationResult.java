package org.coldbench.study.result;

import org.coldbench.study.Key;

/**
 * Whether one thing that a study expects holds.
 *
 * @param key where the study states it
 * @param statement what was expected and what was found
 */
public record ExpectationResult(Key key, boolean met, String statement) {}
