package org.feedernet.forecast.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.LaneIndex;
import org.feedernet.model.demand.WeeklyVolume;
import org.jspecify.annotations.Nullable;

/** A week of actuals. That of a lane has {@code origin}, {@code destination} and {@code teu}, and its key as {@code terminal}. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ActualWeek(
        LocalDate weekStart,
        String terminal,
        double importTeu,
        double exportTeu,
        @Nullable List<String> origin,
        @Nullable List<String> destination,
        @Nullable Double teu) {
    static ActualWeek of(WeeklyVolume row, LaneIndex lanes) {
        Optional<Lane> lane = lanes.find(row.terminal());
        return new ActualWeek(
                row.weekStart(),
                row.terminal(),
                row.importTeu(),
                row.exportTeu(),
                lane.map(Lane::origin).orElse(null),
                lane.map(Lane::destination).orElse(null),
                lane.isPresent() ? row.importTeu() : null);
    }
}
