package org.feedernet.solver.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.feedernet.model.cases.BerthWindow;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.CharterRate;
import org.feedernet.model.cases.CurrentService;
import org.feedernet.model.cases.LockedService;
import org.feedernet.model.cases.OffHire;
import org.feedernet.model.cases.Vessel;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.fleet.Handover;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.ShipPlan;
import org.feedernet.model.schedule.DatedVoyage;
import org.feedernet.model.schedule.Voyages;
import org.feedernet.solver.schedule.ScheduleChecker;
import org.feedernet.solver.season.Replan;
import org.junit.jupiter.api.Test;

class NamedShipsTest {
    private static final DemandOutlook USUAL = Line.weeks(week -> 480);

    private static LocalDate day(int days) {
        return Line.START.plusDays(days);
    }

    private static Instant midnight(LocalDate day) {
        return day.atStartOfDay().toInstant(ZoneOffset.UTC);
    }

    private static Vessel chartered(String name, int days, String service) {
        return new Vessel(name, "Small", Vessel.Tenure.CHARTERED, day(days), 4000.0, null, service);
    }

    private static Case line(Vessel... vessels) {
        return Line.of("max_changes", "0").toBuilder().vessels(List.of(vessels)).build();
    }

    private static ShipPlan ship(Plan plan, String name) {
        return plan.ships().stream()
                .filter(ship -> ship.vessel().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aShipStaysOnItsServiceAndACharterThatIsStillNeededIsExtended() {
        Plan plan = Line.replan(line(chartered("One", 400, "Far"), chartered("Two", 100, "Near")), USUAL, 0, null)
                .plan();

        assertThat(plan.ships()).hasSize(2);
        assertThat(ship(plan, "One").voyages())
                .hasSize(26)
                .allMatch(voyage -> voyage.service().equals("Far"));
        assertThat(ship(plan, "One").advice()).isNull();
        assertThat(ship(plan, "Two").advice().text())
                .startsWith("Extend Two from 2030-04-17")
                .endsWith("The plan allows 5,000 USD a day, against 4,000 USD now.");
        assertThat(plan.charterDecisions().get(0).handovers())
                .containsExactly(new Handover("Two", null, true, "Near 300415A", "Near 300422A", "Hub", day(100)));
    }

    @Test
    void aCharterThatIsNotNeededIsHandedBackAfterItsLastWholeVoyage() {
        Plan plan = Line.replan(
                        line(
                                chartered("One", 400, "Far"),
                                chartered("Two", 100, "Near"),
                                chartered("Spare", 400, null)),
                        USUAL,
                        0,
                        null)
                .plan();

        assertThat(ship(plan, "Two").advice().text())
                .startsWith("Hand Two back at Hub by 2030-04-17: its last voyage, Near 300408A,");
        assertThat(ship(plan, "Spare").voyages().get(0).number()).isEqualTo("300415A");
    }

    @Test
    void aDryDockIsCoveredByAHireThatIsDeliveredInTimeForItsFirstVoyage() {
        Case line = line(chartered("One", 400, "Far"), chartered("Two", 400, "Near")).toBuilder()
                .offHire(List.of(new OffHire("One", day(72), day(91), "dry dock")))
                .build();

        Plan plan = Line.replan(line, USUAL, 0, null).plan();

        assertThat(Line.charters(plan)).containsExactly("CHARTER_IN 1 Small on day 72", "REDELIVER 1 Small on day 91");
        assertThat(plan.charterDecisions().stream().flatMap(decision -> decision.handovers().stream()))
                .containsExactly(
                        new Handover("TBN 1 Small", null, false, null, "Far 300318A", "Hub", day(70)),
                        new Handover("TBN 1 Small", null, false, "Far 300401A", null, "Hub", day(91)));
        assertThat(ship(plan, "One").voyages()).hasSize(23);
    }

    @Test
    void aNewCharterPaysTheRateOfItsFirstDayAndItsTermThroughout() {
        Case line = line(chartered("One", 400, null), chartered("Two", 100, null)).toBuilder()
                .charterRates(List.of(
                        new CharterRate("Small", day(50), 0, 7000),
                        new CharterRate("Small", day(50), 60, 6000),
                        new CharterRate("Small", day(50), 365, 5500),
                        new CharterRate("Small", day(120), 0, 9000)))
                .build();

        Plan plan = Line.replan(line, USUAL, 0, null).plan();

        assertThat(plan.charterDecisions().get(0).costUsd()).isEqualTo(82 * 6000);
        assertThat(plan.periods().stream()
                        .mapToDouble(period -> period.design().costs().charterInUsd())
                        .sum())
                .isCloseTo(282 * 4000 + 82 * 6000, within(0.01));
    }

    @Test
    void aNewWindowOrANewNameBringsAVersionAndNothingElseDoes() {
        Case line = line(chartered("One", 400, "Far"), chartered("Two", 400, "Near"));
        Case withWindow = line.toBuilder()
                .berthWindows(List.of(new BerthWindow("A", "Thu", "06:00", "12:00")))
                .build();
        Plan first = Line.replan(line, USUAL, 0, null).plan();

        Replan second = Line.replan(withWindow, USUAL, 14, first);

        assertThat(second.needed()).isTrue();
        assertThat(ScheduleChecker.faults(
                        withWindow, second.plan().periods().get(1).design()))
                .isEmpty();
        Replan third = Line.replan(withWindow, USUAL, 21, second.plan());
        assertThat(third.needed() || third.repriced()).isFalse();
        Case renamed = withWindow.toBuilder()
                .vessels(List.of(chartered("One", 400, "Far"), chartered("Three", 400, "Near")))
                .build();
        assertThat(Line.replan(renamed, USUAL, 21, second.plan()).needed()).isTrue();
    }

    @Test
    void noShipIsInTwoPlacesAcrossPeriodsAndVersions() {
        for (int seed = 0; seed < 6; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Case line = randomLine(random);
            Plan inForce = null;
            List<DatedVoyage> sailed = new ArrayList<>();
            for (int today = 0; today < 140; today += 47) {
                List<String> calls = random.nextBoolean() ? List.of("A", "B", "C", "D") : List.of("D", "C");
                Case now = line.toBuilder()
                        .lockedServices(List.of(new LockedService(random.nextInt(3) == 0 ? "Large" : "Small", calls)))
                        .build();
                inForce = Line.replan(now, Line.weeks(week -> 200), today, inForce)
                        .plan();
                Instant from = midnight(day(today));
                sailed.removeIf(voyage -> !voyage.start().isBefore(from));
                Voyages.of(inForce).stream()
                        .filter(voyage -> !voyage.start().isBefore(from))
                        .forEach(sailed::add);
                assertOnePlace(line, sailed, seed);
                assertOnePlace(line, Voyages.of(inForce), seed);
            }
        }
    }

    private static Case randomLine(SplittableRandom random) {
        int dock = random.nextInt(10, 120);
        Case line = Line.of("max_changes", "1");
        return line.toBuilder()
                .ships(List.of(line.ships().get(0).withOwned(2), line.ships().get(1)))
                .currentServices(List.of(new CurrentService("All", "Small", List.of("A", "B", "C", "D"), 2)))
                .vessels(List.of(
                        new Vessel("Own", "Small", Vessel.Tenure.OWNED, null, null, null),
                        new Vessel("Other", "Small", Vessel.Tenure.OWNED, null, null, null),
                        chartered("Hired", random.nextInt(20, 170), "All")))
                .offHire(List.of(new OffHire("Own", day(dock), day(dock + random.nextInt(3, 30)), null)))
                .berthWindows(random.nextBoolean() ? List.of() : List.of(new BerthWindow("C", "Thu", "06:00", "18:00")))
                .build();
    }

    private static void assertOnePlace(Case line, List<DatedVoyage> voyages, int seed) {
        Map<String, List<DatedVoyage>> byShip = voyages.stream()
                .collect(Collectors.groupingBy(voyage -> voyage.ship().name()));
        byShip.forEach((ship, own) -> {
            for (int i = 1; i < own.size(); i++) {
                assertThat(own.get(i).start())
                        .as("seed %d, %s", seed, ship)
                        .isAfterOrEqualTo(own.get(i - 1).end());
            }
        });
        OffHire off = line.offHire().get(0);
        assertThat(byShip.getOrDefault("Own", List.of()))
                .as("seed %d", seed)
                .noneMatch(voyage -> voyage.start().isBefore(midnight(off.until()))
                        && voyage.end().isAfter(midnight(off.from())));
    }
}
