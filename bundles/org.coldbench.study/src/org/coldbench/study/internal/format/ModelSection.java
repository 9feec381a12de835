package org.coldbench.study.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.coldbench.core.InputException;
import org.coldbench.fitting.Region;
import org.coldbench.fitting.discovery.DiscoverySettings;
import org.coldbench.formula.Expr;
import org.coldbench.modelling.ModelGoal;
import org.coldbench.study.Key;
import org.coldbench.study.Study;
import org.coldbench.study.StudyDocument;
import org.coldbench.study.sweep.Values;

/** Reads each {@code [[model]]}, which asks for a formula or a numerical model with a checked error. */
public final class ModelSection {
    private ModelSection() {}

    /** Those of a study that has no problems. */
    public static List<Study.Modelling> of(StudyDocument document) {
        return read(new Fields(document, Key.ROOT, new ArrayList<>()));
    }

    static List<Study.Modelling> read(Fields root) {
        return root.tables("model", ModelSection::model).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Study.Modelling> model(Fields fields) {
        Fields named = fields.has("tolerance") ? fields : fields.require("target", "\"z11\"");
        Expr target = named.parsed("target", Expr::parse)
                .orElse(fields.has("tolerance") ? ModelGoal.WHOLE_MATRIX : Expr.ZERO);
        List<Region.Side> ranges =
                List.copyOf(fields.table("ranges").each(ModelSection::range).values());
        OptionalDouble tolerance = fields.number("tolerance");
        OptionalDouble floor = fields.nonNegative("error_floor");
        DiscoverySettings limits = TargetReader.settings(fields, DiscoverySettings.modelDefaults());
        try {
            ModelGoal goal = new ModelGoal(target, tolerance, floor, limits);
            return Optional.of(new Study.Modelling(fields.key("target").parent(), goal, ranges));
        } catch (InputException e) {
            fields.problem(
                    tolerance.isEmpty() ? "target" : floor.orElse(1) > 0 ? "tolerance" : "error_floor", e.getMessage());
            return Optional.empty();
        }
    }

    private static Optional<Region.Side> range(Fields ranges, String name) {
        return ranges.parsed(name, text -> {
            double[] ends = Values.interval(text);
            return new Region.Side(name, ends[0], ends[1]);
        });
    }
}
