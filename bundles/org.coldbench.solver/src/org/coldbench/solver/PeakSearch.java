package org.coldbench.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.coldbench.solver.Pattern.Peak;

/** Finds a pattern's maximum: a grid with two points across the narrowest lobe, then a climb from its best points. */
final class PeakSearch {
    private static final int FEWEST_ROWS = 18;
    private static final int MOST_ROWS = 180;
    private static final int CLIMBS = 12;
    private static final double FINEST_DEGREES = 0.01;

    /** Smaller gains than this are rounding, and would move the peak along a ridge for no reason. */
    private static final double WORTHWHILE_DB = 1e-7;

    private PeakSearch() {}

    static Peak find(Pattern pattern, double extentInWavelengths) {
        int rows =
                2 * (int) Math.ceil(Math.min(MOST_ROWS, Math.max(FEWEST_ROWS, 2 * Math.PI * extentInWavelengths)) / 2);
        double step = 180.0 / rows;
        List<Peak> grid = new ArrayList<>();
        for (int row = 0; row <= rows; row++) {
            int columns = row == 0 || row == rows ? 1 : 2 * rows;
            for (int column = 0; column < columns; column++) {
                grid.add(at(pattern, row * step, column * step));
            }
        }
        grid.sort(Comparator.comparingDouble(peak -> -Math.rint(peak.gainDbi() / WORTHWHILE_DB)));
        Peak best = grid.get(0);
        for (Peak start : grid.subList(0, CLIMBS)) {
            best = better(best, climb(pattern, start, step / 2));
        }
        return best;
    }

    private static Peak climb(Pattern pattern, Peak start, double firstStep) {
        Peak best = start;
        double step = firstStep;
        while (step > FINEST_DEGREES) {
            Peak from = best;
            for (int sign = -1; sign <= 1; sign += 2) {
                best = better(best, at(pattern, from.thetaDegrees() + sign * step, from.phiDegrees()));
                best = better(best, at(pattern, from.thetaDegrees(), from.phiDegrees() + sign * step));
            }
            if (best == from) {
                step /= 2;
            }
        }
        return best;
    }

    private static Peak better(Peak held, Peak other) {
        return other.gainDbi() > held.gainDbi() + WORTHWHILE_DB ? other : held;
    }

    private static Peak at(Pattern pattern, double theta, double phi) {
        if (theta < 0 || theta > 180) {
            return at(pattern, theta < 0 ? -theta : 360 - theta, phi + 180);
        }
        return new Peak(theta, (phi + 360) % 360, pattern.gainDbi(theta, phi));
    }
}
