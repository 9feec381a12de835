package org.coldbench.fitting.discovery.internal.stepwise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coldbench.fitting.discovery.internal.numeric.ComplexColumn;
import org.coldbench.fitting.discovery.internal.numeric.NormFit;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;
import org.coldbench.fitting.discovery.internal.numeric.Samples;

/**
 * The forward step. A small term t can join a formula in many places: added to any series, in series with some factors
 * P as (P + t), in parallel with them as 1/(1/P + t), or as the correction (1 + t), 1/(1 − t) or exp(t). To first order
 * each place changes the formula by d·t, for a column d that the reverse pass gives. So thousands of insertions are
 * ranked for the cost of a few fits, and only the best are fitted. Not for several threads.
 */
final class Insertions {
    private static final int MONOMIALS_PER_INPUT = 24;
    private static final int BLOCKS = 640;
    private static final int OWN_ATOMS = 32;

    /** Where two resonators load each other, the correction has a factor from each. */
    private static final double SECOND_OWN_FACTOR = 0.3;

    /** A line's transmission has the sine or cosine of the same length as its tangent. */
    private static final double SINE_FOR_TANGENT = 0.3;

    /** The share of places that add a term. The others change a term's factors, which can be done in more ways. */
    private static final double ADDED_TERM = 0.35;

    /** A whole series may be taken as one factor, as when an element shunts all the others. */
    private static final double WHOLE_SERIES = 0.25;

    /** The formula's outermost sum gets this share of the places beyond its even one, since most terms belong there. */
    private static final double OUTERMOST = 0.2;

    /** An exchange takes out a first factor more often than not, and then seldom another. */
    private static final double FIRST_REMOVAL = 0.6;

    private static final double FURTHER_REMOVAL = 0.25;

    /** The lesser part of a weight is never dropped if it is more than this share of the greater. */
    private static final double LESSER_PART = 0.6;

    /** The places screened in one step, and the atoms kept from each. */
    private static final int PLACES = 10;

    private static final int MATCHES = 3;

    /** Building blocks are many and slow to screen, so only a few of the places get them. */
    private static final int PLACES_FOR_BLOCKS = 2;

    /** So many proposals are written out, to see what they cost, with a coefficient at this price. */
    private static final int PRICED = 24;

    private static final double COEFFICIENT_COST = 0.15;

    /** A column of which less than this share is new adds nothing to the basis. */
    private static final double DEPENDENT = 1e-7;

    private record Place(ComplexColumn direction, Function<Product, Series> insert) {}

    private record Proposal(Place place, Dictionary.Match match) {}

    private final Grammar grammar;
    private final Samples rows;
    private final NormFit fit;
    private final RandomSource random;
    private final Circuit circuit;
    private final Circuit parts;
    private final List<ComplexColumn> basis = new ArrayList<>();
    private Dictionary monomials;
    private Dictionary blocks;
    private Series parent;
    private double[] weights;
    private ComplexColumn residual;

    Insertions(Grammar grammar, Samples rows, NormFit fit, RandomSource random) {
        this.grammar = grammar;
        this.rows = rows;
        this.fit = fit;
        this.random = random;
        circuit = new Circuit(rows);
        parts = new Circuit(rows);
    }

    /** Draws new dictionaries, which include the factors of these formulas. */
    void restock(List<Series> known) {
        List<List<Power>> drawn = new ArrayList<>(grammar.simpleMonomials());
        for (int i = 0; i < MONOMIALS_PER_INPUT * (grammar.inputCount() - 1); i++) {
            drawn.add(grammar.drawMonomial(random));
        }
        monomials = new Dictionary(drawn, false, parts, rows.rows());

        List<Power> functions = known.stream()
                .flatMap(formula -> formula.factors().stream())
                .filter(factor -> factor.base() instanceof Block)
                .toList();
        List<Double> waveNumbers = functions.stream()
                .filter(Power::isFunction)
                .flatMap(factor -> factor.mainPhase().stream())
                .map(term -> Math.hypot(term.re(), term.im()))
                .toList();
        drawn = new ArrayList<>(
                functions.stream().limit(BLOCKS / 4).map(List::of).toList());
        while (drawn.size() < BLOCKS) {
            drawn.add(grammar.drawBlock(waveNumbers, random));
        }
        blocks = new Dictionary(drawn, false, parts, rows.rows());
    }

