package org.coldbench.charts.slice;

/** The charts that can be made of a dataset. */
public enum ChartKind {
    CURVES("Curves"),
    MODEL_OVER_DATA("Model over data"),
    HEAT_MAP("Heat map"),
    SURFACE("3D surface"),
    SMITH("Smith chart"),
    RESIDUALS("Residuals"),
    PREDICTED("Predicted against solved");

    private final String label;

    ChartKind(String label) {
        this.label = label;
    }

    /** Its name for a person. */
    public String label() {
        return label;
    }

    /** Whether it spreads the quantity over two parameters. */
    public boolean isMap() {
        return this == HEAT_MAP || this == SURFACE;
    }

    /** Whether it can have a curve for each value of a second parameter. */
    public boolean hasFamily() {
        return this == CURVES || this == MODEL_OVER_DATA || this == SMITH;
    }

    /** Whether it shows only a model's errors, and so can show them for every row at once. */
    public boolean isDiagnostic() {
        return this == RESIDUALS || this == PREDICTED;
    }

    /** Whether it draws a model, where there is one. */
    public boolean showsModel() {
        return this != CURVES;
    }
}
