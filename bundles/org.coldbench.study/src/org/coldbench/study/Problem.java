package org.coldbench.study;

/**
 * Something wrong in a study file.
 *
 * @param key the value at fault, so that a form can mark its field; {@link Key#ROOT} for a syntax error
 * @param line counted from 1; for a missing key, the line of its table
 * @param column counted from 1
 * @param message the cause, without the place
 */
public record Problem(Key key, int line, int column, String message) {}