    /** Linearises about a fitted formula, for the calls that follow. */
    void about(Series formula) {
        parent = formula;
        ComplexColumn values = circuit.valuesOf(formula);
        weights = fit.weights(values);
        residual = rows.target().copy().add(-1, 0, values).times(weights);
        basis.clear();
        for (ComplexColumn slope : circuit.slopes()) {
            ComplexColumn column = slope.copy().times(weights);
            double before = Math.sqrt(column.dot(column));
            basis.forEach(q -> column.add(-q.dot(column), 0, q));
            double after = Math.sqrt(column.dot(column));
            if (after > DEPENDENT * before) {
                basis.add(new ComplexColumn(rows.rows()).add(1 / after, 0, column));
            }
        }
        basis.forEach(q -> residual.add(-q.dot(residual), 0, q));
    }

    /** The formula with one more term somewhere, in normal form, the most promising for its cost first. */
    List<Series> grown(double symbolPrice) {
        List<Proposal> proposals = new ArrayList<>();
        List<Place> places = Stream.generate(this::drawPlace).limit(PLACES).toList();
        List<ComplexColumn> directions =
                places.stream().map(place -> place.direction().times(weights)).toList();
        Screen all = new Screen(directions, basis, residual);
        Screen few = new Screen(directions.subList(0, PLACES_FOR_BLOCKS), basis, residual);
        for (Dictionary atoms : List.of(monomials, ownAtoms(), blocks)) {
            List<List<Dictionary.Match>> matches = atoms.best(atoms == blocks ? few : all, true, MATCHES);
            for (int i = 0; i < matches.size(); i++) {
                for (Dictionary.Match match : matches.get(i)) {
                    proposals.add(new Proposal(places.get(i), match));
                }
            }
        }
        int count = parent.count();
        int size = parent.size();
        Map<Series, Double> worth = new LinkedHashMap<>();
        proposals.sort(Comparator.comparingDouble(proposal -> -proposal.match().worth()));
        for (Proposal proposal : proposals.subList(0, Math.min(PRICED, proposals.size()))) {
            Series formula = NormalForm.of(
                    proposal.place().insert().apply(proposal.match().term()));
            double cost = Math.max(0, formula.count() - count) * COEFFICIENT_COST
                    + Math.max(1, formula.size() - size) * symbolPrice;
            worth.putIfAbsent(formula, proposal.match().gain() / cost);
        }
        return worth.keySet().stream()
                .sorted(Comparator.comparingDouble(formula -> -worth.get(formula)))
                .toList();
    }

    /** The formula's own functions, their reciprocals and their arguments' other functions, which share coefficients. */
    private Dictionary ownAtoms() {
        List<Power> functions = parent.factors().stream()
                .filter(factor -> factor.base() instanceof Block)
                .toList();
        List<List<Power>> drawn = new ArrayList<>();
        for (int i = 0; i < Math.min(OWN_ATOMS, 8 * functions.size()); i++) {
            List<Power> atom = new ArrayList<>(List.of(relative(random.among(functions))));
            if (random.chance(SECOND_OWN_FACTOR)) {
                atom.add(relative(random.among(functions)));
            }
            for (int powers = random.below(3); powers > 0; powers--) {
                atom.add(grammar.drawPower(random));
            }
            drawn.add(atom);
        }
        return new Dictionary(drawn, true, parts, rows.rows());
    }

    private Power relative(Power function) {
        if (function.base() == Block.ROOT) {
            return function.to(random.oneOf(1, -1, -1, -2, -2, -3));
        }
        Power factor = function.to(function.base() == Block.EXP ? 1 : random.sign());
        return factor.base() == Block.TAN && random.chance(SINE_FOR_TANGENT)
                ? new Power(random.chance(0.5) ? Block.SIN : Block.COS, factor.argument(), factor.exponent())
                : factor;
    }

