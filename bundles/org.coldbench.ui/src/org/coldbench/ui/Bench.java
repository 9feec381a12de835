package org.coldbench.ui;

import java.util.Optional;
import org.coldbench.geometry.Template;
import org.coldbench.study.SavedFit;
import org.coldbench.study.Study;
import org.coldbench.study.catalog.Catalog;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** What the user is working on. Views share it here, and so need not know one another. */
public final class Bench {
    private static final Observed<Study> STUDY = new Observed<>();
    private static final Observed<Template> TEMPLATE = new Observed<>();
    private static final Observed<OpenData> DATA = new Observed<>();
    private static final Observed<SavedFit> FIT = new Observed<>();

    private Bench() {}

    /** The study that was last in front, as it stood when it last had no errors. */
    public static Observed<Study> study() {
        return STUDY;
    }

    /** The antenna of the study or deck that was last in front. */
    public static Observed<Template> template() {
        return TEMPLATE;
    }

    /** The results or the data file that were last opened. They are opened again after a restart. */
    public static Observed<OpenData> data() {
        return DATA;
    }

    /** The fit that is selected, which the charts draw over {@link #data()}. */
    public static Observed<SavedFit> fit() {
        return FIT;
    }

    /** Makes a table the current one, and drops the selection of a fit to the one before. */
    public static void show(OpenData data) {
        FIT.clear();
        DATA.set(data);
    }

    /** What is installed. */
    public static Catalog catalog() {
        return service(Catalog.class);
    }

    /**
     * An OSGi service, such as the catalog or the fitting service.
     *
     * @throws IllegalStateException if there is none, which means a damaged installation
     */
    public static <T> T service(Class<T> type) {
        BundleContext context = FrameworkUtil.getBundle(Bench.class).getBundleContext();
        return Optional.ofNullable(context.getServiceReference(type))
                .map(context::getService)
                .orElseThrow(
                        () -> new IllegalStateException("the " + type.getSimpleName() + " service is not running"));
    }
}
