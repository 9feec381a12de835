package org.coldbench.surrogate.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coldbench.core.InputException;
import org.coldbench.fitting.RelativeError;
import org.coldbench.formula.Expr;
import org.coldbench.solver.NetworkMatrix;

/**
 * The whole impedance matrix, or one entry. An entry needs only the rows and columns of its own ports, which with the others
 * open are a passive network too.
 *
 * @param ports counted from 0: none for the whole matrix, one for a self-impedance, and two for a mutual one
 */
record ImpedanceTarget(Expr target, List<Integer> ports) {
    /** A fit's work grows as the fourth power of this. */
    private static final int MOST_PORTS = 16;

    private static final Pattern NAME = Pattern.compile("z(?:([1-9])([1-9])|([1-9]\\d{0,3})_([1-9]\\d{0,3}))?");

    static Optional<ImpedanceTarget> of(Expr target) {
        Matcher name = NAME.matcher(target.toString());
        if (!name.matches()) {
            return Optional.empty();
        }
        List<Integer> ports = List.of(1, 2, 3, 4).stream()
                .filter(group -> name.group(group) != null)
                .map(group -> Integer.parseInt(name.group(group)) - 1)
                .distinct()
                .toList();
        return Optional.of(new ImpedanceTarget(target, ports));
    }

    double[] valueIn(NetworkMatrix z) {
        int count = ports.isEmpty() ? z.ports() : ports.size();
        if (count > MOST_PORTS) {
            throw new InputException("a model of the whole matrix takes at most " + MOST_PORTS
                    + " ports, and there are " + count + "; model its entries one by one");
        }
        if (ports.stream().anyMatch(port -> port >= z.ports())) {
            throw new InputException(
                    "there is no " + target + ": the source has " + z.ports() + (z.ports() == 1 ? " port" : " ports"));
        }
        double[] value = new double[2 * count * count];
        Arrays.setAll(value, at -> {
            int row = port(at / 2 / count);
            int column = port(at / 2 % count);
            return at % 2 == 0 ? z.re(row, column) : z.im(row, column);
        });
        return value;
    }

    private int port(int kept) {
        return ports.isEmpty() ? kept : ports.get(kept);
    }

    Response.Network response(List<double[]> values, OptionalDouble floor) {
        return Response.Network.of(
                values,
                ports.isEmpty() ? Response.Network.WHOLE : ports.size() - 1,
                floor.orElse(RelativeError.FLOOR_OHMS));
    }
}
