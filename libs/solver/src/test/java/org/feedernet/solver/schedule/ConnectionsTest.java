package org.feedernet.solver.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Ride;
import org.feedernet.model.design.ScheduledCall;
import org.feedernet.model.lanes.CargoPath;
import org.feedernet.model.lanes.LaneEvaluator;
import org.feedernet.model.lanes.LaneNetwork;
import org.feedernet.model.lanes.LaneProblem;
import org.feedernet.model.lanes.LaneRotation;
import org.junit.jupiter.api.Test;

/** Cargo goes 100 miles from A to the hub, changes ship in 24 hours or more, and goes 200 miles on to B. */
class ConnectionsTest {
    private static Case line(double limitDays, String... windows) {
        Case line =
                Coast.withWindows(Coast.of("transshipment_hours", "24", "transshipment_usd_per_teu", "50"), windows);
        return line.toBuilder()
                .demand(List.of())
                .lanes(List.of(Lane.builder(List.of("A"), List.of("B"))
                        .teuPerWeek(350)
                        .maxTransitDays(limitDays)
                        .build()))
                .build();
    }

    private static Scheduled schedule(Case line) {
        LaneNetwork network = new LaneNetwork(
                List.of(
                        LaneRotation.of("Small", List.of("A", "Hub")).withShips(1),
                        LaneRotation.of("Small", List.of("B", "Hub")).withShips(1)),
                List.of(new CargoPath(1, 350, List.of(new Ride(1, 1, 2), new Ride(2, 2, 1)))));
        return new Scheduler(line)
                .schedule(new LaneEvaluator(LaneProblem.of(line))
                        .evaluate(network)
                        .design()
                        .asDesign());
    }

    @Test
    void theSecondShipSailsAsSoonAsTheCargoCanMakeIt() {
        Case line = Coast.withBerths(line(3.5), Map.of("Hub", 1));

        Design design = schedule(line).orFail();

        assertThat(design.services().get(1).schedule().get(1).connections())
                .containsExactly(new ScheduledCall.Connection(1, 2, 350, 24));
        assertThat(design.cargo().lanes().get(0).transitDays()).isEqualTo((20 + 24 + 40) / 24.0);
        assertThat(ScheduleChecker.faults(line, design)).isEmpty();
    }

    @Test
    void aConnectionThatWindowsMakeTooLateIsNamed() {
        // The cargo leaves A on Monday at 22:00, and reaches B 210 hours later, on Wednesday of the next week.
        Case line = line(3.5, "A Mon 00:00 00:00", "Hub Tue 08:00 08:00", "B Wed 16:00 16:00");

        assertThat(schedule(line).misses())
                .extracting(Violation::message)
                .containsExactly(
                        "with its connection at Hub, cargo from A to B takes 126.0 hours more than max_transit_days allows");
    }

    @Test
    void aSecondHubsServicesListWhatTheyTakeFromTheShuttle() {
        Case line = Coast.withBerths(Coast.of("second_hub", "C", "second_hub_regions", "East"), Map.of("C", 1));

        Design design =
                new Scheduler(line).schedule(Coast.design(line, "AB", "D")).orFail();

        assertThat(design.services().get(1).schedule().get(0).connections())
                .singleElement()
                .matches(from -> from.fromService() == 3 && from.teuPerWeek() == 210 && from.waitHours() >= 48);
        assertThat(ScheduleChecker.faults(line, design)).isEmpty();
    }
}
