package org.coldbench.fitting.discovery.internal;

import static org.coldbench.fitting.discovery.internal.Factor.call;
import static org.coldbench.fitting.discovery.internal.Factor.group;

import java.util.ArrayList;
import java.util.List;

/**
 * The changes made at random: to drop, fix, free, exchange, wrap or regroup a part of a formula. Each keeps the
 * formula's values as near as it can, so that the fit starts close to where its parent's ended. One that does not apply
 * at the chosen site returns the formula as it was.
 */
final class Edits {
    /** Functions that are alike enough to stand in for each other. */
    private static final List<List<Kind>> RELATIVES = List.of(
            List.of(Kind.SIN, Kind.TANH, Kind.ATAN, Kind.SINH, Kind.TAN, Kind.ASIN, Kind.GROUP),
            List.of(Kind.SIN, Kind.COS, Kind.SINC),
            List.of(Kind.EXP, Kind.COSH, Kind.SINH),
            List.of(Kind.GROUP, Kind.LOG, Kind.ABS),
            List.of(Kind.ABS_SIN, Kind.ABS_COS, Kind.ABS_TAN, Kind.IM_TAN),
            List.of(Kind.ARG_TAN, Kind.RE_TAN));

    private final Problem problem;
    private final Atoms atoms;
    private final Dice dice;
    private final Tape tape;

    Edits(Problem problem, Atoms atoms, Dice dice) {
        this.problem = problem;
        this.atoms = atoms;
        this.dice = dice;
        tape = problem.table().newTape();
    }

    /** A changed formula, which may borrow from the donor. */
    Sum propose(Sum formula, Sum donor) {
        Site site = Site.draw(formula, dice);
        Term term = site.term();
        return switch (dice.below(term.isConstant() ? 6 : 20)) {
            case 0 -> site.sum().terms().size() > 1 ? site.withTerms() : formula;
            case 1, 2 -> site.withTerms(toggleWeight(term));
            case 3 -> site.withSum(site.sum().plus(smallConstant(site.sum())));
            case 4 -> site.withSum(Sum.of(wrap(Term.plus(call(Kind.GROUP, site.sum())))));
            case 5 -> borrow(site, Site.draw(donor, dice).term());
            case 6, 7 -> site.withTerms(wrap(term));
            case 8, 9 -> factorOut(site);
            case 10 -> multiplyOut(site);
            case 11 -> site.withTerms(matching(site, term.times(drawPower())));
            default -> changeFactor(site, dice.below(term.factors().size()));
        };
    }

    private Sum changeFactor(Site site, int index) {
        Factor factor = site.term().factors().get(index);
        Term rest = site.term().without(index);
        Term changed =
                switch (dice.below(9)) {
                    case 0, 1 -> rest;
                    case 2, 3, 4 -> rest.times(factor.withExponent(changeExponent(factor.exponent())));
                    default -> rest.times(factor.arguments().isEmpty() ? changeInput(factor) : changeCall(factor));
                };
        return site.withTerms(matching(site, changed));
    }

    private Term toggleWeight(Term term) {
        Scalar weight = term.weight();
        return weight.fitted() ? term.withWeight(Scalar.fixed(weight.value() < 0 ? -1 : 1)) : term.scaled(1);
    }

    private Term smallConstant(Sum sum) {
        return Term.of(dice.sign() * dice.scale(0.003, 0.3) * size(sum));
    }

    private Factor drawPower() {
        Factor input = Factor.input(problem.drawInput(dice));
        return dice.chance(0.5) ? input.withExponent(Scalar.free(0)) : input.to(dice.sign());
    }

    private Scalar changeExponent(Scalar exponent) {
        if (!exponent.fitted()) {
            return dice.chance(0.5) ? Scalar.free(exponent.value()) : Scalar.fixed(dice.among(Factor.PLAIN_EXPONENTS));
        }
        double nearest = 1;
        for (double plain : Factor.PLAIN_EXPONENTS) {
            nearest = Math.abs(plain - exponent.value()) < Math.abs(nearest - exponent.value()) ? plain : nearest;
        }
        return Scalar.fixed(nearest);
    }

