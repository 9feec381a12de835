package org.coldbench.study.internal.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.coldbench.core.InputException;
import org.coldbench.data.Dataset;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Site;
import org.coldbench.solver.Measure;
import org.coldbench.study.Key;
import org.coldbench.study.Problem;
import org.coldbench.study.Study;
import org.coldbench.study.catalog.Catalog;
import org.coldbench.study.catalog.Source;
import org.coldbench.study.internal.rows.Sampler;
import org.coldbench.study.result.Words;
import org.coldbench.study.sweep.Values;

/**
 * Holds a study against what is installed and on disk, before anything is solved. This class checks where the rows come
 * from; once their columns are known, {@link UsageCheck} checks what the study does with them.
 */
final class StudyCheck {
    private static final Key SWEEP = Key.of("sweep");

    private final Study study;
    private final Catalog catalog;
    private final Problems problems;
    private final Optional<? extends Sampler> sampler;

    StudyCheck(Study study, Catalog catalog) {
        this.study = study;
        this.catalog = catalog;
        this.problems = new Problems(study.document());
        this.sampler = study.data().isPresent() ? checkFile() : checkSweep();
    }

    List<Problem> problems() {
        return problems.inOrder();
    }

    /** The study's rows, if it has no problems. */
    Sampler sampler() {
        return sampler.orElseThrow();
    }

    private Optional<FileSampler> checkFile() {
        Optional<FileSampler> file = problems.at(Key.of("data"), () -> new FileSampler(study));
        if (file.isPresent()) {
            Dataset all = file.get().all();
            for (int i = 0; i < study.inputs().size(); i++) {
                String name = study.inputs().get(i);
                problems.at(Key.of("inputs", i), () -> all.column(name));
            }
            if (study.holdout().points() >= all.rowCount()) {
                problems.add(Key.of("holdout", "points"), "the data has only " + Words.count(all.rowCount(), "row"));
            }
            new UsageCheck(study, catalog, problems, all, all::column).checkAll();
            study.models().forEach(model -> ModelRuns.check(model, study, all, problems));
        }
        return file;
    }

    private Optional<SweepSampler> checkSweep() {
        study.solver().id().ifPresent(id -> problems.at(Key.of("solver", "id"), () -> catalog.solver(id)));
        study.solver()
                .crossCheck()
                .ifPresent(id -> problems.at(Key.of("solver", "cross_check"), () -> catalog.solver(id)));
        Optional<Source> source = problems.at(
                        Key.of("source"),
                        () -> catalog.source(
                                study.source().orElseThrow(),
                                study.document().file().resolveSibling("")))
                .map(own -> study.ground().map(own::at).orElse(own));
        checkParameters(source);
        List<String> parameters = new ArrayList<>(study.sweep().parameters().keySet());
        source.ifPresent(known -> known.template().parameters().forEach(parameter -> parameters.add(parameter.name())));
        List<Measure> measures = StudyQuantities.of(study, catalog, parameters, problems);
        if (!problems.isEmpty()) {
            return Optional.empty();
        }
        Key points = SWEEP.child(
                study.sweep().sobol().isPresent()
                        ? "sobol"
                        : study.sweep().points().isPresent() ? "points" : "parameters");
        Optional<SweepSampler> sweep =
                problems.at(points, () -> sized(new SweepSampler(study, source.get(), catalog, measures)));
        Optional<Study.Optimisation> optimisation = study.optimisation();
        if (sweep.isPresent() && optimisation.isPresent()) {
            SweepSampler plain = sweep.get();
            sweep = problems.at(optimisation.get().key(), () -> sized(plain.tunedBy(optimisation.get())));
        }
        sweep.ifPresent(known -> study.models().forEach(model -> ModelRuns.check(model, known.sweep(), problems)));
        Key choice = study.solver().id().isPresent() ? Key.of("solver", "id") : points;
        sweep.flatMap(sampler -> problems.at(choice, sampler.sweep()::columns))
                .ifPresent(columns -> new UsageCheck(
                                study,
                                catalog,
                                problems,
                                new Dataset(source.get().name(), columns),
                                name -> parameter(source.get(), name))
                        .checkAll());
        return sweep;
    }

    private void checkParameters(Optional<Source> source) {
        for (Map.Entry<String, String> entry : study.sweep().parameters().entrySet()) {
            Key key = SWEEP.child("parameters").child(entry.getKey());
            String values = entry.getValue();
            boolean interval = study.sweep().sobol().isPresent() && Values.isInterval(values);
            source.ifPresent(known -> problems.at(key, () -> parameter(known, entry.getKey())));
            problems.at(key, () -> interval ? Values.interval(values) : Values.parse(values));
        }
    }

    /** A template in wavelengths has a frequency only where the study gives it a ground. */
    private int parameter(Source source, String name) {
        Set<String> names = new HashSet<>(Site.PARAMETERS);
        names.retainAll(study.sweep().parameters().keySet());
        names.add(name);
        return ParameterValues.indexOf(source.adjustable().setting(names).parameters(), name);
    }

    private static SweepSampler sized(SweepSampler sampler) {
        long size = sampler.sweep().size();
        if (size > Study.MOST_POINTS) {
            throw new InputException("the sweep has " + Words.count(size, "point") + ", and a study holds at most "
                    + Words.count(Study.MOST_POINTS) + "; `coldbench sweep` streams larger ones to a file");
        }
        return sampler;
    }
}
