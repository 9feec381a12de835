package org.coldbench.ui.fitting;

import org.coldbench.core.InputException;
import org.coldbench.core.Numbers;
import org.coldbench.formula.Expr;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks how much R² rounding may cost. */
final class RoundDialog extends FieldsDialog<Double> {
    private final double initial;
    private Text loss;

    RoundDialog(Shell parent, double initial) {
        super(parent, "Round Coefficients");
        this.initial = initial;
    }

    @Override
    void createFields() {
        note("Add a copy of this fit whose coefficients are short decimals, fractions and multiples of π.");
        loss = text("&R² may fall by:", Numbers.exact(initial), "");
    }

    @Override
    Double read() {
        double value = Expr.parse(loss.getText()).constantValue();
        if (!(value >= 0 && value <= 1)) {
            throw new InputException("the loss must be from 0 to 1");
        }
        return value;
    }
}
