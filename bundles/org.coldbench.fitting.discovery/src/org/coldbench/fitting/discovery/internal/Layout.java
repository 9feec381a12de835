package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A way to separate inputs: a sum of products of blocks, where a block is any function of one or two inputs, and no
 * input is in two blocks. One layout of three inputs is f(x, y)·g(z), and another is f(x)·g(y) + h(z).
 *
 * @param terms for each term its blocks, and for each block its inputs
 */
record Layout(List<List<List<Integer>>> terms) {
    /** Beyond this many inputs there are too many layouts, so only the plain sum and the plain product are tried. */
    private static final int MOST_ARRANGED = 4;

    /** The layouts of two or more blocks, of which at most one has two inputs. Those with none come first. */
    static List<Layout> allOf(List<Integer> inputs) {
        List<List<Integer>> singles = inputs.stream().map(List::of).toList();
        if (inputs.size() > MOST_ARRANGED) {
            return List.of(
                    new Layout(List.of(singles)),
                    new Layout(singles.stream().map(List::of).toList()));
        }
        List<Layout> layouts = new ArrayList<>();
        for (List<List<Integer>> blocks : partitions(inputs)) {
            if (blocks.size() > 1 && blocks.size() >= inputs.size() - 1) {
                partitions(blocks).forEach(terms -> layouts.add(new Layout(terms)));
            }
        }
        layouts.sort(Comparator.comparingInt(layout -> -layout.blocks().size()));
        return layouts;
    }

    private static <T> List<List<List<T>>> partitions(List<T> items) {
        if (items.isEmpty()) {
            return List.of(List.of());
        }
        T last = items.get(items.size() - 1);
        List<List<List<T>>> all = new ArrayList<>();
        for (List<List<T>> smaller : partitions(items.subList(0, items.size() - 1))) {
            for (int joined = 0; joined <= smaller.size(); joined++) {
                List<List<T>> groups = new ArrayList<>(smaller);
                List<T> group = new ArrayList<>(joined < smaller.size() ? groups.remove(joined) : List.of());
                group.add(last);
                groups.add(joined, group);
                all.add(groups);
            }
        }
        return all;
    }

    /** Every block, term by term. */
    List<List<Integer>> blocks() {
        return terms.stream().flatMap(List::stream).toList();
    }

    boolean hasPair() {
        return blocks().stream().anyMatch(block -> block.size() > 1);
    }

    /** The formula that has the given one in place of each block, in the order of {@link #blocks()}. */
    Sum assemble(List<Sum> parts) {
        List<Term> products = new ArrayList<>();
        int next = 0;
        for (List<List<Integer>> term : terms) {
            List<Factor> factors = new ArrayList<>();
            for (int i = 0; i < term.size(); i++) {
                factors.add(Factor.call(Kind.GROUP, parts.get(next++)));
            }
            products.add(new Term(Scalar.free(1), factors));
        }
        return new Sum(products);
    }
}
