package org.feedernet.forecast.publishing;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.feedernet.forecast.cases.KnownCase;
import org.feedernet.forecast.inputs.DemandFloor;
import org.feedernet.model.demand.BookedMix;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.demand.WeeklyVolume;
import org.feedernet.model.load.BookedMixes;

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
        return coming(
                known,
                floor -> floor.weeks(known.id(), known.feederCase(), known.horizonStart(), known.horizonWeeks()));
    }

    /** The same, with the cargo that names only a port shared out as the forecast expects it. */
    @Transactional
    public List<WeeklyVolume> coming(KnownCase known, WeeklyDemand expected) {
        return coming(known, floor -> floor.under(known.id(), known.feederCase(), expected));
    }

    /** What the bookings of the coming weeks say of weights, reefers and empty boxes; nothing for a case that they cannot change. */
    @Transactional
    public List<BookedMix> mixes(KnownCase known, WeeklyDemand expected) {
        LocalDate thisWeek = expected.firstWeek().plusWeeks(Math.max(0, expected.indexOf(known.planningDate())));
        return BookedMixes.matterTo(known.feederCase())
                ? floors.stream()
                        .flatMap(floor -> floor.mixes(known.id(), known.feederCase(), expected, thisWeek).stream())
                        .toList()
                : List.of();
    }

    private List<WeeklyVolume> coming(KnownCase known, Function<DemandFloor, List<WeeklyVolume>> weeks) {
        return floors.stream()
                .flatMap(floor -> weeks.apply(floor).stream())
                .filter(row -> row.weekStart().plusWeeks(1).isAfter(known.planningDate()))
                .sorted(Comparator.comparing(WeeklyVolume::weekStart).thenComparing(WeeklyVolume::terminal))
                .toList();
    }
}
