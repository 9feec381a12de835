package org.coldbench.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A figure of a study's report.
 *
 * @param number what follows the word "Figure"; also names its files
 * @param quantity a formula in the dataset's columns; empty for {@link Kind#GEOMETRY}
 * @param label the quantity's name on its axis; empty for that of its target, or the formula
 * @param unit the quantity's unit; absent for that of its target
 * @param x the parameter along the first axis; empty where the kind has none
 * @param y the parameter along the second axis of a map or surface, or the one that has a curve for each value
 * @param at values that replace those of the study's sweep; parameters that still vary off the axes are averaged out
 * @param models the models to draw, by id, name or formula; absent for the best one of the quantity's target
 * @param published whether models that have published coefficients are drawn with those, and not refitted
 * @param divideBy a formula, in columns and the first model's coefficients, by which data and models are divided
 * @param relative whether each is drawn as its departure from its own mean, which compares their shapes
 * @param turn degrees by which the view of an antenna or a surface is moved round the vertical
 */
public record Figure(
        Kind kind,
        int number,
        String caption,
        String quantity,
        String label,
        Optional<String> unit,
        String x,
        Optional<String> y,
        Map<String, String> at,
        Optional<List<String>> models,
        boolean published,
        Optional<String> divideBy,
        boolean logScale,
        boolean relative,
        double turn) {
    /** What a figure draws. A study file spells these in lower case. */
    public enum Kind {
        /** The antenna at one point. */
        GEOMETRY,
        /** The quantity against one parameter. */
        CURVE,
        /** The quantity as colour over two parameters. */
        HEATMAP,
        /** The quantity as height over two parameters. */
        SURFACE,
        /** Each model's prediction against the data. */
        PARITY
    }
}
