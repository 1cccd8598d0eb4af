package org.feedernet.forecast.publishing;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import org.feedernet.forecast.cases.KnownCase;
import org.feedernet.forecast.inputs.DemandFloor;
import org.feedernet.model.demand.WeeklyVolume;

/** The booked cargo of a case's coming weeks. */
@ApplicationScoped
public class BookedWeeks {
    private final List<DemandFloor> floors;

    BookedWeeks(@All List<DemandFloor> floors) {
        this.floors = floors;
    }

    /** The weeks of the horizon that have not ended by the planning date. */
    @Transactional
    public List<WeeklyVolume> coming(KnownCase known) {
        return floors.stream()
                .flatMap(floor ->
                        floor
                                .weeks(known.id(), known.feederCase(), known.horizonStart(), known.horizonWeeks())
                                .stream())
                .filter(row -> row.weekStart().plusWeeks(1).isAfter(known.planningDate()))
                .sorted(Comparator.comparing(WeeklyVolume::weekStart).thenComparing(WeeklyVolume::terminal))
                .toList();
    }
}
