package org.coldbench.ui.fitting;

import java.util.List;
import org.coldbench.fitting.CandidateModel;
import org.coldbench.fitting.Target;

/**
 * What the form asks for.
 *
 * @param models the ticked ones and the typed one, with the user's starts, fixed values and bounds
 * @param bounds those bounds as they were typed
 */
record FitRequest(Target target, List<CandidateModel> models, boolean library, boolean crossValidate, String bounds) {}
