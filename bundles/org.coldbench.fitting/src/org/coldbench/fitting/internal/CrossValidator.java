package org.coldbench.fitting.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.coldbench.core.InputException;
import org.coldbench.core.Progress;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.CrossValidation;
import org.coldbench.fitting.DataFormulas;
import org.coldbench.fitting.Fit;
import org.coldbench.fitting.Score;
import org.coldbench.formula.Values;

/** Cross-validation in which all the rows that share a value of an input are held out together. */
final class CrossValidator {
    private static final int REFIT_ITERATIONS = 100;

    private final Setup setup;
    private final Dataset data;
    private final Sample sample;
    private final double[] start;
    private final int folds;
    private final Progress progress;

    CrossValidator(Setup setup, Fit fit, int folds, Progress progress) {
        if (folds < 2) {
            throw new InputException("cross-validation needs at least 2 folds");
        }
        this.setup = setup;
        this.folds = folds;
        this.progress = progress;
        data = setup.observations().data();
        sample = setup.sample();
        start = setup.pointOf(fit);
    }

    CrossValidation validate(List<String> chosen) {
        List<String> inputs = chosen.isEmpty()
                ? DataFormulas.columns(setup.formula(), data).stream()
                        .filter(name -> Columns.distinct(data.values(name)).length > 1)
                        .toList()
                : chosen;
        Map<String, Score> scores = new LinkedHashMap<>();
        for (String input : inputs) {
            scores.put(input, holdOut(input));
        }
        return new CrossValidation(scores);
    }

    private Score holdOut(String input) {
        double[] column = data.values(input);
        double[] values = Columns.distinct(column);
        if (values.length < 2) {
            throw InputException.in(data.source(), input + " has only one value, so none can be held out");
        }
        int count = Math.min(folds, values.length);
        int[] dealt = deal(values.length, count);
        int[] foldOf = Arrays.stream(column)
                .mapToInt(value -> dealt[Arrays.binarySearch(values, value + 0.0)])
                .toArray();
        boolean complex = setup.observations().values().isComplex();
        Values predicted = new Values(new double[column.length], complex ? new double[column.length] : null);
        for (int fold = 0; fold < count; fold++) {
            progress.report("Holding out " + input, fold, count);
            predictFold(foldOf, fold, Columns.parts(predicted));
        }
        return setup.scoring().score(predicted, setup.free().length);
    }

    /** Each run of neighbouring values is shuffled over the folds. A fixed order could put every peak of a resonance in one. */
    private static int[] deal(int values, int count) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Random random = new Random(values);
        int[] dealt = new int[values];
        for (int i = 0; i < values; i++) {
            if (i % count == 0) {
                Collections.shuffle(order, random);
            }
            dealt[i] = order.get(i % count);
        }
        return dealt;
    }

    private void predictFold(int[] foldOf, int fold, double[][] into) {
        int[] training = IntStream.range(0, foldOf.length)
                .filter(row -> foldOf[row] != fold)
                .toArray();
        int[] held = IntStream.range(0, foldOf.length)
                .filter(row -> foldOf[row] == fold)
                .toArray();
        Objective objective = setup.objective(sample.pick(training), progress);
        // With fewer points than coefficients the refit would keep what it learnt from the held-out rows.
        boolean enough = objective.sample().rows() * into.length >= setup.free().length;
        double[] point = LevenbergMarquardt.minimize(
                        objective, setup.bounds(), setup.free(), start, LevenbergMarquardt.ROUGH, REFIT_ITERATIONS)
                .point();
        double[][] parts = Columns.parts(setup.predict(point, data.rows(held)));
        for (int part = 0; part < into.length; part++) {
            for (int i = 0; i < held.length; i++) {
                into[part][held[i]] = enough ? parts[part][i] : Double.NaN;
            }
        }
    }
}
