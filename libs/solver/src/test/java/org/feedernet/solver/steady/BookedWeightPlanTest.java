package org.feedernet.solver.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.BookedMix;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.design.Design;
import org.feedernet.solver.season.PlanRequest;
import org.junit.jupiter.api.Test;

class BookedWeightPlanTest {
    @Test
    void aPlanTakesTheWeightThatBookingsShowInPlaceOfTheCases() {
        Case plain = Line.of("tons_per_teu", "10");
        Case line = plain.toBuilder()
                .ships(plain.ships().stream()
                        .map(ship -> ship.toBuilder().deadweightTons(10_000.0).build())
                        .toList())
                .build();
        DemandOutlook booked =
                Line.weeks(week -> 400).withBookedMixes(List.of(new BookedMix("A", false, 20.0, null, null)));
        PlanRequest request = Line.request(line, booked, 0, null);

        Design today = Planner.asToday(request, Line.OPTIONS)
                .orElseThrow()
                .periods()
                .get(0)
                .design();

        // A's 8,000 t and B's 4,000 are 2,000 too many, which is 100 of A's TEU.
        assertThat(today.overflow()).singleElement().satisfies(left -> {
            assertThat(left.importTeuPerWeek()).isCloseTo(100, within(1e-6));
            assertThat(left.reason()).contains("deadweight");
        });
        assertThat(request.withCase(request.feederCase())).isEqualTo(request);
    }
}
