package org.coldbench.formula;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * An immutable expression tree. Every {@link Name} stands for a real number; a complex variable is substituted as
 * {@code re + j*im}. So an expression is complex only through {@code j}, and real arithmetic stays real:
 * {@code sqrt(-1)} is NaN, and {@code sqrt(-1 + 0*j)} is j. On a branch cut, a part that is zero counts as +0.
 *
 * <p>The records' constructors build exactly the node asked for. {@link #plus} and its kin drop zeros and ones, and move
 * minus signs outwards. {@code toString} gives text that {@link #parse} reads back.
 */
public sealed interface Expr {
    /** The number 0. */
    Expr ZERO = new Num(0);

    /** The number 1. */
    Expr ONE = new Num(1);

    /** A finite real number. */
    record Num(double value) implements Expr {
        /** Refuses NaN and infinity, which no formula can spell. */
        public Num {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("not a finite number: " + value);
            }
            value += 0.0;
        }

        @Override
        public String toString() {
            return Notation.TEXT.print(this);
        }
    }

    /** The constants that have a name. */
    enum Constant implements Expr {
        /** π. */
        PI,
        /** The imaginary unit. */
        J;

        @Override
        public String toString() {
            return this == PI ? "pi" : "j";
        }
    }

    /** A column or a coefficient. */
    record Name(String name) implements Expr {
        @Override
        public String toString() {
            return name;
        }
    }

    /** Minus the operand. */
    record Negate(Expr operand) implements Expr {
        @Override
        public String toString() {
            return Notation.TEXT.print(this);
        }
    }

    /** Two operands and what is done to them. */
    record Binary(Operator operator, Expr left, Expr right) implements Expr {
        @Override
        public String toString() {
            return Notation.TEXT.print(this);
        }
    }

    /** A function and its arguments. */
    record Call(Function function, List<Expr> arguments) implements Expr {
        /** Checks the number of arguments. */
        public Call {
            arguments = List.copyOf(arguments);
            if (arguments.size() != function.arity()) {
                throw new IllegalArgumentException(function.id() + " takes " + function.arity() + " arguments");
            }
        }

        /** The first argument, which for most functions is the only one. */
        public Expr argument() {
            return arguments.get(0);
        }

        @Override
        public String toString() {
            return Notation.TEXT.print(this);
        }
    }

    /**
     * Reads a formula of at most 10,000 characters, nested at most 100 deep.
     *
     * @throws FormulaException with the place and the cause
     */
    static Expr parse(String text) {
        return new Parser(text, false).formula();
    }

    /**
     * Reads a row filter such as {@code 1 <= C < 2 and phi != 0}. It is 1 where it holds, and 0 elsewhere.
     *
     * @throws FormulaException with the place and the cause
     */
    static Expr parseCondition(String text) {
        return new Parser(text, true).condition();
    }

    /** Whether a formula reads this text as one name. {@code pi j and or not} are not names. */
    static boolean isName(String text) {
        return Lexer.isName(text);
    }

    /** A number, as the parser would give it: a negative one is a {@link Negate}. */
    static Expr of(double value) {
        return value < 0 ? new Negate(new Num(-value)) : new Num(value);
    }

    /** A column or a coefficient. */
    static Expr name(String name) {
        return new Name(name);
    }

    /** This + other. */
    default Expr plus(Expr other) {
        return Algebra.add(this, other);
    }

    /** This − other. */
    default Expr minus(Expr other) {
        return Algebra.add(this, other.negate());
    }

    /** This × other. */
    default Expr times(Expr other) {
        return Algebra.multiply(this, other);
    }

    /** This ÷ other. */
    default Expr over(Expr other) {
        return Algebra.divide(this, other);
    }

    /** This to a power. */
    default Expr pow(Expr exponent) {
        return Algebra.power(this, exponent);
    }

    /** Minus this. */
    default Expr negate() {
        return Algebra.negate(this);
    }

    /** The operands or arguments, from left to right. */
    default List<Expr> children() {
        if (this instanceof Binary binary) {
            return List.of(binary.left(), binary.right());
        }
        if (this instanceof Negate negate) {
            return List.of(negate.operand());
        }
        return this instanceof Call call ? call.arguments() : List.of();
    }

    /** The same node with each child replaced. */
    default Expr mapChildren(UnaryOperator<Expr> change) {
        if (this instanceof Binary binary) {
            return new Binary(binary.operator(), change.apply(binary.left()), change.apply(binary.right()));
        }
        if (this instanceof Negate negate) {
            return new Negate(change.apply(negate.operand()));
        }
        if (this instanceof Call call) {
            Expr first = change.apply(call.argument());
            return call.arguments().size() == 1
                    ? call.function().of(first)
                    : call.function().of(first, change.apply(call.arguments().get(1)));
        }
        return this;
    }

    /** The names in it, in order of first appearance. */
    default Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        collectNames(this, names);
        return names;
    }

    private static void collectNames(Expr expr, Set<String> names) {
        if (expr instanceof Name name) {
            names.add(name.name());
        }
        for (Expr child : expr.children()) {
            collectNames(child, names);
        }
    }

    /** Whether its value can have an imaginary part. */
    default boolean isComplex() {
        if (this instanceof Call call && call.function().isRealValued()) {
            return false;
        }
        for (Expr child : children()) {
            if (child.isComplex()) {
                return true;
            }
        }
        return this == Constant.J;
    }

    /** A copy with these names replaced, and nothing else changed. */
    default Expr substitute(Map<String, ? extends Expr> replacements) {
        if (this instanceof Name name && replacements.containsKey(name.name())) {
            return replacements.get(name.name());
        }
        return mapChildren(child -> child.substitute(replacements));
    }

    /** The same value as a person would write it once numbers are in: {@code 1*x + -3*y} becomes {@code x - 3*y}. */
    default Expr tidy() {
        return Algebra.tidy(this);
    }

    /**
     * The exact derivative with respect to a name. Names are real, so {@code abs}, {@code arg}, {@code re} and {@code
     * im} of complex values have one. Steps count as flat, and {@code abs} has slope 0 at 0.
     */
    default Expr derivative(String name) {
        return new Derivative(name).of(this);
    }

    /** The value of a real expression without names, such as {@code 23*pi/25}; any other is an input error. */
    default double constantValue() {
        return Evaluator.constant(this);
    }

    /**
     * The value on every row.
     *
     * @param columns an array of {@code rows} values for each of {@link #names()}
     */
    default Values evaluate(Map<String, double[]> columns, int rows) {
        return Evaluator.once(this, columns, rows);
    }
}
