package org.coldbench.ui.fitting;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.coldbench.core.InputException;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.Target;
import org.coldbench.fitting.discovery.DiscoverySettings;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for the limits of a search for formulas. */
final class DiscoverDialog extends FieldsDialog<DiscoverySettings> {
    private final DiscoverySettings initial;
    private final Target target;
    private final Dataset data;
    private Text seconds;
    private Text coefficients;
    private Text inputs;

    DiscoverDialog(Shell parent, DiscoverySettings initial, Target target, Dataset data) {
        super(parent, "Discover Formulas");
        this.initial = initial;
        this.target = target;
        this.data = data;
    }

    @Override
    void createFields() {
        note("Search for the best formula of each size for " + target.describe()
                + ". They appear as they are found, and Stop keeps them.");
        seconds = text("&Seconds:", Long.toString(initial.budget().toSeconds()), "");
        coefficients = text("&Most coefficients:", Integer.toString(initial.maxCoefficients()), "");
        inputs = text("&Inputs:", "", "chosen from the data; or columns, separated by commas");
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(OK).setText("Search");
    }

    @Override
    DiscoverySettings read() {
        List<String> columns = Arrays.stream(inputs.getText().split("[,\\s]+"))
                .filter(name -> !name.isEmpty())
                .toList();
        columns.forEach(data::column);
        return initial.withBudget(Duration.ofSeconds(whole(seconds)))
                .withMaxCoefficients(whole(coefficients))
                .withInputs(columns);
    }

    private static int whole(Text field) {
        String text = field.getText().strip();
        if (!text.matches("\\d{1,9}")) {
            throw new InputException("'" + text + "' is not a whole number");
        }
        return Integer.parseInt(text);
    }
}
