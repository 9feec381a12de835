package org.coldbench.fitting.discovery.internal.stepwise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coldbench.fitting.discovery.internal.numeric.ComplexColumn;
import org.coldbench.fitting.discovery.internal.numeric.InnerProducts;

/**
 * Atoms φ with their values on the rows, to be screened at once as in matching pursuit. Adding c·d·φ to a formula with
 * residual r lowers the sum of squares by (r·v)²/|v|², where v is c·d·φ less what the formula's own coefficients can
 * already do. That is worked out for a real, an imaginary and a complex c.
 */
final class Dictionary {
    /** An atom of which less than this share is new to the formula is lost in rounding. */
    private static final float LEAST_NEW = 3e-5f;

    /** The share of the residual that first order is trusted to remove, at most. */
    private static final double MOST_GAIN = 0.98;

    /** What a symbol costs, as a share of a coefficient. */
    private static final double SYMBOL_COST = 0.06;

    /**
     * An atom that would help, weighted with the c that is best to first order.
     *
     * @param gain the fall in the logarithm of the sum of squares
     * @param worth the same for each coefficient that it brings
     */
    record Match(Product term, double gain, double worth) {}

    private record Atom(List<Power> factors, long key, double cost, double norm) {}

    private final List<Atom> atoms = new ArrayList<>();
    private final float[][] parts;
    private final float[][] squares;
    private final boolean complex;

    /**
     * Evaluates the atoms, and keeps those that are finite.
     *
     * @param shared whether their coefficients are the formula's own, and so cost nothing
     */
    Dictionary(List<List<Power>> drawn, boolean shared, Circuit circuit, int rows) {
        parts = new float[2 * rows][drawn.size()];
        squares = new float[rows][drawn.size()];
        boolean anyComplex = false;
        for (List<Power> factors : drawn) {
            Series atom = Series.of(Product.of(factors));
            ComplexColumn values = circuit.valuesOf(atom);
            double norm = Math.sqrt(values.dot(values));
            if (norm > 0 && Double.isFinite(norm)) {
                for (int i = 0; i < rows; i++) {
                    float re = Screen.single(values.re()[i] / norm);
                    float im = Screen.single(values.im()[i] / norm);
                    parts[i][atoms.size()] = re;
                    parts[rows + i][atoms.size()] = im;
                    squares[i][atoms.size()] = re * re + im * im;
                }
                double cost = shared ? SYMBOL_COST * 2 * factors.size() : atom.count() + SYMBOL_COST * atom.size();
                atoms.add(new Atom(factors, atom.key(), cost, norm));
                anyComplex |= atom.isComplex();
            }
        }
        complex = anyComplex;
    }

    /**
     * For each place, the atoms that help most, best first, and no two of one shape.
     *
     * @param byWorth whether atoms are charged for their coefficients; if not, every c is complex
     */
    List<List<Match>> best(Screen screen, boolean byWorth, int count) {
        InnerProducts lengths = new InnerProducts(squares, screen.squares(), squares.length);
        InnerProducts products = new InnerProducts(parts, screen.columns(), complex ? parts.length : squares.length);
        List<List<Match>> best = new ArrayList<>();
        for (int place = 0; place < screen.places(); place++) {
            Map<Long, Match> byShape = new HashMap<>();
            for (int a = 0; a < atoms.size(); a++) {
                float whole = lengths.get(a, place);
                double unit = screen.unit(place) / atoms.get(a).norm();
                weigh(a, gram(a, whole, products, screen, place), unit, LEAST_NEW * whole, byWorth, byShape);
            }
            best.add(byShape.values().stream()
                    .sorted(Comparator.comparingDouble(Match::worth).reversed())
                    .limit(count)
                    .toList());
        }
        return best;
    }

    /** The normal equations for the two parts of c: xx, xy and yy, then the right-hand sides x and y. */
    private static double[] gram(int atom, float whole, InnerProducts products, Screen screen, int place) {
        int last = screen.column(place, screen.basisSize());
        double[] gram = {whole, 0, whole, products.get(atom, last), products.get(atom, last + 1)};
        for (int column = screen.column(place, 0); column < last; column += 2) {
            float along = products.get(atom, column);
            float across = products.get(atom, column + 1);
            gram[0] -= along * along;
            gram[1] -= along * across;
            gram[2] -= across * across;
        }
        return gram;
    }

    private void weigh(int index, double[] g, double unit, double least, boolean byWorth, Map<Long, Match> byShape) {
        double determinant = g[0] * g[2] - g[1] * g[1];
        double[][] choices = {
            {g[0] > least && byWorth ? g[3] / g[0] : 0, 0},
            {0, g[2] > least && byWorth ? g[4] / g[2] : 0},
            {(g[3] * g[2] - g[4] * g[1]) / determinant, (g[4] * g[0] - g[3] * g[1]) / determinant}
        };
        boolean independent = g[0] > least && determinant > least * (g[0] + g[2]);
        Atom atom = atoms.get(index);
        for (int kind = 0; kind < (independent ? 3 : 2); kind++) {
            double[] c = choices[kind];
            double share = c[0] * g[3] + c[1] * g[4];
            double gain = -Math.log1p(-Math.min(MOST_GAIN, share));
            double worth = byWorth ? gain / (atom.cost() + 1 + kind / 2) : share;
            Match rival = byShape.get(atom.key() + kind);
            if (worth > (rival == null ? 0 : rival.worth())) {
                byShape.put(
                        atom.key() + kind,
                        new Match(new Product(c[0] * unit, c[1] * unit, atom.factors()), gain, worth));
            }
        }
    }
}
