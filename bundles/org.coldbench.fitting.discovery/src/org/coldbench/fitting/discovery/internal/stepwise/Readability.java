package org.coldbench.fitting.discovery.internal.stepwise;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.coldbench.fitting.discovery.internal.finish.WaveNumbers;

/**
 * What a formula may look like, and what it costs a reader. Left to itself, a search buys its last few percent with
 * brackets in brackets, odd exponents and bent phases. They take few coefficients, but they only bend a curve, and
 * nobody would print them. So some are ruled out, and the rest are charged as further symbols.
 */
final class Readability {
    private static final int MOST_TERMS_IN_FUNCTION = 3;

    /** In nepers. A line or a standing wave with more loss is an exponential in disguise. */
    private static final double MOST_LOSS = 2.5;

    private static final double HIGHEST_EXPONENT = 6;
    private static final int BASE_SIZE = 14;
    private static final double SIZE_PER_COEFFICIENT = 3.5;

    /** The further symbols for a whole power, for a square root, and for an exponent that is neither. */
    private static final int WHOLE_POWER = 1;

    private static final int SQUARE_ROOT = 3;
    private static final int ODD_POWER = 7;

    /** For each function or distance with an argument of its own, and for a bracket inside a bracket or function. */
    private static final int NEW_ARGUMENT = 2;

    private static final int NESTED = 4;

    /** For a divisor that is more than a pole, and for each fraction within such a divisor or a function. */
    private static final int LONG_DIVISOR = 4;

    private static final int COMPOUND_FRACTION = 2;

    /** For a bracket that comes again. It has no coefficients of its own there, and so is a cheap way to bend a curve. */
    private static final int REPEATED_BRACKET = 4;

    /** For a factor that a person would have multiplied into its bracket. */
    private static final int CANCELLING = 3;

    /** For a number that comes again, and for an angle that is used as a plain number. */
    private static final int REPEATED_NUMBER = 2;

    private static final int BARE_ANGLE = 2;

    /** For a fitted wave number of a line, which its ends keep from being a natural one, and for one of a slow phase. */
    private static final int FREE_LINE_NUMBER = 1;

    private static final int FREE_SLOW_PHASE = 4;

    /** In radians: a phase that turns further is that of a travelling wave. */
    private static final double SLOW_TURN = 4;

    /** If a phase is beyond this throughout the range, the last digits of its wave number set it as a further one would. */
    private static final double FAR_PHASE = 3 * Math.PI;

    /** For a wave that runs inwards, or that decays exponentially where one in free space falls as a power. */
    private static final int ODD_WAVE = 4;

    /** For a growth or decay that is not along one input. */
    private static final int ODD_GROWTH = 6;

    /** For a phase that has only the sine or cosine of an angle. */
    private static final int LENGTHLESS_PHASE = 3;

    /** For a phase that is not proportional to a length, and for a root that is no distance. */
    private static final int BENT = 12;

    private final Set<Series> written = new HashSet<>();
    private final Set<Double> numbers = new HashSet<>();

    private Readability() {}

    /** Whether a formula with so many coefficients and this size is in the grammar, and short enough. */
    static boolean allows(Series formula, int count, int size) {
        return size <= BASE_SIZE + SIZE_PER_COEFFICIENT * count
                && formula.factors().stream().allMatch(Readability::allows)
                && new Roles(formula).isConsistent();
    }

    private static boolean allows(Power factor) {
        if (factor.base() instanceof Variable variable) {
            return Grammar.admits(variable, factor.exponent()) && Math.abs(factor.exponent()) <= HIGHEST_EXPONENT;
        }
        Block block = (Block) factor.base();
        List<Product> terms = factor.argument().terms();
        // A block is raised by repeated multiplication, so its exponent must be small and must stay as it is.
        if (!factor.isWhole()
                || Series.isFitted(factor.exponent())
                || block.needsRealArgument() && factor.argument().isComplex()) {
            return false;
        }
        if (block == Block.ROOT) {
            return isPolynomial(factor.argument()) && terms.stream().anyMatch(Product::hasUnitWeight);
        }
        if (block == Block.BRACKET) {
            return terms.stream()
                    .flatMap(term -> term.factors().stream())
                    .noneMatch(inner -> inner.isBracket() && !inner.isShift());
        }
        return (factor.exponent() == 1 || !block.isDeclared())
                && terms.size() <= MOST_TERMS_IN_FUNCTION
                && terms.stream().allMatch(Readability::mayBeInFunction)
                && (block != Block.EXP || !hasLogarithm(factor.argument()))
                && (block == Block.EXP || block.isDeclared() || loss(terms) <= MOST_LOSS);
    }

    /** The exponential of a logarithm is a power in disguise. */
    private static boolean hasLogarithm(Series argument) {
        return argument.factors().stream()
                .anyMatch(factor -> factor.base() instanceof Variable x && x.form() == Variable.Form.LOG);
    }

    private static double loss(List<Product> argument) {
        return argument.stream()
                .mapToDouble(term -> Math.abs(term.im()) * term.reach())
                .sum();
    }

    /** A product of plain powers of different variables, of a distance, or of a real correction such as 1 + a/x. */
    private static boolean mayBeInFunction(Product term) {
        List<Base> bases = Series.of(term).factors().stream().map(Power::base).toList();
        return Set.copyOf(bases).size() == bases.size()
                && term.factors().stream()
                        .allMatch(factor -> factor.base() instanceof Variable
                                ? !Series.isFitted(factor.exponent())
                                : factor.exponent() == 1 && (factor.isDistance() || isCorrection(factor)));
    }

