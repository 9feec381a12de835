package org.coldbench.fitting.discovery.internal.stepwise;

import java.util.ArrayList;
import java.util.List;
import org.coldbench.fitting.discovery.internal.numeric.Odds;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;

/** The random changes that screening cannot rank, because they are not small or change nothing to first order. */
final class Variations {
    private enum Change {
        EXPONENT,
        VARIABLE,
        DROP_TERM,
        REGROUP,
        EXPAND,
        FUNCTION,
        DISTANCE,
        UNTIE
    }

    /** Exponents and variables have the most ways to be nearly right. The last three apply to few formulas. */
    private static final Odds<Change> CHANGES = Odds.of(Change.EXPONENT, 5)
            .or(Change.VARIABLE, 3)
            .or(Change.DROP_TERM, 2)
            .or(Change.REGROUP, 3)
            .or(Change.EXPAND, 2)
            .or(Change.FUNCTION, 1)
            .or(Change.DISTANCE, 1)
            .or(Change.UNTIE, 1);

    /** The relative change that frees a number from a plain value or from its twins, and leaves the fit as it was. */
    private static final double NUDGE = 1e-6;

    /** An exponent is seldom set free, since it must then gain much to be kept. */
    private static final double FREE_EXPONENT = 0.15;

    private final Grammar grammar;
    private final Circuit circuit;
    private final RandomSource random;

    Variations(Grammar grammar, Circuit circuit, RandomSource random) {
        this.grammar = grammar;
        this.circuit = circuit;
        this.random = random;
    }

    /** A changed formula, or the same one if the change that was drawn does not apply. */
    Series of(Series formula) {
        List<Series> all = new ArrayList<>(List.of(formula));
        formula.factors().stream()
                .filter(factor -> factor.base() instanceof Block)
                .forEach(factor -> all.add(factor.argument()));
        Change change = CHANGES.draw(random);
        Series series = random.among(all);
        int index = random.below(series.terms().size());
        Product term = series.terms().get(index);
        if (change == Change.UNTIE) {
            return formula.mapNumbers(size -> size * (1 + random.uniform(0, NUDGE)));
        }
        if (change == Change.DISTANCE) {
            return formula.factors().isEmpty() ? formula : withDistance(formula, random.among(formula.factors()));
        }
        if (change == Change.DROP_TERM || term.factors().isEmpty()) {
            return formula.replacing(series, series.with(index, term.weighted(0, 0)));
        }
        int place = random.below(term.factors().size());
        Power factor = term.factors().get(place);
        Product rest = term.without(place);
        Series changed =
                switch (change) {
                    case EXPONENT -> series.with(index, matched(rest.times(factor.to(exponent(factor))), term));
                    case VARIABLE -> series.with(index, matched(rest.times(grammar.drawPower(random)), term));
                    case FUNCTION -> series.with(index, matched(rest.times(otherFunction(factor)), term));
                    case REGROUP -> regrouped(series, index, factor, rest);
                    default -> expanded(series, index, factor, rest);
                };
        return formula.replacing(series, changed);
    }

    private double exponent(Power factor) {
        if (factor.base() instanceof Variable variable) {
            double step = Math.rint(2 * factor.exponent()) / 2 + random.oneOf(-1, -0.5, 0, 0.5, 1);
            double exponent = random.chance(FREE_EXPONENT) ? factor.exponent() * (1 + random.uniform(0, NUDGE)) : step;
            return Grammar.admits(variable, exponent) || exponent == 0 ? exponent : 0;
        }
        return factor.base() == Block.ROOT
                ? factor.exponent() + random.sign()
                : Math.signum(factor.exponent()) * random.oneOf(0, 1, 2);
    }

    /** The changed term, scaled to be as large as the old one. */
    private Product matched(Product changed, Product old) {
        return changed.scaled(size(old) / size(changed), 0);
    }

    private double size(Product term) {
        var values = circuit.valuesOf(Series.of(term));
        return Math.sqrt(values.dot(values) / values.rows());
    }

    /** A variable becomes a function of it that starts as a straight line, and a tangent loses its numerator. */
    private Power otherFunction(Power factor) {
        if (factor.base() instanceof Variable variable) {
            Product x = Product.of(1, 0, factor.to(1));
            double k = random.uniform(0.3, 1.3) / variable.largest();
            return Power.of(random.chance(0.5) ? Block.TAN : Block.SIN, x.scaled(k, 0))
                    .to(factor.exponent());
        }
        if (factor.base() == Block.TAN) {
            return new Power(factor.exponent() > 0 ? Block.COS : Block.SIN, factor.argument(), -1);
        }
        if (factor.base() == Block.COS || factor.base() == Block.SIN) {
            return new Power(Block.TAN, factor.argument(), factor.base() == Block.COS ? 1 : -1);
        }
        return factor;
    }

    /** F·A + B becomes F·(A + B′), where B′ is B/F if B has that factor, and otherwise B rescaled. */
    private Series regrouped(Series series, int index, Power factor, Product rest) {
        int other = random.below(series.terms().size());
        if (other == index) {
            return series;
        }
        Product second = series.terms().get(other);
        Product inside = second.factors().contains(factor)
                ? second.without(second.factors().indexOf(factor))
                : second.scaled(1 / size(Product.of(1, 0, factor)), 0);
        return series.with(other, second.weighted(0, 0))
                .with(index, Product.of(1, 0, factor, Power.of(Block.BRACKET, rest, inside)));
    }

    /** R·(A + B) becomes R·A + R′·B, where R′ may lose a factor. */
    private Series expanded(Series series, int index, Power factor, Product rest) {
        if (!factor.isBracket() || factor.exponent() != 1) {
            return series;
        }
        int moved = random.below(factor.argument().terms().size());
        Product inner = factor.argument().terms().get(moved);
        Product outer = rest.factors().isEmpty() || random.chance(0.3)
                ? rest
                : matched(rest.without(random.below(rest.factors().size())), rest);
        return series.with(index, rest.times(factor.on(factor.argument().with(moved, inner.weighted(0, 0)))))
                .plus(outer.scaled(inner.re(), inner.im()).times(inner.factors()));
    }

    /** Throughout the series, a positive x becomes a distance √(x² + c·y²) or x + c·y, with a shared c. */
    private Series withDistance(Series series, Power factor) {
        if (!(factor.base() instanceof Variable x) || !x.takesRoots() || x.isOfAngle()) {
            return series;
        }
        Power distance = random.chance(0.5) ? grammar.drawDistance(x, random) : shifted(x);
        return series.mapFactors(old -> old.base().equals(x)
                ? distance.to(Math.copySign(Math.ceil(Math.abs(old.exponent())), old.exponent()))
                : old);
    }

    private Power shifted(Variable x) {
        Power y = grammar.drawPower(random);
        Product along = Product.of(1, 0, Power.of(x, 1));
        Product across = y.base().equals(x) ? Product.of(1, 0) : Product.of(1, 0, y.to(1));
        return Power.of(Block.BRACKET, along, matched(across, along).scaled(random.scale(0.02, 0.2), 0));
    }
}
