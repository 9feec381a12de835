package org.coldbench.fitting.discovery.internal.stepwise;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.coldbench.fitting.BuildingBlock;
import org.coldbench.fitting.discovery.internal.finish.Formula;
import org.coldbench.fitting.discovery.internal.numeric.ComplexColumn;
import org.coldbench.fitting.discovery.internal.numeric.Vectors;
import org.coldbench.formula.Evaluator;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Function;

/** An analytic function of one argument, which is a {@link Series}. */
final class Block implements Base {
    /** A series in brackets. */
    static final Block BRACKET = builtIn("u", 1, Block::identity);

    /** The square root of a real series, which is mostly a distance. */
    static final Block ROOT = new Block(Expr.parse("sqrt(u)"), 1, true, () -> Block::root);

    static final Block EXP = builtIn("exp(u)", 1, Block::exp);
    static final Block TAN = builtIn("tan(u)", 2, Block::tan);
    static final Block SIN = builtIn("sin(u)", 2, (u, f, slope) -> sinCos(u, f, slope));
    static final Block COS = builtIn("cos(u)", 2, Block::cos);

    /** A declared block is rarer than a built-in one, and must gain more to be worth reading. */
    private static final int DECLARED_SIZE = 4;

    /** Fills in f(u) and f′(u). */
    @FunctionalInterface
    interface Kernel {
        void apply(ComplexColumn u, ComplexColumn f, ComplexColumn slope);
    }

    private final Expr formula;
    private final int size;
    private final int key;
    private final List<Double> numbers;
    private final boolean realArgument;
    private final Supplier<Kernel> kernels;

    private Block(Expr formula, int size, boolean realArgument, Supplier<Kernel> kernels) {
        this.formula = formula;
        this.size = size;
        this.realArgument = realArgument;
        this.kernels = kernels;
        key = formula.toString().hashCode();
        numbers = List.copyOf(new Formula(formula, Map.of())
                .withEveryNumberNamed()
                .coefficients()
                .values());
    }

    private static Block builtIn(String formula, int size, Kernel kernel) {
        return new Block(Expr.parse(formula), size, false, () -> kernel);
    }

    /** A block that the formula language evaluates. Being analytic, it has the same derivative along the real axis. */
    static Block of(BuildingBlock declared) {
        Expr u = Expr.parse(declared.realArgument() ? "x" : "x + j*y");
        Expr f = declared.formula().substitute(Map.of(BuildingBlock.ARGUMENT, u));
        Expr re = Function.RE.of(f);
        Expr im = Function.IM.of(f);
        Evaluator compiled = Evaluator.compile(
                List.of(re, im, re.derivative("x"), im.derivative("x")), List.of("x", "y"), List.of());
        return new Block(declared.formula(), DECLARED_SIZE, declared.realArgument(), () -> {
            Evaluator own = compiled.copy();
            return (argument, value, slope) -> own.evaluate(
                    new double[][] {argument.re(), argument.im()}, new double[0], 0, value.rows(), new double[][] {
                        value.re(), value.im(), slope.re(), slope.im()
                    });
        });
    }

    /** A kernel for one thread. */
    Kernel newKernel() {
        return kernels.get();
    }

    /** The numbers in its own formula, other than 1. */
    List<Double> numbers() {
        return numbers;
    }

    /** Whether it is given by a formula. Such a block is used as it is written, and not raised to a power. */
    boolean isDeclared() {
        return size == DECLARED_SIZE;
    }

    /** Whether its argument is a phase or an exponent, unlike that of a bracket or a root. */
    boolean isFunction() {
        return this != BRACKET && this != ROOT;
    }

    /** The part of the weight of a term of its argument that makes a function oscillate. */
    double phaseOf(Product term) {
        return this == EXP ? term.im() : term.re();
    }

    boolean needsRealArgument() {
        return realArgument;
    }

    boolean isComplex() {
        return formula.isComplex();
    }

    Expr expression(Expr argument) {
        return formula.substitute(Map.of(BuildingBlock.ARGUMENT, argument));
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int key() {
        return key;
    }

    @Override
    public int hashCode() {
        return key;
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    private static void identity(ComplexColumn u, ComplexColumn f, ComplexColumn slope) {
        f.set(u);
        slope.fill(1, 0);
    }

    private static void root(ComplexColumn u, ComplexColumn f, ComplexColumn slope) {
        f.fill(0, 0);
        slope.fill(0, 0);
        for (int i = 0; i < u.rows(); i++) {
            f.re()[i] = Math.sqrt(u.re()[i]);
            slope.re()[i] = 0.5 / f.re()[i];
        }
    }

    private static void exp(ComplexColumn u, ComplexColumn f, ComplexColumn slope) {
        Vectors.sinCos(u.im(), f.im(), f.re());
        exponentials(u.re(), slope.re());
        slope.set(f.times(slope.re()));
    }

    /** Many arguments have a part that is the same on every row, and its exponential is then taken once. */
    private static void exponentials(double[] x, double[] result) {
        for (int i = 0; i < x.length; i++) {
            result[i] = i > 0 && x[i] == x[i - 1] ? result[i - 1] : Math.exp(x[i]);
        }
    }

    /** sin(a + jb) = sin a cosh b + j cos a sinh b, and cos(a + jb) = cos a cosh b − j sin a sinh b. */
    private static void sinCos(ComplexColumn u, ComplexColumn sin, ComplexColumn cos) {
        Vectors.sinCos(u.re(), sin.re(), cos.re());
        exponentials(u.im(), cos.im());
        for (int i = 0; i < u.rows(); i++) {
            double rising = cos.im()[i] / 2;
            double falling = 0.25 / rising;
            sin.im()[i] = cos.re()[i] * (rising - falling);
            cos.im()[i] = sin.re()[i] * (falling - rising);
            sin.re()[i] *= rising + falling;
            cos.re()[i] *= rising + falling;
        }
    }

    private static void cos(ComplexColumn u, ComplexColumn f, ComplexColumn slope) {
        sinCos(u, slope, f);
        Vectors.scale(-1, slope.re(), slope.re());
        Vectors.scale(-1, slope.im(), slope.im());
    }

    private static void tan(ComplexColumn u, ComplexColumn f, ComplexColumn slope) {
        sinCos(u, f, slope);
        f.times(slope.setReciprocal(slope));
        slope.times(slope);
    }
}
