package org.feedernet.messaging.events;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.LaneIndex;
import org.feedernet.model.demand.BookedMix;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.Uncertainty;
import org.feedernet.model.demand.WeeklyDemand;
import org.jspecify.annotations.Nullable;

/**
 * As {@link WeeklyDemandPublished}, for a case with lanes. The two share their numbers.
 *
 * @param uncertainty names each lane by its key, and holds its spread as that of imports
 */
@EventType(topic = Topics.WEEKLY_DEMAND, name = "feedernet.lane-demand-published.v1")
public record LaneDemandPublished(
        String caseId,
        long forecastNumber,
        int caseRevision,
        String cause,
        Instant causedAt,
        LocalDate firstWeek,
        List<LaneForecast> lanes,
        @Nullable Uncertainty uncertainty,
        List<String> warnings,
        int generation,
        List<BookedMix> bookedMixes)
        implements Event {
    /** A stored event may lack its mixes. */
    public LaneDemandPublished {
        bookedMixes = Objects.requireNonNullElse(bookedMixes, List.of());
    }

    /** A lane's expected TEU, a figure for each week. */
    public record LaneForecast(String key, List<String> origin, List<String> destination, List<Double> teu) {}

    /** @param forecast with a series for each of the lanes, under its key */
    public static LaneDemandPublished of(WeeklyDemandPublished forecast, List<Lane> lanes) {
        LaneIndex index = new LaneIndex(lanes);
        DemandOutlook outlook = forecast.outlook();
        return new LaneDemandPublished(
                forecast.caseId(),
                forecast.forecastNumber(),
                forecast.caseRevision(),
                forecast.cause(),
                forecast.causedAt(),
                outlook.expected().firstWeek(),
                outlook.expected().terminals().stream()
                        .map(row -> {
                            Lane lane = index.find(row.terminal()).orElseThrow();
                            return new LaneForecast(lane.key(), lane.origin(), lane.destination(), row.importTeu());
                        })
                        .toList(),
                outlook.uncertainty(),
                outlook.warnings(),
                forecast.generation(),
                outlook.bookedMixes());
    }

    /** With each lane as a series under its key. */
    public WeeklyDemandPublished keyed() {
        WeeklyDemand expected = new WeeklyDemand(
                firstWeek,
                lanes.stream()
                        .map(lane -> new WeeklyDemand.TerminalWeeks(
                                lane.key(),
                                lane.teu(),
                                Collections.nCopies(lane.teu().size(), 0.0)))
                        .toList());
        return new WeeklyDemandPublished(
                caseId,
                forecastNumber,
                caseRevision,
                cause,
                causedAt,
                new DemandOutlook(expected, uncertainty, warnings, bookedMixes),
                generation);
    }
}
