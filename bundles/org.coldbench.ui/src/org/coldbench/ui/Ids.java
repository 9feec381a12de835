package org.coldbench.ui;

/** The ids that plugin.xml files and code must agree on. */
public final class Ids {
    public static final String STUDY_PERSPECTIVE = "org.coldbench.ui.perspectives.study";
    public static final String EXPLORE_PERSPECTIVE = "org.coldbench.ui.perspectives.explore";
    public static final String RESULTS_PERSPECTIVE = "org.coldbench.ui.perspectives.results";
    public static final String FIT_PERSPECTIVE = "org.coldbench.ui.perspectives.fit";

    public static final String NAVIGATOR_VIEW = "org.coldbench.ui.navigator";
    public static final String DATA_VIEW = "org.coldbench.ui.table";
    public static final String INSTALLED_VIEW = "org.coldbench.ui.installed";
    public static final String SUMMARY_VIEW = "org.coldbench.ui.summary";
    public static final String PROGRESS_VIEW = "org.eclipse.ui.views.ProgressView";
    public static final String EXPLORER_VIEW = "org.coldbench.ui.charts.explorer";
    public static final String BAND_VIEW = "org.coldbench.ui.charts.band";
    public static final String OPTIMISER_VIEW = "org.coldbench.ui.charts.optimiser";
    public static final String MODEL_VIEW = "org.coldbench.ui.charts.model";
    public static final String CHART_VIEW = "org.coldbench.ui.charts.chart";
    public static final String FIT_VIEW = "org.coldbench.ui.fitting.fits";

    public static final String STUDY_EDITOR = "org.coldbench.ui.studyEditor";
    public static final String TEXT_EDITOR = "org.coldbench.ui.textEditor";
    public static final String DECK_EDITOR = "org.coldbench.ui.nec.editor";
    public static final String WELCOME_EDITOR = "org.coldbench.ui.welcome";

    /** Opens the import wizard. Its optional parameter {@code file} is the path to start with. */
    public static final String IMPORT_COMMAND = "org.coldbench.ui.data.import";

    public static final String NEW_DECK_COMMAND = "org.coldbench.ui.nec.new";

    /** Puts the moved values of the design in front into its deck. */
    public static final String WRITE_COMMAND = "org.coldbench.ui.nec.write";

    private Ids() {}
}