    private Factor changeInput(Factor factor) {
        Factor base = factor.to(1);
        Factor changed =
                switch (dice.below(6)) {
                    case 0 -> Factor.input(problem.drawInput(dice));
                    case 1, 2, 3 -> group(Term.plus(base), smallConstant(Sum.of(Term.plus(base))));
                    case 4 -> call(Kind.LOG, Term.plus(base));
                    default -> {
                        Factor angle = atoms.mayBeDegrees(factor.input()) ? Factor.radians(factor.input()) : base;
                        yield call(Kind.SIN, Term.plus(angle));
                    }
                };
        return changed.withExponent(factor.exponent());
    }

    private Factor changeCall(Factor factor) {
        if (dice.chance(0.25)) {
            double spread = dice.oneOf(1.1, 1.5, 3);
            return factor.mapArguments(sum ->
                    sum.mapTerms(term -> term.weight().fitted() ? term.scaled(dice.scale(1 / spread, spread)) : term));
        }
        if (dice.chance(0.3)) {
            return rephrase(factor);
        }
        List<Kind> kinds = new ArrayList<>();
        for (List<Kind> relatives : RELATIVES) {
            if (relatives.contains(factor.kind())) {
                kinds.addAll(relatives);
            }
        }
        return kinds.isEmpty() ? rephrase(factor) : factor.withKind(dice.among(kinds));
    }

    /** The same or nearly the same curve in other words, from which other changes lead on. */
    private Factor rephrase(Factor factor) {
        Sum u = factor.argument();
        Factor rephrased =
                switch (factor.kind()) {
                    case SIN, COS ->
                        dice.chance(0.6) ? inDegreesOrHalved(factor) : call(Kind.ABS, Term.plus(factor.to(1)));
                    case EXP ->
                        group(Term.plus(), Term.of(-0.5, call(Kind.GROUP, u)))
                                .withExponent(dice.chance(0.5) ? Scalar.free(-2) : Scalar.fixed(-1))
                                .bracketed();
                    case MODULUS ->
                        group(
                                        Term.plus(call(Kind.GROUP, u).to(2)),
                                        Term.plus(call(
                                                        Kind.GROUP,
                                                        factor.arguments().get(1))
                                                .to(2)))
                                .to(0.5)
                                .bracketed();
                    case GROUP -> call(Kind.EXP, Term.of(1 / size(u), factor.to(1)));
                    default -> factor;
                };
        return rephrased.withExponent(factor.exponent());
    }

    /** The wave with its inputs read as degrees, or the square of a wave of half its frequency. */
    private Factor inDegreesOrHalved(Factor wave) {
        Kind kind = dice.chance(0.5) ? Kind.SIN : Kind.COS;
        if (dice.chance(0.5)) {
            return call(kind, wave.argument().mapTerms(term -> term.scaled(0.5)))
                    .to(2)
                    .bracketed();
        }
        return call(kind, wave.argument().mapTerms(term -> {
            boolean lone = term.factors().size() == 1 && term.factors().get(0).kind() == Kind.INPUT;
            if (!lone || !atoms.mayBeDegrees(term.factors().get(0).input())) {
                return term;
            }
            Scalar sign = Scalar.fixed(term.weight().value() < 0 ? -1 : 1);
            return new Term(sign, List.of(Factor.radians(term.factors().get(0).input())));
        }));
    }

    /** Some of the factors, with product u, become f(a·u)/a for an f that starts as a straight line. */
    private Term wrap(Term term) {
        List<Factor> inside = new ArrayList<>();
        List<Factor> outside = new ArrayList<>();
        int chosen = dice.below(term.factors().size());
        for (int i = 0; i < term.factors().size(); i++) {
            (i == chosen || dice.chance(0.6) ? inside : outside)
                    .add(term.factors().get(i));
        }
        Term u = Term.plus(inside);
        double a = dice.scale(0.1, 2) / size(Sum.of(u));
        Term rest = new Term(term.weight(), outside);
        Term scaled = rest.scaled(1 / a);
        Factor bracket = group(u);
        return switch (dice.below(11)) {
            case 0, 1, 2 -> scaled.times(call(dice.among(RELATIVES.get(0)), u.scaled(a)));
            case 3 -> scaled.times(group(Term.plus(), Term.minus(call(Kind.EXP, u.scaled(-a)))));
            case 4 -> scaled.times(group(Term.plus(call(Kind.EXP, u.scaled(a))), Term.minus()));
            case 5 -> scaled.times(call(Kind.LOG, Term.plus(), u.scaled(a)));
            case 6 -> rest.times(group(Term.plus(bracket.to(-1)), Term.of(a)).to(-1));
            case 7 ->
                rest.times(group(Term.plus(bracket.to(-2)), Term.of(a * a)).to(-0.5));
            case 8 ->
                rest.times(
                        group(Term.plus(bracket.to(2)), Term.of(0.05 / (a * a))).to(0.5));
            case 9 -> rest.times(call(Kind.ABS, u));
            default -> rest.times(bracket.withExponent(Scalar.free(1)));
        };
    }

