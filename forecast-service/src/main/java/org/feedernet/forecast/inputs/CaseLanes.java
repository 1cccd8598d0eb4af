package org.feedernet.forecast.inputs;

import java.util.List;
import org.feedernet.model.cases.Lane;

/** A bean that knows the lanes of each case's newest revision. */
public interface CaseLanes {
    /** Empty for a case with a hub, or an unknown one. */
    List<Lane> lanesOf(String caseId);
}
