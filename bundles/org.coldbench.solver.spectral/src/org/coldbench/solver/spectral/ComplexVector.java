package org.coldbench.solver.spectral;

/** A complex vector, with its real and imaginary parts in separate arrays so that loops over it vectorise. */
record ComplexVector(double[] re, double[] im) {
    ComplexVector(int size) {
        this(new double[size], new double[size]);
    }

    int size() {
        return re.length;
    }

    ComplexVector copy() {
        return new ComplexVector(re.clone(), im.clone());
    }

    /** Adds {@code factor · other}. */
    void add(double factor, ComplexVector other) {
        for (int i = 0; i < re.length; i++) {
            re[i] += factor * other.re[i];
            im[i] += factor * other.im[i];
        }
    }

    /** The product with a complex number. */
    ComplexVector times(double factorRe, double factorIm) {
        ComplexVector product = new ComplexVector(re.length);
        for (int i = 0; i < re.length; i++) {
            product.re[i] = factorRe * re[i] - factorIm * im[i];
            product.im[i] = factorRe * im[i] + factorIm * re[i];
        }
        return product;
    }

    /** The real part of Σ thisᵢ otherᵢ. Nothing is conjugated: a reaction is bilinear. */
    double dotRe(ComplexVector other) {
        double sum = 0;
        for (int i = 0; i < re.length; i++) {
            sum += re[i] * other.re[i] - im[i] * other.im[i];
        }
        return sum;
    }

    /** The imaginary part of Σ thisᵢ otherᵢ. */
    double dotIm(ComplexVector other) {
        double sum = 0;
        for (int i = 0; i < re.length; i++) {
            sum += re[i] * other.im[i] + im[i] * other.re[i];
        }
        return sum;
    }
}
