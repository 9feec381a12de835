package org.coldbench.study.internal.run;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coldbench.core.InputException;
import org.coldbench.data.Dataset;
import org.coldbench.evaluator.Evaluator;
import org.coldbench.fitting.Region;
import org.coldbench.formula.Expr;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Template;
import org.coldbench.modelling.CheckedModel;
import org.coldbench.modelling.ModelWorkflow;
import org.coldbench.study.ResultFolder;
import org.coldbench.study.Study;
import org.coldbench.study.result.Provenance;
import org.coldbench.study.sweep.Sweep;

/** A study's {@code [[model]]} tables. Each varies what the sweep varies, and holds what the sweep holds; or else fits
 * a circuit to the data file. */
final class ModelRuns {
    private ModelRuns() {}

    /** Refuses an input or a target that the antenna does not have. Nothing is solved. */
    static void check(Study.Modelling model, Sweep sweep, Problems problems) {
        for (Region.Side side : model.ranges()) {
            problems.at(
                    model.key().child("ranges").child(side.name()),
                    () -> sweep.source()
                            .adjustable()
                            .setting(namesOf(model, sweep))
                            .defaults()
                            .with(side.name(), side.low()));
        }
        if (problems.isEmpty()) {
            problems.at(model.key().child("target"), () -> {
                ModelWorkflow.check(antenna(model, sweep), model.goal());
                return model;
            });
        }
    }

    /** Refuses what a table cannot give. */
    static void check(Study.Modelling model, Study study, Dataset table, Problems problems) {
        problems.at(model.key(), () -> ModelWorkflow.of(name(study), table, model.ranges(), model.goal()));
    }

    private static String name(Study study) {
        return study.data().orElseThrow().getFileName().toString();
    }

    private static Set<String> namesOf(Study.Modelling model, Sweep sweep) {
        Set<String> names = new HashSet<>();
        sweep.points().forEach(points -> names.addAll(points.names()));
        model.ranges().forEach(side -> names.add(side.name()));
        return names;
    }

    private static Evaluator antenna(Study.Modelling model, Sweep sweep) {
        Template template = sweep.source().adjustable().setting(namesOf(model, sweep));
        return Evaluator.of(sweep.catalog(), template)
                .withSolver(sweep.solverId())
                .withSettings(sweep.settings());
    }

    /** Finds each model, and writes its folder. */
    static void run(Run run, ResultFolder folder) {
        List<Study.Modelling> models = run.study().models();
        for (int number = 1; number <= models.size(); number++) {
            Study.Modelling model = models.get(number - 1);
            Expr target = model.goal().target();
            CheckedModel found;
            try {
                found = workflow(model, run).run(Phases.named(run.progress(), "Modelling " + target), () -> false);
            } catch (InputException e) {
                throw run.study()
                        .document()
                        .error(List.of(run.study().document().problemAt(model.key(), e.getMessage())));
            }
            found.warnings().forEach(warning -> run.warn("In the model of " + found.writtenTarget() + ", " + warning));
            found.write(folder.model(number));
        }
    }

    private static ModelWorkflow workflow(Study.Modelling model, Run run) {
        if (run.sampler() instanceof FileSampler file) {
            return ModelWorkflow.of(name(run.study()), file.all(), model.ranges(), model.goal());
        }
        Sweep sweep = ((SweepSampler) run.sampler()).sweep();
        Evaluator antenna = antenna(model, sweep);
        ParameterValues held = antenna.template().defaults();
        Set<String> named = namesOf(model, sweep);
        Map<String, Region.Side> sides = new LinkedHashMap<>();
        for (Provenance.Input input : run.rows().provenance().inputs()) {
            double[] values = input.values();
            if (named.contains(input.name()) && values.length == 1) {
                held = held.with(input.name(), values[0]);
            } else if (named.contains(input.name())) {
                sides.put(input.name(), new Region.Side(input.name(), values[0], values[values.length - 1]));
            }
        }
        model.ranges().forEach(side -> sides.put(side.name(), side));
        if (sides.isEmpty()) {
            throw new InputException(
                    "the sweep varies nothing, so the model needs ranges of its own, such as ranges = { len = \"0.3:0.7\" }");
        }
        return ModelWorkflow.of(
                run.catalog(),
                sweep.source().name(),
                antenna.at(held).withSettings(sweep.settings().withThreads(run.threads())),
                new Region(List.copyOf(sides.values())),
                model.goal().withThreads(run.threads()));
    }
}