    private Sum borrow(Site site, Term donor) {
        if (donor.isConstant() || dice.chance(0.3)) {
            double weight = 0.05 * size(site.sum()) / size(Sum.of(donor));
            return site.withSum(site.sum().plus(donor.scaled(weight)));
        }
        Factor factor = dice.among(donor.factors());
        List<Factor> kept = new ArrayList<>(site.term().factors());
        if (dice.chance(0.7)) {
            kept.removeIf(own -> (own.inputs() & ~factor.inputs()) == 0);
        }
        return site.withTerms(matching(site, new Term(site.term().weight(), kept).times(factor)));
    }

    /** F·A + F·B becomes F·(A + B). A factor that only the first term has may come out as well. */
    private Sum factorOut(Site site) {
        int other = dice.below(site.sum().terms().size());
        if (other == site.index()) {
            return site.formula();
        }
        Term second = site.sum().terms().get(other);
        List<Factor> common = new ArrayList<>();
        List<Factor> own = new ArrayList<>();
        for (Factor factor : site.term().factors()) {
            int twin = second.factors().stream().map(Factor::key).toList().indexOf(factor.key());
            if (twin >= 0) {
                second = second.without(twin);
            } else if (dice.chance(0.4)) {
                second = second.scaled(1 / size(Sum.of(Term.plus(factor))));
            } else {
                own.add(factor);
                continue;
            }
            common.add(factor);
        }
        second = second.scaled(1 / site.term().weight().value());
        Factor bracket = group(Term.plus(own), dice.chance(0.3) ? toggleWeight(second) : second);
        List<Term> terms = new ArrayList<>(site.sum().terms());
        terms.set(site.index(), new Term(site.term().weight(), common).times(bracket));
        return site.withSum(new Sum(terms).without(other));
    }

    /** F·(A + B) becomes F·A + F·B, or F·A + B. */
    private Sum multiplyOut(Site site) {
        int index = dice.below(site.term().factors().size());
        Factor bracket = site.term().factors().get(index);
        if (bracket.kind() != Kind.GROUP || !bracket.exponent().is(1)) {
            return site.formula();
        }
        Term rest = site.term().without(index);
        Sum opened = bracket.argument().mapTerms(inner -> {
            Term outer = rest.scaled(inner.weight().value());
            if (!outer.isConstant() && dice.chance(0.3)) {
                int dropped = dice.below(outer.factors().size());
                double size = size(Sum.of(Term.plus(outer.factors().get(dropped))));
                outer = outer.without(dropped).scaled(size);
            }
            return outer.times(inner.factors());
        });
        return site.withTerms(opened.terms().toArray(Term[]::new));
    }

    /** The new term, weighted to be as large as the one at the site. A term without a weight may stay without. */
    private Term matching(Site site, Term changed) {
        if (!changed.weight().fitted() && dice.chance(0.6)) {
            return changed;
        }
        if (site.isOutermost()) {
            return changed.scaled(1);
        }
        double[] before = tape.valuesOf(site.term());
        double[] after = tape.evaluate(Sum.of(changed));
        return changed.scaled(Kernels.dot(before, after) / Kernels.dot(after, after));
    }

    /** The root mean square. */
    private double size(Sum sum) {
        double[] values = tape.evaluate(sum);
        return Math.sqrt(Kernels.dot(values, values) / values.length);
    }
}
