package org.coldbench.solver.wire;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.core.InputException;
import org.coldbench.geometry.Gap;
import org.coldbench.geometry.Network;
import org.coldbench.geometry.Structure;
import org.coldbench.solver.NetworkMatrix;

/**
 * The wires' admittances between the terminals, with the networks in parallel, solved by nodal analysis.
 *
 * <p>The unknowns are the terminals' voltages, and the current into end 2 of each transmission line. A line enters by its
 * chain equations, which hold at any length; its admittances are infinite at every half wavelength.
 */
final class Circuit {
    private final List<Gap> terminals;
    private final int ports;
    private final int size;
    private final double[] equations;
    private final NetworkMatrix response;

    /** The ports must be the first terminals. */
    Circuit(Structure structure, List<Gap> terminals, NetworkMatrix wireAdmittance) {
        this.terminals = terminals;
        ports = structure.ports().size();
        long lines = structure.networks().stream()
                .filter(Network.TransmissionLine.class::isInstance)
                .count();
        size = terminals.size() + (int) lines;
        equations = new double[2 * size * size];
        for (int i = 0; i < terminals.size(); i++) {
            for (int j = 0; j < terminals.size(); j++) {
                add(i, j, wireAdmittance.get(i, j));
            }
        }
        int extra = terminals.size();
        for (Network network : structure.networks()) {
            if (network instanceof Network.Admittances admittances) {
                addAdmittances(admittances);
            } else if (network instanceof Network.TransmissionLine line) {
                addLine(line, extra++, 2 * Math.PI * line.length() / structure.wavelength());
            }
        }
        response = NetworkMatrix.of(size, equations).inverse();
        if (!response.isFinite()) {
            throw new InputException("the equations have no solution; look for wires that lie on each other, gaps that"
                    + " nearly coincide, and networks that short or isolate a port");
        }
    }

    /** Z between the ports. It is symmetric in theory, and is made so to the last bit. */
    NetworkMatrix impedance() {
        double[] entries = new double[2 * ports * ports];
        for (int i = 0; i < ports; i++) {
            for (int j = 0; j < ports; j++) {
                entries[2 * (i * ports + j)] = (response.re(i, j) + response.re(j, i)) / 2;
                entries[2 * (i * ports + j) + 1] = (response.im(i, j) + response.im(j, i)) / 2;
            }
        }
        return NetworkMatrix.of(ports, entries);
    }

    /** The voltages, as {@code [port][terminal]}, for one volt at each port in turn with the others shorted. */
    Complex[][] terminalVoltages() {
        NetworkMatrix admittance = impedance().inverse();
        Complex[][] voltages = new Complex[ports][terminals.size()];
        for (int driven = 0; driven < ports; driven++) {
            for (int terminal = 0; terminal < terminals.size(); terminal++) {
                Complex sum = terminal == driven ? Complex.ONE : Complex.ZERO;
                for (int port = 0; terminal >= ports && port < ports; port++) {
                    sum = sum.add(response.get(terminal, port).multiply(admittance.get(port, driven)));
                }
                voltages[driven][terminal] = sum;
            }
        }
        return voltages;
    }

    private void addAdmittances(Network.Admittances network) {
        int first = terminals.indexOf(network.first());
        int second = terminals.indexOf(network.second());
        add(first, first, network.y11());
        add(first, second, network.y12());
        add(second, first, network.y12());
        add(second, second, network.y22());
    }

    /** V₁ = ±(V₂ cos θ − j Z₀ I₂ sin θ) and I₁ = ±(j V₂ sin θ / Z₀ − I₂ cos θ), with minus for a crossed line. */
    private void addLine(Network.TransmissionLine line, int current, double radians) {
        int first = terminals.indexOf(line.first());
        int second = terminals.indexOf(line.second());
        double sign = line.crossed() ? -1 : 1;
        double cos = sign * Math.cos(radians);
        double sin = sign * Math.sin(radians);
        add(first, first, line.firstShunt());
        add(second, second, line.secondShunt());
        add(first, second, new Complex(0, sin / line.ohms()));
        add(first, current, new Complex(-cos));
        add(second, current, Complex.ONE);
        add(current, first, new Complex(1 / line.ohms()));
        add(current, second, new Complex(-cos / line.ohms()));
        add(current, current, new Complex(0, sin));
    }

    private void add(int row, int column, Complex value) {
        equations[2 * (row * size + column)] += value.getReal();
        equations[2 * (row * size + column) + 1] += value.getImaginary();
    }
}
