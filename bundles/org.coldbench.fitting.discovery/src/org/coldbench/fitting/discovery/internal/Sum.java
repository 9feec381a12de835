package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.UnaryOperator;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;

/**
 * A sum of terms: a whole formula, or an argument within one, with the values of its coefficients.
 *
 * <p>Coefficients are in reading order: a term's weight, then for each factor its arguments and its exponent.
 */
record Sum(List<Term> terms) {
    static Sum of(Term... terms) {
        return new Sum(List.of(terms));
    }

    Sum plus(Term term) {
        List<Term> all = new ArrayList<>(terms);
        all.add(term);
        return new Sum(all);
    }

    Sum without(int term) {
        List<Term> rest = new ArrayList<>(terms);
        rest.remove(term);
        return new Sum(rest);
    }

    Sum mapTerms(UnaryOperator<Term> change) {
        List<Term> changed = new ArrayList<>(terms.size());
        for (Term term : terms) {
            changed.add(change.apply(term));
        }
        return new Sum(changed);
    }

    /** This formula with one of its sums, known by identity, exchanged for another. */
    Sum replacing(Sum old, Sum replacement) {
        if (this == old) {
            return replacement;
        }
        return mapTerms(term -> term.mapFactors(factor -> factor.mapArguments(sum -> sum.replacing(old, replacement))));
    }

    /** The same shape with other values of the coefficients. No sum in it is shared with another formula. */
    Sum withValues(double[] values) {
        return withValues(Arrays.stream(values).iterator());
    }

    private Sum withValues(PrimitiveIterator.OfDouble values) {
        return mapTerms(term -> term.withWeight(next(term.weight(), values))
                .mapFactors(factor -> factor.mapArguments(sum -> sum.withValues(values))
                        .withExponent(next(factor.exponent(), values))));
    }

    private static Scalar next(Scalar old, PrimitiveIterator.OfDouble values) {
        return old.fitted() ? Scalar.free(values.nextDouble()) : old;
    }

    /** Every factor at any depth, outermost first. */
    List<Factor> allFactors() {
        List<Factor> all = new ArrayList<>();
        for (Term term : terms) {
            for (Factor factor : term.factors()) {
                all.add(factor);
                factor.arguments().forEach(argument -> all.addAll(argument.allFactors()));
            }
        }
        return all;
    }

    /** This sum, then every one within it. */
    List<Sum> allSums() {
        List<Sum> all = new ArrayList<>();
        all.add(this);
        allFactors().forEach(factor -> all.addAll(factor.arguments()));
        return all;
    }

    /** The number of coefficients. */
    int count() {
        int count = 0;
        for (Term term : terms) {
            count += term.count();
        }
        return count;
    }

    /** Roughly the number of symbols that it takes to write. */
    int size() {
        int size = terms.size();
        for (Term term : terms) {
            for (Factor factor : term.factors()) {
                size += factor.size();
            }
        }
        return size;
    }

    int depth() {
        int depth = 0;
        for (Term term : terms) {
            for (Factor factor : term.factors()) {
                depth = Math.max(depth, factor.depth());
            }
        }
        return depth;
    }

    /** Whether a root has the root of an input within it, which is a fitted exponent in disguise. */
    boolean hasRootOfRoot() {
        return allFactors().stream()
                .filter(factor -> factor.kind() == Kind.GROUP && factor.isRoot())
                .flatMap(root -> root.argument().allFactors().stream())
                .anyMatch(inner -> inner.kind() == Kind.INPUT && inner.isRoot());
    }

    /** The inputs that it reads, a bit for each. */
    long inputs() {
        long inputs = 0;
        for (Term term : terms) {
            inputs |= term.inputs();
        }
        return inputs;
    }

    /** The indices of the inputs that it reads. */
    int[] inputIndices() {
        return BitSet.valueOf(new long[] {inputs()}).stream().toArray();
    }

    /** A hash of the shape, which ignores the order of terms and factors and the values of coefficients. */
    long key() {
        long key = 0;
        for (Term term : terms) {
            key += RandomSource.mix(term.productKey() + term.weight().key());
        }
        return key;
    }
}
