package org.coldbench.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.coldbench.data.ReadOptions;
import org.coldbench.fitting.Region;
import org.coldbench.geometry.Site;
import org.coldbench.modelling.ModelGoal;
import org.coldbench.optimiser.Goal;
import org.coldbench.optimiser.Optimiser;
import org.coldbench.study.internal.format.ModelSection;
import org.coldbench.study.internal.format.OptimiseSection;
import org.coldbench.study.internal.format.TableSection;

/**
 * What a study file asks for. Get one from {@link StudyDocument#study()}. The lists are in the file's order, so that
 * {@code targets().get(i)} is at {@code Key.of("target", i)}.
 *
 * @param description paragraphs of plain text, or empty
 * @param reference the publication that the study checks, or empty
 * @param source a template's id or a deck's path as written; empty where the study has a data file
 * @param data the file that stands in for a sweep, resolved against the study's folder
 * @param inputs the columns of that file on which the others depend; empty to have them inferred
 * @param maxR2Loss how much R² the rounding of coefficients may cost; 0 for no rounding
 */
public record Study(
        StudyDocument document,
        String title,
        String description,
        String reference,
        Optional<String> source,
        Optional<Path> data,
        List<String> inputs,
        Sweep sweep,
        SolverChoice solver,
        Holdout holdout,
        List<Target> targets,
        double maxR2Loss,
        List<Claim> claims,
        List<Figure> figures) {
    /** A study's data is held in memory, for fitting. The sweep command streams larger sweeps to a file. */
    public static final int MOST_POINTS = 5_000_000;

    /** The surroundings that replace the source's own, if the study has the key {@code ground}. */
    public Optional<Site> ground() {
        return document.get(Key.of("ground")).map(id -> Site.named(id.toString().strip()));
    }

    /** Whether every frequency of a band is solved, where otherwise the solver may interpolate. */
    public boolean isExact() {
        return isTrue(Key.of("solver", "exact"));
    }

    /** Whether one of the figures shades the confidence bands of its models. */
    public boolean hasBand(Figure figure) {
        return isTrue(Key.of("figure", figures.indexOf(figure), "band"));
    }

    private boolean isTrue(Key key) {
        return document.get(key)
                .map(flag -> Boolean.parseBoolean(flag.toString()))
                .orElse(false);
    }

    /** How the antenna is tuned before it is swept, if the study has the table {@code [optimise]}. */
    public Optional<Optimisation> optimisation() {
        return OptimiseSection.of(document);
    }

    /** The checked models that are to be found, one for each {@code [[model]]}. */
    public List<Modelling> models() {
        return ModelSection.of(document);
    }

    /** How to read the data file or the file of points. A bad cell in data stops only the fits that use it. */
    public ReadOptions readOptions() {
        ReadOptions options = TableSection.of(document);
        return data.isPresent() ? options.withTextAsMissing(true) : options;
    }

    /**
     * The points to solve: the grid of {@code parameters}, unless {@code sobol} or {@code points} is given.
     *
     * @param parameters the values of each parameter as the command line spells them: {@code 1,5:45:5}
     * @param sobol how many Sobol points to take from the ranges of {@code parameters}
     * @param points a CSV file that lists the points, resolved against the study's folder
     * @param measures the ids of the measures that add columns to the impedances
     */
    public record Sweep(
            Map<String, String> parameters, OptionalInt sobol, Optional<Path> points, List<String> measures) {}

    /**
     * A goal, and the search for it.
     *
     * @param key where the study states it
     * @param parameters the bounds or values of each of the goal's parameters, as the command line spells them
     */
    public record Optimisation(Key key, Goal goal, Optimiser optimiser, Map<String, String> parameters) {}

    /**
     * A formula or a numerical model to find over the ranges of the sweep, as {@code coldbench model} does.
     *
     * @param key where the study states it
     * @param ranges further inputs, or other ranges for those of the sweep; for a data file, at most its band
     */
    public record Modelling(Key key, ModelGoal goal, List<Region.Side> ranges) {}

    /**
     * The solver, and how its accuracy is checked.
     *
     * @param id absent for the fastest that accepts the structure
     * @param errorSamples on how many of the sweep's points the error is estimated
     * @param crossCheck the id of a second solver that solves those points too
     */
    public record SolverChoice(
            Optional<String> id, OptionalDouble tolerance, int errorSamples, Optional<String> crossCheck) {}

    /**
     * Points that no fit sees: new random ones within the sweep's ranges, or rows withheld from a data file.
     *
     * @param points how many; 0 for none
     * @param folds of the cross-validation, which holds out whole values of each input in turn; 0 for none
     */
    public record Holdout(int points, long seed, int folds) {}
}
