package org.feedernet.forecast.bookings;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.LaneIndex;
import org.feedernet.model.demand.Demand;
import org.jspecify.annotations.Nullable;

/** Finds the lane and week of a journey in a case with lanes. */
final class LanePlacing {
    private final LaneIndex lanes;
    private final Demand typical;
    private final Function<Journey.Place, List<String>> terminalsAt;
    private final DayOfWeek firstDay;

    /** @param terminalsAt those that a place may mean; none for one outside the case */
    LanePlacing(Case feederCase, Function<Journey.Place, List<String>> terminalsAt, DayOfWeek firstDay) {
        lanes = new LaneIndex(feederCase.lanes());
        typical = feederCase.typicalDemand();
        this.terminalsAt = terminalsAt;
        this.firstDay = firstDay;
    }

    /** Of a longer transport plan, the legs within the case count, once: where cargo changes ship is the network's affair. */
    Placing.Placement place(Journey journey) {
        List<Journey> inside = journey.legs().stream()
                .filter(leg -> isInside(leg.from()) && isInside(leg.to()))
                .toList();
        if (inside.isEmpty()) {
            return between(journey.from(), journey.to(), journey.date());
        }
        Journey first = inside.get(0);
        return between(
                first.from(), inside.get(inside.size() - 1).to(), first.date() == null ? journey.date() : first.date());
    }

    private Placing.Placement between(Journey.Place from, Journey.Place to, @Nullable LocalDate date) {
        if (!isInside(from) || !isInside(to)) {
            return Placing.Placement.refused(isInside(from) ? outside(to, "discharge") : outside(from, "loading"));
        }
        List<Lane> fitting = terminalsAt.apply(from).stream()
                .flatMap(origin -> terminalsAt.apply(to).stream()
                        .flatMap(destination -> lanes.covering(List.of(origin), List.of(destination)).stream()))
                .distinct()
                .toList();
        if (fitting.isEmpty()) {
            return Placing.Placement.refused(
                    "the case has no lane from " + terminalsAt.apply(from).get(0) + " to "
                            + terminalsAt.apply(to).get(0) + "; add it to the table lanes");
        }
        if (date == null) {
            return Placing.Placement.refused("it has no date of departure");
        }
        Lane lane = Collections.max(
                fitting,
                Comparator.comparingDouble(each -> typical.at(each.key()).totalTeu()));
        return new Placing.Placement(
                List.of(new Placing.Slot(
                        lane.key(),
                        Placing.Direction.IMPORT,
                        date.with(TemporalAdjusters.previousOrSame(firstDay)),
                        false,
                        lane.origin(),
                        lane.destination())),
                null,
                fitting.size() == 1
                        ? null
                        : "it fits " + fitting.size() + " lanes, and counts in the largest, " + lane.label());
    }

    private boolean isInside(Journey.Place place) {
        return !place.equals(Journey.Place.HUB) && !terminalsAt.apply(place).isEmpty();
    }

    private static String outside(Journey.Place place, String end) {
        if (place.equals(Journey.Place.HUB)) {
            return "a case with lanes has no hub; give its port of " + end;
        }
        return place.label() == null
                ? "it has no port of " + end + " with a UN/LOCODE"
                : "its port of " + end + ", " + place.label()
                        + ", is outside the case; give the ports of its feeder voyage, or its transport plan";
    }
}
