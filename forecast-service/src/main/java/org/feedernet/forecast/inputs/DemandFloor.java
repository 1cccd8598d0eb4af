package org.feedernet.forecast.inputs;

import java.time.LocalDate;
import java.util.List;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.BookedMix;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.demand.WeeklyVolume;

/** A bean that knows of cargo which is sure to come. When its answer changes it calls {@link ForecastChanges#changed}. */
public interface DemandFloor {
    /** At most one row for each terminal and week of the {@code weeks} from {@code firstWeek}. Called in a transaction. */
    List<WeeklyVolume> weeks(String caseId, Case feederCase, LocalDate firstWeek, int weeks);

    /** The same for the weeks of a forecast, which says how to share out cargo that may use any terminal of its port. */
    default List<WeeklyVolume> under(String caseId, Case feederCase, WeeklyDemand expected) {
        return weeks(caseId, feederCase, expected.firstWeek(), expected.weeks());
    }

    /** What the cargo of the weeks from that day on is like, where enough of it is known. */
    default List<BookedMix> mixes(String caseId, Case feederCase, WeeklyDemand expected, LocalDate firstWeek) {
        return List.of();
    }
}
