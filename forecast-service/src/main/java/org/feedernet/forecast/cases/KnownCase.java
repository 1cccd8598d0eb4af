package org.feedernet.forecast.cases;

import java.time.LocalDate;
import org.feedernet.model.cases.Case;

/** The newest revision of a case, and the weeks that its forecast covers. */
public record KnownCase(
        String id,
        int revision,
        Case feederCase,
        LocalDate planningDate,
        LocalDate horizonStart,
        int horizonWeeks,
        int generation) {}
