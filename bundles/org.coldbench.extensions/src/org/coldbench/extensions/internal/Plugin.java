package org.coldbench.extensions.internal;

import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.coldbench.core.Failure;
import org.coldbench.fitting.BuildingBlock;
import org.coldbench.fitting.CandidateModel;
import org.coldbench.geometry.Template;
import org.coldbench.geometry.TemplateReader;
import org.coldbench.solver.Measure;
import org.coldbench.solver.Solver;
import org.coldbench.study.catalog.ExampleStudy;
import org.coldbench.study.catalog.PluginProblem;

/**
 * Makes the objects that one plug-in declares.
 *
 * @param name the bundle's symbolic name
 * @param resources finds a file in the plug-in, or gives null
 */
public record Plugin(String name, Classes classes, Function<String, URL> resources) {
    /** What each element of each extension point declares. */
    private static final Map<String, Class<?>> TYPES = Map.of(
            "formats/reader", TemplateReader.class,
            "models/model", CandidateModel.class,
            "models/block", BuildingBlock.class,
            "solvers/solver", Solver.class,
            "templates/template", Template.class,
            "templates/measure", Measure.class,
            "templates/study", ExampleStudy.class);

    /** Loads the plug-in's classes. */
    @FunctionalInterface
    public interface Classes {
        /** The class with this binary name. */
        Class<?> load(String className) throws ClassNotFoundException;
    }

    /** An object, and the type of service that it is. */
    public record Service(Class<?> type, Object value) {
        /** A problem is published like any part, so that the catalog lists it. */
        public static Service problem(String plugin, String reason) {
            return new Service(PluginProblem.class, new PluginProblem(plugin, reason));
        }
    }

    /** One service for each element in the extensions of Coldbench's points: the declared part, or its problem. */
    public List<Service> services(List<Declaration> extensions) {
        return offers(extensions).stream().map(Offer::service).toList();
    }

    /** The same services, each of which is made when it is first needed. */
    public List<Offer> offers(List<Declaration> extensions) {
        List<Offer> offers = new ArrayList<>();
        for (Declaration extension : extensions) {
            String id = extension.optional("point").orElse("");
            if (id.startsWith(Declaration.NAMESPACE + ".")) {
                String point = id.substring(Declaration.NAMESPACE.length() + 1);
                for (Declaration element : extension.children()) {
                    Class<?> type = TYPES.getOrDefault(point + "/" + element.name(), PluginProblem.class);
                    offers.add(new Offer(name, type, () -> serviceOrProblem(point, type, element)));
                }
            }
        }
        return offers;
    }

    private Service serviceOrProblem(String point, Class<?> type, Declaration element) {
        try {
            return service(point, type, element);
        } catch (RuntimeException | LinkageError e) {
            return Service.problem(name, element.label() + " is left out: " + Failure.describe(e));
        }
    }

    private Service service(String point, Class<?> type, Declaration element) {
        if (type == PluginProblem.class) {
            throw new Failure(
                    "there is no such element for the extension point '" + point
                            + "'; the points are formats (<reader>), models (<model>, <block>), solvers (<solver>) and templates (<template>, <measure>, <study>)");
        }
        if (type == BuildingBlock.class) {
            return new Service(type, ModelDeclarations.block(element));
        }
        if (type == ExampleStudy.class) {
            return new Service(type, study(element));
        }
        return type == CandidateModel.class && !element.attributes().containsKey("class")
                ? new Service(type, ModelDeclarations.read(element))
                : instance(element, type);
    }

    private Service instance(Declaration element, Class<?> type) {
        element.allow(Set.of("class"), Set.of());
        try {
            Class<?> declared = classes.load(element.required("class"));
            if (!type.isAssignableFrom(declared)) {
                throw new Failure("the class does not implement " + type.getName());
            }
            return new Service(type, declared.getConstructor().newInstance());
        } catch (ClassNotFoundException e) {
            throw new Failure("the class is not in the plug-in", e);
        } catch (InvocationTargetException e) {
            throw new Failure("its constructor threw " + Failure.describe(e.getCause()), e);
        } catch (ReflectiveOperationException e) {
            throw new Failure("the class must be public, with a public constructor that takes no arguments", e);
        }
    }

    private ExampleStudy study(Declaration element) {
        element.allow(Set.of("id", "title", "file"), Set.of());
        URL file = resources.apply(element.required("file"));
        if (file == null) {
            throw new Failure("the file '" + element.required("file") + "' is not in the plug-in");
        }
        return new ExampleStudy(element.required("id"), element.required("title"), file);
    }
}
