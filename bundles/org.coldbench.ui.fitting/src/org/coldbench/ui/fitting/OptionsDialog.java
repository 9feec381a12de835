package org.coldbench.ui.fitting;

import org.coldbench.data.Dataset;
import org.coldbench.fitting.ErrorMeasure;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Edits the {@link FitOptions}. */
final class OptionsDialog extends FieldsDialog<FitOptions> {
    private final FitOptions initial;
    private final Dataset data;
    private Text where;
    private Text weights;
    private Text sigma;
    private Combo error;
    private Button unwrap;
    private Button skipInvalid;
    private Text starts;
    private Text fixed;
    private Text bounds;
    private Button crossValidate;

    OptionsDialog(Shell parent, FitOptions initial, Dataset data) {
        super(parent, "Fit Options");
        this.initial = initial;
        this.data = data;
    }

    @Override
    void createFields() {
        String column = data.names().get(0);
        where = text("&Rows:", initial.where(), "all; or a condition such as " + column + " > 0");
        weights = text("&Weights:", initial.weights(), "equal; or a column or formula");
        sigma = text("Si&gma:", initial.sigma(), "none; or each row's standard deviation");
        error = new Combo(labelled("&Error:"), SWT.READ_ONLY);
        for (ErrorMeasure measure : ErrorMeasure.values()) {
            error.add(measure.id());
        }
        error.select(initial.error().ordinal());
        error.addListener(SWT.Selection, event -> check());
        unwrap = box("&Unwrap the target, which is a phase", initial.unwrap());
        skipInvalid = box("&Leave out rows with missing values or bad weights", initial.skipInvalid());
        starts = text("&Start:", initial.starts(), "found from the data; or a=1, p=pi/2");
        fixed = text("&Fixed:", initial.fixed(), "none; or c=0");
        bounds = text("&Bounds:", initial.bounds(), "none; or a=0:, p=0:2*pi");
        crossValidate = box("Cross-&validate, holding out whole values of each input", initial.crossValidate());
    }

    @Override
    FitOptions read() {
        FitOptions options = new FitOptions(
                where.getText(),
                weights.getText(),
                sigma.getText(),
                ErrorMeasure.named(error.getText()),
                unwrap.getSelection(),
                skipInvalid.getSelection(),
                starts.getText(),
                fixed.getText(),
                bounds.getText(),
                crossValidate.getSelection());
        options.target("0", data);
        options.coefficients();
        return options;
    }
}