    private Place drawPlace() {
        Circuit.Node node = drawNode();
        Series series = node.series();
        if (random.chance(ADDED_TERM)) {
            return new Place(node.adjoint().copy(), t -> parent.replacing(series, series.plus(t)));
        }
        Series host = series.terms().size() > 1 && random.chance(WHOLE_SERIES)
                ? Series.of(Product.of(1, 0, Power.bracket(series)))
                : series;
        int index = random.below(host.terms().size());
        Product term = host.terms().get(index);
        List<Power> chosen = new ArrayList<>();
        List<Power> others = new ArrayList<>();
        double share = random.oneOf(0, 0.4, 0.4, 1);
        term.factors().forEach(factor -> (random.chance(share) ? chosen : others).add(factor));
        Product rest = term.with(others);
        Function<Power, Series> with = factor -> parent.replacing(series, host.with(index, rest.times(factor)));

        ComplexColumn direction = parts.valuesOf(Series.of(rest)).copy().times(node.adjoint());
        if (chosen.isEmpty()) {
            return new Place(direction, t -> with.apply(correction(t)));
        }
        if (random.chance(0.5)) {
            return new Place(direction, t -> with.apply(Power.of(Block.BRACKET, Product.of(chosen), t)));
        }
        ComplexColumn shunted = parts.valuesOf(Series.of(Product.of(chosen)));
        Product inverse = Product.of(
                chosen.stream().map(factor -> factor.to(-factor.exponent())).toList());
        return new Place(
                direction.times(shunted).times(shunted),
                t -> with.apply(
                        Power.of(Block.BRACKET, inverse, t.scaled(-1, 0)).to(-1)));
    }

    private Circuit.Node drawNode() {
        List<Circuit.Node> nodes = circuit.nodes();
        return random.chance(OUTERMOST) ? nodes.get(nodes.size() - 1) : random.among(nodes);
    }

    /** A factor that is 1 + t to first order. For t = c·log x, that is a power of x. */
    private Power correction(Product t) {
        if (t.im() == 0
                && t.factors().size() == 1
                && t.factors().get(0).base() instanceof Variable variable
                && variable.form() == Variable.Form.LOG
                && t.factors().get(0).exponent() == 1) {
            return Power.of(grammar.inputOf(variable), t.re());
        }
        boolean monomial = t.factors().stream().allMatch(factor -> factor.base() instanceof Variable);
        return switch (random.below(monomial ? 3 : 2)) {
            case 0 -> Power.of(Block.BRACKET, Product.of(1, 0), t);
            case 1 -> Power.of(Block.BRACKET, Product.of(1, 0), t.scaled(-1, 0)).to(-1);
            default -> Power.of(Block.EXP, t);
        };
    }

    /**
     * The formula with an atom as a further factor of some term, or in place of its factors: the atoms that best match
     * what that term and the residual are together. This is how a product of large factors is built up.
     */
    List<Series> exchanged() {
        Circuit.Node node = drawNode();
        int index = random.below(node.series().terms().size());
        Product term = node.series().terms().get(index);
        Product rest = term;
        while (!rest.factors().isEmpty() && random.chance(rest == term ? FIRST_REMOVAL : FURTHER_REMOVAL)) {
            rest = rest.without(random.below(rest.factors().size()));
        }
        ComplexColumn wanted = parts.valuesOf(Series.of(term))
                .copy()
                .times(node.adjoint())
                .times(weights)
                .add(1, 0, residual);
        ComplexColumn direction =
                parts.valuesOf(Series.of(rest)).copy().times(node.adjoint()).times(weights);
        Screen screen = new Screen(List.of(direction), List.of(), wanted);
        List<Series> formulas = new ArrayList<>();
        for (Dictionary atoms : List.of(monomials, blocks)) {
            for (Dictionary.Match match : atoms.best(screen, false, MATCHES + 1).get(0)) {
                Product changed = rest.scaled(match.term().re(), match.term().im())
                        .times(match.term().factors());
                formulas.add(parent.replacing(node.series(), node.series().with(index, simplerWeight(changed))));
            }
        }
        return formulas;
    }

    /** Often drops the lesser part of a weight that is nearly real or nearly imaginary. */
    private Product simplerWeight(Product term) {
        double re = Math.abs(term.re());
        double im = Math.abs(term.im());
        if (Math.min(re, im) > random.uniform(0, LESSER_PART) * Math.max(re, im)) {
            return term;
        }
        return re > im ? term.weighted(term.re(), 0) : term.weighted(0, term.im());
    }
}