    private static boolean isCorrection(Power factor) {
        Series inside = factor.argument();
        return factor.isBracket() && inside.terms().size() == 2 && !inside.isComplex() && isPolynomial(inside);
    }

    private static boolean isPolynomial(Series series) {
        return series.factors().stream().allMatch(factor -> factor.base() instanceof Variable && factor.isWhole());
    }

    /** Roughly the number of symbols that it takes to write, with a repeated part written once, and the surcharges. */
    static int size(Series formula) {
        return new Readability().size(formula, null);
    }

    /** For the argument of a block, or for the whole formula if that is null. */
    private int size(Series series, Block within) {
        int size = 0;
        for (Product term : series.terms()) {
            size += 1 + repeats(term, term.re()) + repeats(term, term.im());
            size += within == null || !within.isFunction() ? 0 : phaseCharge(term, within) + fractionCharge(term);
            size += within == Block.EXP ? growthCharge(term) : 0;
            for (Power factor : term.factors()) {
                size += factor.base().size() + exponentCharge(factor);
                if (factor.base() instanceof Block block) {
                    size += written.add(factor.argument())
                            ? argumentSize(factor, block, within)
                            : factor.isBracket() ? REPEATED_BRACKET : 0;
                    size += factor.isBracket() && factor.exponent() < 0 ? divisorCharge(factor) : 0;
                    size += factor.isBracket() && cancels(factor, term) ? CANCELLING : 0;
                } else {
                    size += ((Variable) factor.base()).isBareAngle() ? BARE_ANGLE : 0;
                }
            }
        }
        return size;
    }

    private int argumentSize(Power factor, Block block, Block within) {
        if (factor.isDistance()) {
            // Its squares go without saying.
            return NEW_ARGUMENT + factor.argument().terms().size();
        }
        int size = size(factor.argument(), block);
        if (block == Block.BRACKET) {
            return size + (within == null ? 0 : NESTED);
        }
        if (block == Block.ROOT) {
            return size + BENT / 2;
        }
        return size
                + NEW_ARGUMENT
                + factor.mainPhase().map(term -> waveCharge(term, factor)).orElse(0);
    }

    private static int waveCharge(Product main, Power factor) {
        Block function = (Block) factor.base();
        boolean line = function == Block.TAN
                || function != Block.EXP && factor.argument().isComplex();
        double k = function.phaseOf(main);
        int free = Math.abs(k) * main.reach() > SLOW_TURN ? WaveNumbers.FREE_CHARGE : FREE_SLOW_PHASE;
        if (main.factors().size() == 1 && main.factors().get(0).base() instanceof Variable x) {
            free += Math.abs(k) * x.least() > FAR_PHASE ? BENT : 0;
        }
        return (main.isFitted(k) ? line ? FREE_LINE_NUMBER : free : 0)
                + (function == Block.EXP && (main.re() != 0 || main.im() > 0) ? ODD_WAVE : 0);
    }

    /** Whether a factor of the term would cancel one within its bracket, as in x·(1 + a/x). */
    private static boolean cancels(Power bracket, Product term) {
        for (Product inside : bracket.argument().terms()) {
            for (Power inner : inside.factors()) {
                if (term.factors().contains(inner.to(-inner.exponent() * bracket.exponent()))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static int divisorCharge(Power bracket) {
        int fractions = bracket.argument().terms().stream()
                .mapToInt(Readability::fractionCharge)
                .sum();
        return bracket.isShift() ? 0 : LONG_DIVISOR + fractions;
    }

    private static int fractionCharge(Product term) {
        boolean divides =
                term.factors().stream().anyMatch(factor -> factor.exponent() < 0 && factor.base() != Block.TAN);
        return divides ? COMPOUND_FRACTION : 0;
    }

    private static int exponentCharge(Power factor) {
        if (Math.abs(factor.exponent()) == 1) {
            return 0;
        }
        return factor.isWhole() ? WHOLE_POWER : factor.isBare() ? SQUARE_ROOT : ODD_POWER;
    }

    private static int growthCharge(Product term) {
        boolean alongInput = term.factors().size() == 1
                && term.factors().get(0).exponent() > 0
                && !(term.factors().get(0).base() instanceof Variable x && x.isOfAngle());
        return term.re() == 0 || alongInput ? 0 : ODD_GROWTH;
    }

    private static int phaseCharge(Product term, Block function) {
        double phase = function.phaseOf(term);
        if (phase == 0 || term.factors().isEmpty()) {
            return 0;
        }
        if (!isProportional(term)) {
            return BENT;
        }
        List<Base> rising = term.factors().stream()
                .flatMap(factor -> factor.isBracket()
                        ? factor.argument().factors().stream().limit(1)
                        : Stream.of(factor))
                .filter(factor -> factor.exponent() == 1)
                .map(Power::base)
                .filter(base -> !(base instanceof Variable x && x.isAngular()))
                .toList();
        long lengths = rising.stream()
                .filter(base -> !(base instanceof Variable x) || x.dimension() == Variable.Dimension.LENGTH)
                .count();
        return lengths > 1 ? BENT : rising.isEmpty() ? LENGTHLESS_PHASE : 0;
    }

    /** Whether it is a product or a ratio of first powers, as an electrical length is. */
    private static boolean isProportional(Product term) {
        return term.factors().stream().allMatch(factor -> Math.abs(factor.exponent()) == 1)
                && term.factors().stream().anyMatch(factor -> factor.exponent() == 1);
    }

    private int repeats(Product term, double number) {
        return term.isFitted(number) && !numbers.add(Math.abs(number)) ? REPEATED_NUMBER : 0;
    }
}
