package org.coldbench.fitting.discovery.internal.stepwise;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.coldbench.fitting.discovery.internal.finish.WaveNumbers;
import org.coldbench.fitting.discovery.internal.numeric.Odds;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;

/** Draws the atoms of formulas: monomials, and the field's building blocks with random coefficients. */
final class Grammar {
    /** The most turns of phase across an input's range. A few hundred rows would take a faster wave for an alias. */
    private static final double MOST_TURNS = 12;

    /** The loss of a line, in nepers, from a sharp resonance to one that has nearly gone. */
    private static final double LEAST_LOSS = 0.05;

    private static final double MOST_LOSS = 0.6;

    /** Time goes as exp(+jωt), so waves that go outwards and lines that lose power have the minus sign. */
    private static final double PHYSICAL_SIGN = 0.85;

    /** One wave number usually runs through a whole problem, so a known one is often tried again, or a harmonic. */
    private static final double KNOWN_WAVE_NUMBER = 0.25;

    /** This share of the blocks starts with a natural wave number. */
    private static final double NATURAL_WAVE_NUMBER = 0.15;

    /** An electrical length is mostly one input, and now and then a product, such as a frequency and a distance. */
    private static final double PRODUCT_ARGUMENT = 0.25;

    private enum Family {
        WAVE,
        SPHERICAL_WAVE,
        LINE,
        POLE,
        STANDING_WAVE,
        DECLARED
    }

    /** Lines have most of the draws, since a line is missed unless its resonances are hit closely. */
    private static final Odds<Family> FAMILIES = Odds.of(Family.LINE, 9)
            .or(Family.WAVE, 5)
            .or(Family.SPHERICAL_WAVE, 2)
            .or(Family.POLE, 3)
            .or(Family.STANDING_WAVE, 3)
            .or(Family.DECLARED, 1);

    private final List<Variable> variables;
    private final List<Variable> inputs;
    private final List<Variable> usual;
    private final WaveNumbers natural;
    private final List<Block> declared;
    private final boolean real;

    Grammar(List<Variable> variables, WaveNumbers natural, List<Block> declared, boolean real) {
        this.real = real;
        this.natural = natural;
        this.variables = variables;
        this.declared = declared;
        inputs = variables.stream().filter(v -> v.form() == Variable.Form.PLAIN).toList();
        usual = variables.stream()
                .filter(v -> v.isOfAngle() ? v.isAngular() : v.form() == Variable.Form.PLAIN)
                .toList();
    }

    /** The formula with each function's main wave number, in turn, held at the natural one that it is near. */
    List<Series> snapped(Series formula) {
        Set<Double> sizes = new LinkedHashSet<>();
        for (Power factor : formula.factors()) {
            if (factor.base() instanceof Block function && function.isFunction()) {
                factor.mainPhase()
                        .filter(term -> term.isFitted(function.phaseOf(term)))
                        .ifPresent(term -> sizes.add(Math.abs(function.phaseOf(term))));
            }
        }
        return sizes.stream()
                .flatMap(size -> natural.near(size).stream().mapToObj(k -> formula.holding(size, k)))
                .toList();
    }

    /** Whether the formula is complex only if the target is. */
    boolean suitsTarget(Series formula) {
        return !real || !formula.isComplex();
    }

    int inputCount() {
        return inputs.size();
    }

    /** The plain input of which the variable is a function. */
    Variable inputOf(Variable variable) {
        return inputs.get(variable.input());
    }

    /** 1, and each variable to each plain power that it can have. */
    List<List<Power>> simpleMonomials() {
        List<List<Power>> monomials = new ArrayList<>(List.of(List.of()));
        for (Variable variable : variables) {
            for (double exponent : new double[] {1, -1, 0.5, -0.5, 2, -2}) {
                if (exponent == 1 || admits(variable, exponent)) {
                    monomials.add(List.of(Power.of(variable, exponent)));
                }
            }
        }
        return monomials;
    }

    static boolean admits(Variable variable, double exponent) {
        if (variable.form() == Variable.Form.LOG) {
            return exponent == 1 && variable.isPrintable();
        }
        return (exponent > 0 || variable.canDivide()) && (exponent == Math.rint(exponent) || variable.takesRoots());
    }

    /** A variable to a plain power, mostly ±1. */
    Power drawPower(RandomSource random) {
        Variable variable = random.among(random.chance(0.5) ? usual : variables);
        double exponent = random.oneOf(1, 1, 1, 1, -1, -1, -1, 2, 2, 0.5, -0.5);
        return admits(variable, exponent)
                ? Power.of(variable, exponent)
                : Power.of(variable.isPrintable() ? variable : inputOf(variable), 1);
    }

    /** A product of two or three powers. */
    List<Power> drawMonomial(RandomSource random) {
        List<Power> factors = new ArrayList<>(List.of(drawPower(random), drawPower(random)));
        if (inputs.size() > 2 && random.chance(0.25)) {
            factors.add(drawPower(random));
        }
        return factors;
    }

