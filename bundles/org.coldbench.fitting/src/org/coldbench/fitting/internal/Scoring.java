package org.coldbench.fitting.internal;

import org.coldbench.fitting.ErrorMeasure;
import org.coldbench.fitting.Observations;
import org.coldbench.fitting.Score;
import org.coldbench.formula.Values;

/** Scores predictions of one set of observations. */
final class Scoring {
    private final Values observed;
    private final double[] weights;
    private final ErrorMeasure measure;
    private final double totalSquares;

    Scoring(Observations observations, ErrorMeasure measure) {
        this.observed = observations.values();
        this.weights = observations.weights();
        this.measure = measure;
        double sum = 0;
        for (double[] part : Columns.parts(measure == ErrorMeasure.LOG ? logarithms(observed) : observed)) {
            sum += squaresAboutMean(part);
        }
        totalSquares = sum;
    }

    /** SST: the SSE of the best constant. */
    double totalSquares() {
        return totalSquares;
    }

    int observations() {
        return observed.size() * (observed.isComplex() ? 2 : 1);
    }

    /** A row on which the prediction is not finite has an infinite error. */
    Score score(Values predicted, int coefficientCount) {
        double sse = 0;
        double totalWeight = 0;
        double worst = 0;
        for (int row = 0; row < weights.length; row++) {
            double square = squaredError(predicted, row);
            square = Double.isNaN(square) ? Double.POSITIVE_INFINITY : square;
            sse += weights[row] * square;
            totalWeight += weights[row];
            worst = Math.max(worst, square);
        }
        double r2 = totalSquares > 0 ? 1 - sse / totalSquares : Double.NaN;
        return new Score(observations(), coefficientCount, sse, r2, Math.sqrt(sse / totalWeight), Math.sqrt(worst));
    }

    double squaredError(Values predicted, int row) {
        double fr = predicted.re()[row];
        double fi = predicted.isComplex() ? predicted.im()[row] : 0;
        double yr = observed.re()[row];
        double yi = observed.isComplex() ? observed.im()[row] : 0;
        if (measure == ErrorMeasure.LOG) {
            double size = Math.log(observed.isComplex() ? predicted.abs(row) / observed.abs(row) : fr / yr);
            double angle = observed.isComplex() ? Math.atan2(fi * yr - fr * yi, fr * yr + fi * yi) : 0;
            return size * size + angle * angle;
        }
        return ((fr - yr) * (fr - yr) + (fi - yi) * (fi - yi)) * relativeWeight(row);
    }

    private double relativeWeight(int row) {
        return measure == ErrorMeasure.RELATIVE ? 1 / (observed.abs(row) * observed.abs(row)) : 1;
    }

    private double squaresAboutMean(double[] values) {
        double total = 0;
        double mean = values[0];
        double squares = 0;
        for (int row = 0; row < values.length; row++) {
            double weight = weights[row] * relativeWeight(row);
            double deviation = values[row] - mean;
            total += weight;
            mean += deviation * weight / total;
            squares += weight * deviation * (values[row] - mean);
        }
        return squares;
    }

    private static Values logarithms(Values values) {
        Values logs = new Values(new double[values.size()], values.isComplex() ? new double[values.size()] : null);
        for (int row = 0; row < values.size(); row++) {
            logs.re()[row] = Math.log(values.abs(row));
            if (values.isComplex()) {
                logs.im()[row] = Math.atan2(values.im()[row], values.re()[row]);
            }
        }
        return logs;
    }
}
