package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A weight times a product of factors. With no factor it is a constant. */
record Term(Scalar weight, List<Factor> factors) {
    /** A product with a fitted weight. */
    static Term of(double weight, Factor... factors) {
        return new Term(Scalar.free(weight), List.of(factors));
    }

    /** A product with no weight. */
    static Term plus(Factor... factors) {
        return plus(List.of(factors));
    }

    static Term plus(List<Factor> factors) {
        return new Term(Scalar.ONE, factors);
    }

    static Term minus(Factor... factors) {
        return new Term(Scalar.fixed(-1), List.of(factors));
    }

    boolean isConstant() {
        return factors.isEmpty();
    }

    Term withWeight(Scalar other) {
        return new Term(other, factors);
    }

    /** This term with a fitted weight that is the given multiple of its own. */
    Term scaled(double scale) {
        return withWeight(Scalar.free(weight.value() * scale));
    }

    Term negated() {
        return withWeight(weight.negated());
    }

    Term times(List<Factor> more) {
        List<Factor> all = new ArrayList<>(factors);
        all.addAll(more);
        return new Term(weight, all);
    }

    Term times(Factor factor) {
        return times(List.of(factor));
    }

    Term without(int factor) {
        List<Factor> rest = new ArrayList<>(factors);
        rest.remove(factor);
        return new Term(weight, rest);
    }

    Term mapFactors(UnaryOperator<Factor> change) {
        List<Factor> changed = new ArrayList<>(factors.size());
        for (Factor factor : factors) {
            changed.add(change.apply(factor));
        }
        return new Term(weight, changed);
    }

    int count() {
        int count = weight.count();
        for (Factor factor : factors) {
            count += factor.count();
        }
        return count;
    }

    long inputs() {
        long inputs = 0;
        for (Factor factor : factors) {
            inputs |= factor.inputs();
        }
        return inputs;
    }

    /** The key of the product, whatever its weight. */
    long productKey() {
        long key = 0;
        for (Factor factor : factors) {
            key += factor.key();
        }
        return key;
    }
}