    /**
     * A building block.
     *
     * @param waveNumbers those that the formulas so far have in their functions' arguments
     */
    List<Power> drawBlock(List<Double> waveNumbers, RandomSource random) {
        Variable x = random.among(inputs);
        List<Power> length = new ArrayList<>(List.of(Power.of(x, 1)));
        double span = x.high() - x.low();
        Variable y = random.among(variables);
        if (y.input() != x.input() && y.form() != Variable.Form.LOG && random.chance(PRODUCT_ARGUMENT)) {
            length.add(Power.of(y, 1));
            span = span * y.largest() + x.largest() * (y.high() - y.low());
        }
        double turns = random.chance(0.5) ? random.scale(0.03, MOST_TURNS) : random.uniform(0.03, MOST_TURNS / 3);
        double k = 2 * Math.PI * turns / span;
        double known = k;
        if (!waveNumbers.isEmpty() && random.chance(KNOWN_WAVE_NUMBER)) {
            known = random.among(waveNumbers) * random.oneOf(0.25, 0.5, 1, 1, 2, 4);
        } else if (random.chance(NATURAL_WAVE_NUMBER)) {
            known = natural.draw(random);
        }
        k = known * span < 2 * Math.PI * MOST_TURNS ? known : k;
        double sign = random.chance(PHYSICAL_SIGN) ? -1 : 1;
        Product phase = new Product(k, 0, length);
        List<Power> block =
                switch (FAMILIES.draw(random)) {
                    case WAVE -> wave(phase.scaled(0, sign), x, random);
                    case SPHERICAL_WAVE -> sphericalWave(sign * k, x, random);
                    case LINE -> List.of(line(phase.scaled(random.oneOf(0.5, 1), 0), sign, random));
                    case POLE -> List.of(pole(length, -sign, random));
                    case STANDING_WAVE -> List.of(standingWave(phase, x, random));
                    case DECLARED -> List.of(Power.of(random.among(declared), phase));
                };
        return real ? block.stream().map(factor -> realForm(factor, random)).toList() : block;
    }

    /** A wave's real part at some phase, a line's ripple 1/(1 + a·cos 2kx), or a pole's peak 1/((x − p)² + w²). */
    private static Power realForm(Power factor, RandomSource random) {
        if (!factor.argument().isComplex()) {
            return factor;
        }
        Product length = factor.argument().terms().get(0);
        if (factor.base() == Block.EXP) {
            Product phase = length.weighted(Math.abs(length.im()), 0);
            return random.chance(0.5)
                    ? Power.of(Block.SIN, phase, Product.of(random.uniform(0, Math.PI), 0))
                    : Power.of(random.chance(0.5) ? Block.SIN : Block.COS, phase);
        }
        Product offset = factor.argument().terms().get(1);
        if (factor.isBracket()) {
            Power shift = Power.of(Block.BRACKET, length, offset.weighted(offset.re(), 0));
            return Power.of(Block.BRACKET, Product.of(1, 0, shift.to(2)), Product.of(offset.im() * offset.im(), 0))
                    .to(-1);
        }
        double depth = random.sign() / Math.cosh(2 * offset.im());
        return Power.of(Block.BRACKET, Product.of(1, 0), Product.of(depth, 0, Power.of(Block.COS, length.scaled(2, 0))))
                .to(-1);
    }

    /** exp(−jkx)/xⁿ. */
    private static List<Power> wave(Product phase, Variable x, RandomSource random) {
        double decay = x.canDivide() ? random.oneOf(0, 0, -1, -1, -1, -2) : 0;
        Power wave = Power.of(Block.EXP, phase);
        return decay == 0 ? List.of(wave) : List.of(wave, Power.of(x, decay));
    }

    /** exp(−jkr)/rⁿ for a distance r along x, perhaps times a power of the direction cosine x/r. */
    private List<Power> sphericalWave(double k, Variable x, RandomSource random) {
        Power r = drawDistance(x, random);
        double slant = random.oneOf(0, 0, 1, 2);
        return Stream.of(
                        Power.of(Block.EXP, Product.of(0, k, r)),
                        r.to(random.oneOf(-1, -1, -1, -2) - slant),
                        Power.of(x, slant))
                .filter(factor -> factor.exponent() != 0)
                .toList();
    }

    /** √(x² + y²) or √(x² + c·y²) for another input y, or else √(x² + c). */
    Power drawDistance(Variable x, RandomSource random) {
        Variable y = random.among(inputs);
        double across = x.largest() * random.scale(0.03, 0.5);
        Product leg = Product.of(across * across, 0);
        if (y.input() != x.input() && !y.isOfAngle()) {
            leg = Product.of(random.chance(0.5) ? 1 : leg.re() / (y.largest() * y.largest()), 0, Power.of(y, 2));
        }
        return Power.of(Block.ROOT, Product.of(1, 0, Power.of(x, 2)), leg);
    }

    /** tan(kx − jα) or cot(kx − jα), and now and then their denominators alone, as in a line's transmission. */
    private static Power line(Product phase, double sign, RandomSource random) {
        Product loss = Product.of(0, sign * random.scale(LEAST_LOSS, MOST_LOSS));
        if (random.chance(0.8)) {
            return Power.of(Block.TAN, phase, loss).to(random.sign());
        }
        return Power.of(random.chance(0.5) ? Block.SIN : Block.COS, phase, loss).to(-1);
    }

    /** 1/(x − p) for a length x, with the pole p in or near its range and off the real axis. */
    private static Power pole(List<Power> length, double sign, RandomSource random) {
        double low = 1;
        double high = 1;
        for (Power factor : length) {
            low *= ((Variable) factor.base()).low();
            high *= ((Variable) factor.base()).high();
        }
        double span = high - low;
        Product pole = Product.of(-low - span * random.uniform(-0.3, 1.3), -sign * span * random.scale(0.01, 0.5));
        return Power.of(Block.BRACKET, Product.of(length), pole).to(-1);
    }

    /** sin kx or cos kx, or the tangent of a lossless line that is too short to resonate. */
    private static Power standingWave(Product phase, Variable x, RandomSource random) {
        if (random.chance(0.5)) {
            return Power.of(random.chance(0.5) ? Block.SIN : Block.COS, phase).to(random.oneOf(1, 1, 1, 2));
        }
        double k = random.uniform(0.4, 0.95) * Math.PI / 2 / x.largest();
        return Power.of(Block.TAN, Product.of(k, 0, Power.of(x, 1))).to(random.oneOf(1, 2));
    }
}
