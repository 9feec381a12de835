import java.util.List;
import org.coldbench.cold.ColdTemplate;
import org.coldbench.core.Numbers;
import org.coldbench.core.Progress;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.Fit;
import org.coldbench.fitting.FitProblem;
import org.coldbench.fitting.Fitter;
import org.coldbench.solver.spectral.SpectralSolver;
import org.coldbench.study.catalog.Catalog;
import org.coldbench.study.sweep.Points;
import org.coldbench.study.sweep.Sweep;

/**
 * Uses Coldbench as a library, without OSGi: finds how a small loop's resistance grows with its size. Theory says
 * 197.3 C^4 ohms. Run it on the jars of the headless product:
 *
 * <pre>java -cp "coldbench-headless/plugins/*" SweepAndFit.java</pre>
 */
public final class SweepAndFit {
    private SweepAndFit() {}

    public static void main(String[] arguments) {
        // ClassPathCatalog.load() would find every template, solver and model on the class path.
        Catalog catalog = Catalog.of(new ColdTemplate(), new SpectralSolver());
        List<Points> points = List.of(Points.axis("C", "0.002:0.01:0.001"), Points.axis("phi", 0));
        Dataset data = Sweep.of(catalog, catalog.source("cold"), points)
                .toDataset(Progress.NONE)
                .data();

        Fit fit = Fitter.create().fit(FitProblem.of(data, "re(z22)", "a*C^b"));
        fit.values().forEach((name, value) -> System.out.println(name + " = " + Numbers.rounded(value, 3)));
    }
}
