package org.coldbench.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.coldbench.core.InputException;
import org.coldbench.formula.Graph.Node;
import org.coldbench.formula.Kernels.Kernel;

/**
 * Real expressions compiled together for evaluation over many rows, many times. What they have in common is computed
 * once, and so is whatever does not depend on a column. Rows go through in blocks that stay in the processor's cache.
 * For a complex expression, compile {@code re} and {@code im} of it.
 *
 * <p>An evaluator owns scratch memory, so each thread needs its own {@link #copy()}.
 */
public final class Evaluator {
    private static final int BLOCK = 256;

    /** One operation on registers. */
    private record Step(Kernel kernel, int first, int second, int result) {}

    /** A register that takes the column or scalar numbered {@code source}. */
    private record Load(int source, int register) {}

    /** A register that always holds one value. */
    private record Literal(double value, int register) {}

    private final Program program;
    private final double[][] registers;

    private Evaluator(Program program) {
        this.program = program;
        this.registers = new double[program.registerCount][BLOCK];
        for (Literal literal : program.literals) {
            registers[literal.register()][0] = literal.value();
        }
    }

    /**
     * Compiles expressions.
     *
     * @param columns the names that have a value on each row, in the order that {@link #evaluate} takes them
     * @param scalars the names that have one value for all rows, likewise
     * @throws InputException if an expression has another name, or compares complex values
     * @throws IllegalArgumentException if an expression is complex
     */
    public static Evaluator compile(List<Expr> outputs, List<String> columns, List<String> scalars) {
        return new Evaluator(new Program(outputs, columns, scalars));
    }

    /** An evaluator of the same expressions for another thread. */
    public Evaluator copy() {
        return new Evaluator(program);
    }

    /**
     * Computes the rows from {@code from} up to {@code to}, which is excluded.
     *
     * @param results an array for each expression, which gets row {@code from} at index 0
     */
    public void evaluate(double[][] columns, double[] scalars, int from, int to, double[][] results) {
        for (Load load : program.scalarLoads) {
            registers[load.register()][0] = scalars[load.source()];
        }
        run(program.scalarSteps, 1);
        for (int register : program.broadcasts) {
            Arrays.fill(registers[register], 0, Math.min(BLOCK, to - from), registers[register][0]);
        }
        for (int start = from; start < to; start += BLOCK) {
            int rows = Math.min(BLOCK, to - start);
            for (Load load : program.columnLoads) {
                System.arraycopy(columns[load.source()], start, registers[load.register()], 0, rows);
            }
            run(program.columnSteps, rows);
            for (int k = 0; k < program.outputs.length; k++) {
                System.arraycopy(registers[program.outputs[k]], 0, results[k], start - from, rows);
            }
        }
    }

    private void run(List<Step> steps, int rows) {
        for (Step step : steps) {
            step.kernel().apply(registers[step.first()], registers[step.second()], registers[step.result()], rows);
        }
    }

    static Values once(Expr expr, Map<String, double[]> columns, int rows) {
        List<String> names = expr.names().stream().filter(columns::containsKey).toList();
        List<Expr> parts = expr.isComplex() ? List.of(Function.RE.of(expr), Function.IM.of(expr)) : List.of(expr);
        double[][] results = new double[parts.size()][rows];
        compile(parts, names, List.of())
                .evaluate(names.stream().map(columns::get).toArray(double[][]::new), new double[0], 0, rows, results);
        return new Values(results[0], results.length == 2 ? results[1] : null);
    }

    static double constant(Expr expr) {
        if (expr.isComplex() || !expr.names().isEmpty()) {
            throw new InputException("'" + expr + "' is not a real number");
        }
        return once(expr, Map.of(), 1).re()[0];
    }

    /** The steps and their registers. A register of rows is used again once its last reader has run. */
    private static final class Program {
        private final List<Literal> literals = new ArrayList<>();
        private final List<Load> scalarLoads = new ArrayList<>();
        private final List<Load> columnLoads = new ArrayList<>();
        private final List<Step> scalarSteps = new ArrayList<>();
        private final List<Step> columnSteps = new ArrayList<>();
        private final List<Integer> broadcasts = new ArrayList<>();
        private final int[] outputs;
        private int registerCount;

        Program(List<Expr> expressions, List<String> columns, List<String> scalars) {
            RealParts parts = new RealParts();
            Graph graph = new Graph();
            int[] roots = new int[expressions.size()];
            for (int k = 0; k < roots.length; k++) {
                if (expressions.get(k).isComplex()) {
                    throw new IllegalArgumentException("expression " + k + " is complex");
                }
                roots[k] = graph.add(parts.of(expressions.get(k)).re());
            }
            int[] register = schedule(graph.nodes(), roots, columns, scalars);
            outputs = Arrays.stream(roots).map(root -> register[root]).toArray();
        }

        private int[] schedule(List<Node> nodes, int[] roots, List<String> columns, List<String> scalars) {
            boolean[] varies = new boolean[nodes.size()];
            int[] lastRowReader = new int[nodes.size()];
            for (int n = 0; n < varies.length; n++) {
                varies[n] = nodes.get(n).expr() instanceof Expr.Name name && columns.contains(name.name());
                for (int operand : operands(nodes.get(n))) {
                    varies[n] |= varies[operand];
                }
                for (int operand : operands(nodes.get(n))) {
                    lastRowReader[operand] = varies[n] ? n : lastRowReader[operand];
                }
            }
            for (int root : roots) {
                lastRowReader[root] = Integer.MAX_VALUE;
            }
            int[] register = new int[nodes.size()];
            Deque<Integer> free = new ArrayDeque<>();
            for (int n = 0; n < register.length; n++) {
                Node node = nodes.get(n);
                int[] operands = operands(node);
                boolean reuse = varies[n] && operands.length > 0 && !free.isEmpty();
                register[n] = reuse ? free.pop() : registerCount++;
                if (operands.length == 0) {
                    load(node.expr(), register[n], columns, scalars);
                } else {
                    int second = register[operands[operands.length - 1]];
                    (varies[n] ? columnSteps : scalarSteps)
                            .add(new Step(Kernels.of(node.expr()), register[operands[0]], second, register[n]));
                }
                if (!varies[n] && lastRowReader[n] > 0) {
                    broadcasts.add(register[n]);
                }
                for (int operand : operands) {
                    if (varies[operand] && lastRowReader[operand] == n) {
                        free.push(register[operand]);
                    }
                }
            }
            return register;
        }

        private static int[] operands(Node node) {
            if (node.first() == Graph.NONE) {
                return new int[0];
            }
            boolean single = node.second() == Graph.NONE || node.second() == node.first();
            return single ? new int[] {node.first()} : new int[] {node.first(), node.second()};
        }

        private void load(Expr leaf, int register, List<String> columns, List<String> scalars) {
            if (!(leaf instanceof Expr.Name name)) {
                literals.add(new Literal(leaf instanceof Expr.Num number ? number.value() : Math.PI, register));
            } else if (columns.contains(name.name())) {
                columnLoads.add(new Load(columns.indexOf(name.name()), register));
            } else if (scalars.contains(name.name())) {
                scalarLoads.add(new Load(scalars.indexOf(name.name()), register));
            } else {
                throw new InputException("'" + name.name() + "' has no value");
            }
        }
    }
}
