package org.coldbench.data.internal.touchstone;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coldbench.core.InputException;
import org.coldbench.data.internal.Texts;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * A [Mixed-Mode Order]. The differential and common waves of ports p and q are (a_p ∓ a_q) / √2, with references 2R and
 * R / 2. The matrix M of those sums is orthogonal, so the single-ended S is Mᵀ S M.
 */
final class MixedModes {
    private static final Pattern MODE = Pattern.compile("s(\\d{1,6})|([dc])(\\d{1,6}),(\\d{1,6})");

    private final ZMatrixRMaj sums;
    private final ZMatrixRMaj transposed;
    private final double[] references;

    /** Reads entries such as {@code d2,3}, in lower case. Errors have no place. */
    MixedModes(List<String> order, double[] portReferences) {
        int ports = portReferences.length;
        if (order.size() != ports) {
            throw new InputException("[Mixed-Mode Order] has " + order.size() + " entries for " + ports + " ports");
        }
        sums = new ZMatrixRMaj(ports, ports);
        references = new double[ports];
        for (int i = 0; i < ports; i++) {
            Matcher mode = MODE.matcher(order.get(i));
            if (!mode.matches()) {
                throw new InputException(Texts.quoted(order.get(i)) + " is not a mode such as S1, D2,3 or C2,3");
            }
            boolean single = mode.group(1) != null;
            int p = port(mode.group(single ? 1 : 3), ports);
            int q = single ? p : port(mode.group(4), ports);
            if (portReferences[p] != portReferences[q]) {
                throw new InputException(
                        "the two ports of " + Texts.quoted(order.get(i)) + " must have the same reference");
            }
            boolean differential = "d".equals(mode.group(2));
            sums.setReal(i, q, Math.sqrt(0.5) * (differential ? -1 : 1));
            sums.setReal(i, p, single ? 1 : Math.sqrt(0.5));
            references[i] = portReferences[p] * (single ? 1 : differential ? 2 : 0.5);
        }
        transposed = CommonOps_ZDRM.transpose(sums, null);
        double[] product = Matrices.product(transposed, sums).data;
        for (int at = 0; at < product.length; at += 2) {
            if (Math.abs(product[at] - (at / 2 % (ports + 1) == 0 ? 1 : 0)) > 1e-9) {
                throw new InputException(
                        "[Mixed-Mode Order] must give each port once as S, or in one pair as both D and C");
            }
        }
    }

    private static int port(String number, int ports) {
        int port = Integer.parseInt(number);
        if (port < 1 || port > ports) {
            throw new InputException("[Mixed-Mode Order] names port " + port + " of " + ports);
        }
        return port - 1;
    }

    /** The reference of each mode. */
    double[] references() {
        return references;
    }

    ZMatrixRMaj singleEnded(ZMatrixRMaj scattering) {
        return Matrices.product(transposed, Matrices.product(scattering, sums));
    }
}
