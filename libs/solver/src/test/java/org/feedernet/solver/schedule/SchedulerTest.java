package org.feedernet.solver.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.feedernet.model.cases.Case;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.ScheduledCall;
import org.feedernet.model.design.Service;
import org.feedernet.model.schedule.DatedVoyage;
import org.feedernet.model.schedule.Voyages;
import org.junit.jupiter.api.Test;

class SchedulerTest {
    /** The hub call takes 4 + 10 + 8 hours, so the ship sails on Monday at 22:00 and has 12.5 hours for the 100 miles to A. */
    private static final Case TIGHT = Coast.withWindows(Coast.of(), "Hub Mon 00:00 00:00", "A Tue 08:00 10:30");

    private static Scheduled schedule(Case line, String... services) {
        return new Scheduler(line).schedule(Coast.design(line, services));
    }

    @Test
    void withoutWindowsOrBerthsEveryServiceLoadsWhenTheWeekBegins() {
        Design designed = Coast.design(Coast.of(), "AB", "C");

        Design design = new Scheduler(Coast.of()).schedule(designed).design();

        assertThat(design.totalCostUsd()).isEqualTo(designed.totalCostUsd());
        Service service = design.services().get(1);
        assertThat(service.timetable()).isEqualTo(designed.services().get(1).timetable());
        // Loading takes 8 hours, and the 300 miles to C take 60.
        assertThat(service.schedule())
                .extracting(ScheduledCall::localDeparture)
                .containsExactly("Mon 08:00", "Thu 08:00");
    }

    @Test
    void aWindowSetsTheSpeedOfItsLegAndItsCostIsNamed() {
        Design design = schedule(TIGHT, "A").design();

        List<ScheduledCall> calls = design.services().get(0).schedule();
        assertThat(calls).extracting(ScheduledCall::localArrival).containsExactly("Mon 00:00", "Tue 10:30");
        assertThat(calls).extracting(ScheduledCall::speedKnots).containsExactly(8.0, 5.0);
        assertThat(calls.get(0).bufferHours()).isEqualTo(2.5);
        // 100 miles at 8 knots cost 3,200 and at 5 knots 1,250, in each of eight weeks.
        assertThat(design.costs().scheduleUsd()).isCloseTo(8 * 1950, within(0.01));
        assertThat(calls.get(1).windowUsdPerWeek()).isEqualTo(1950);
        assertThat(design.notes()).anyMatch(note -> note.startsWith("the dearest window is at"));
        assertThat(ScheduleChecker.faults(TIGHT, design)).isEmpty();
    }

    @Test
    void voyagesAreDatedByTheSchedule() {
        LocalDate monday = LocalDate.of(2030, 1, 7);

        DatedVoyage voyage = Voyages.of(schedule(TIGHT, "A").design().services(), monday, monday.plusWeeks(1))
                .get(0);

        assertThat(voyage.stays())
                .extracting(stay -> stay.arrival().toString())
                .containsExactly("2030-01-07T14:00:00Z", "2030-01-08T10:30:00Z", "2030-01-14T00:00:00Z");
    }

    @Test
    void aCallMeetsItsWindowInWinterAndInSummerTime() {
        Case line = Coast.inZone(
                Coast.withWindows(Coast.of(), "Hub Mon 00:00 01:00", "A Tue 08:00 11:30"), "Europe/Helsinki");

        Design design = schedule(line, "A").design();

        assertThat(design.services().get(0).schedule().get(1).localArrival()).isEqualTo("Tue 10:30");
        assertThat(ScheduleChecker.faults(line, design)).isEmpty();
        assertThat(ScheduleChecker.faults(Coast.inZone(line, "UTC"), design)).isNotEmpty();
    }

    @Test
    void windowsThatCannotAllBeKeptNameTheTerminalAndTheHoursMissing() {
        // Hub - C - Hub takes 94 of the 168 hours, so the ship cannot wait for the window of the week after.
        Case line = Coast.withWindows(Coast.of(), "Hub Mon 00:00 00:00", "C Tue 20:00 23:00");

        assertThat(schedule(line, "C").misses())
                .extracting(Violation::message)
                .singleElement()
                .asString()
                .containsPattern("misses the window at (C|Hub) by 5.0 hours");
    }

    @Test
    void servicesAreStaggeredAtTheHubEvenWhereItHasBerthsToSpare() {
        Design design = schedule(Coast.withBerths(Coast.of(), Map.of("Hub", 4)), "A", "B", "C", "D")
                .design();

        assertThat(design.costs().scheduleUsd()).isZero();
        assertThat(ScheduleChecker.faults(Coast.withBerths(Coast.of(), Map.of("Hub", 1)), design))
                .isEmpty();
    }

    @Test
    void aBerthThatIsWantedTwiceIsShortByTheOverlap() {
        Case line = Coast.withBerths(Coast.withWindows(Coast.of(), "Hub Mon 00:00 12:00"), Map.of("Hub", 1));

        Scheduled scheduled = schedule(line, "A", "B");

        assertThat(scheduled.misses())
                .extracting(Violation::message)
                .singleElement()
                .asString()
                .startsWith("Hub lacks a berth for 10.0 hours a week");
        assertThat(ScheduleChecker.faults(line, scheduled.design())).containsExactly("Hub has too few berths");
    }

    @Test
    void everyLegKeepsItsBufferOrTheHoursMissingAreNamed() {
        Case line = Coast.of("buffer_hours", "30");

        assertThat(ScheduleChecker.faults(line, schedule(line, "A").design())).isEmpty();
        assertThat(schedule(TIGHT.withSettings(Map.of("buffer_hours", "4")), "A")
                        .misses())
                .extracting(Violation::message)
                .containsExactly("West 1 lacks 1.5 hours of buffer_hours from Hub to A");
    }

    @Test
    void aKeptServiceKeepsItsDaysAndTheNewOneFitsAroundIt() {
        Case line = Coast.withBerths(Coast.of(), Map.of("Hub", 1));
        Service kept = schedule(line, "A", "B", "C").design().services().get(2);

        Design next = new Scheduler(line)
                .schedule(Coast.design(line, "D", "AB", "C"), List.of(kept), Scheduler.A_MONDAY)
                .design();

        assertThat(kept.schedule().get(0).arrivalHour()).isPositive();
        assertThat(next.services().get(2).schedule()).isEqualTo(kept.schedule());
        assertThat(ScheduleChecker.faults(line, next)).isEmpty();
    }

    @Test
    void aServiceThatSailsTwiceAWeekMeetsAWindowBothTimes() {
        Case line = Coast.withWindows(
                Coast.of("frequency_days", "3.5"), "A Mon 06:00 10:00", "A Tue 06:00 10:00", "A Fri 20:00 23:00");

        Design design = schedule(line, "A").design();

        assertThat(design.services().get(0).schedule().get(1).localArrival())
                .matches("Tue (08|09|10):00|Fri 2[012]:00");
        assertThat(ScheduleChecker.faults(line, design)).isEmpty();
    }
}
