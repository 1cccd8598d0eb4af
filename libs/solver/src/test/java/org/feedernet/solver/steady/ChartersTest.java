package org.feedernet.solver.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.SplittableRandom;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.CurrentService;
import org.feedernet.model.cases.LockedService;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Vessel;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.design.Service;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.fleet.CharterSchedule;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.solver.season.Replan;
import org.junit.jupiter.api.Test;

class ChartersTest {
    private static final DemandOutlook USUAL = Line.weeks(week -> 480);

    private static Vessel chartered(String name, int days, double usdPerDay) {
        return new Vessel(name, "Small", Vessel.Tenure.CHARTERED, Line.START.plusDays(days), usdPerDay, null);
    }

    /** Today two Smalls sail one loop of a fortnight. From week 4 it is locked on a Large instead. */
    private static Case changingShips(String... settings) {
        return Line.of(settings).toBuilder()
                .currentServices(List.of(new CurrentService("All", "Small", List.of("A", "B", "C", "D"), 2)))
                .lockedServices(List.of(new LockedService("Large", List.of("A", "B", "C", "D"))))
                .build();
    }

    @Test
    void aShipIsHandedBackOnlyAfterItsLastVoyageAndTheOverlapIsCosted() {
        Plan plan =
                Line.replan(changingShips(), Line.weeks(week -> 200), 0, null).plan();

        // The last two voyages begin on days 14 and 21, and each has a cycle of 14 days.
        assertThat(Line.charters(plan))
                .containsExactly(
                        "CHARTER_IN 2 Small on day 0",
                        "REDELIVER 1 Small on day 28",
                        "CHARTER_IN 1 Large on day 28",
                        "REDELIVER 1 Small on day 35");
        assertThat(plan.periods().get(1).design().costs().overlapUsd()).isCloseTo(7 * 5000, within(0.01));
    }

    @Test
    void aShipIsKeptForItsShortestCharter() {
        assertThat(Line.charters(Line.replan(changingShips("min_charter_days", "60"), Line.weeks(week -> 200), 0, null)
                        .plan()))
                .contains("REDELIVER 2 Small on day 60");
    }

    @Test
    void runningChartersCostTheirOwnRatesAndAreReplacedWhenTheyEnd() {
        Case line = Line.of("max_changes", "0").toBuilder()
                .vessels(List.of(chartered("One", 400, 3000), chartered("Two", 100, 4000)))
                .build();

        Plan plan = Line.replan(line, USUAL, 0, null).plan();

        assertThat(Line.charters(plan)).containsExactly("CHARTER_IN 1 Small on day 100");
        assertThat(plan.periods().stream()
                        .mapToDouble(period -> period.design().costs().charterInUsd())
                        .sum())
                .isCloseTo(182 * 3000 + 100 * 4000 + 82 * 5000, within(0.01));
    }

    @Test
    void aRunningCharterIsPaidWhetherOrNotItSails() {
        DemandOutlook light = Line.weeks(week -> 200);
        Case free = Line.of();
        Case bound = free.toBuilder()
                .vessels(List.of(chartered("One", 400, 5000), chartered("Two", 400, 5000)))
                .build();

        double freeUsd = Line.replan(free, light, 0, null).explanation().savingUsd();
        double boundUsd = Line.replan(bound, light, 0, null).explanation().savingUsd();

        assertThat(freeUsd - boundUsd).as("one Small for 22 weeks").isCloseTo(22 * 7 * 5000, within(0.01));
    }

    @Test
    void noAdviceIsDatedInThePast() {
        Plan plan = Line.replan(Line.of("charter_notice_days", "45"), Line.weeks(week -> 900), 17, null)
                .plan();

        assertThat(plan.charterDecisions()).isNotEmpty().allSatisfy(decision -> {
            assertThat(decision.effectiveDate()).isAfterOrEqualTo(Line.START.plusDays(17));
            assertThat(decision.noticeDate()).isAfterOrEqualTo(Line.START.plusDays(17));
        });
        assertThat(plan.proposal().changes())
                .isNotEmpty()
                .allMatch(change -> !change.from().isBefore(Line.START.plusDays(17 + 45)));
    }

    @Test
    void aShipThatCannotBeHadIsReplacedOnOneService() {
        Plan inForce = Line.replan(Line.of(), USUAL, 0, null).plan();
        CharterCommitment declined =
                new CharterCommitment("Small", Line.START.plusWeeks(2), Line.START.plusYears(1), 0, 1, 0, null);

        Plan plan = Line.replan(Line.of(), USUAL, 7, inForce, declined).plan();

        assertThat(plan.proposal().changes().get(0).forced()).isTrue();
        assertThat(Line.networkIn(plan, 1)).isEqualTo(Line.networkIn(inForce, 1));
        assertThat(Line.networkIn(plan, 2).stream().filter(Line.networkIn(inForce, 2)::contains))
                .hasSize(1);
        assertThat(plan.periodOn(Line.START.plusWeeks(2))
                        .orElseThrow()
                        .design()
                        .fleetOf("Small")
                        .orElseThrow()
                        .deployed())
                .isEqualTo(1);
    }

    /** Half a year of random lines and forecasts, with every proposal approved. */
    @Test
    void throughManyReplansTheShipsAreThereAndTheNoticeIsKept() {
        int revisions = 0;
        for (int seed = 0; seed < 25; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Case line = randomLine(random);
            Plan inForce = null;
            for (int day = 0; day < 140; day += random.nextInt(5, 30)) {
                double level = random.nextDouble(150, 1000);
                DemandOutlook outlook = Line.weeks((terminal, week) ->
                        level * (1 + 0.3 * Math.sin(terminal.hashCode() * level + week / 8.0)));
                Replan answer = Line.replan(line, outlook, day, inForce);
                String label = "seed " + seed + ", day " + day + ": " + answer.explanation();
                for (int week = 0; inForce != null && 7 * week < day + 28; week++) {
                    assertThat(Line.networkIn(answer.plan(), week)).as(label).isEqualTo(Line.networkIn(inForce, week));
                }
                assertThat(inForce == null
                                || answer.needed()
                                        == !answer.plan().proposal().changes().isEmpty())
                        .as(label)
                        .isTrue();
                assertThat(answer.repriced()).as(label).isFalse();
                revisions += inForce != null && answer.needed() ? 1 : 0;
                inForce = answer.needed() ? answer.plan() : inForce;
                assertShipsForEveryVoyage(line, inForce, label);
                assertThat(inForce.periods().stream()
                                .flatMap(period -> period.weekCosts().stream())
                                .count())
                        .as(label)
                        .isEqualTo(Line.WEEKS);
            }
        }
        assertThat(revisions).isGreaterThan(25);
    }

    private static Case randomLine(SplittableRandom random) {
        Case line = Line.of(
                "min_charter_days",
                random.nextBoolean() ? "0" : "50",
                "charter_notice_days",
                random.nextBoolean() ? "0" : "20",
                "frequency_days",
                random.nextInt(4) == 0 ? "3.5" : "7",
                "approval",
                random.nextBoolean() ? "manual" : "automatic",
                "max_hub_calls",
                random.nextInt(4) == 0 ? "2" : "1");
        List<CurrentService> today = line.currentServices().stream()
                .map(service -> new CurrentService(service.service(), service.shipType(), service.calls(), null))
                .toList();
        return line.toBuilder()
                .ships(line.ships().stream()
                        .map(ship -> ship.withOwned(random.nextInt(3)))
                        .toList())
                .currentServices(random.nextBoolean() ? today : List.of())
                .vessels(random.nextBoolean() ? List.of(chartered("One", random.nextInt(200), 4000)) : List.of())
                .build();
    }

    /** Counts the voyages under way at the start of each day, apart from the planner's own count. */
    private static void assertShipsForEveryVoyage(Case line, Plan plan, String label) {
        for (ShipType ship : line.ships()) {
            int[] atSea = new int[7 * Line.WEEKS];
            for (Period period : plan.periods()) {
                for (Service service : period.design().services()) {
                    double first = ChronoUnit.DAYS.between(Line.START, period.start());
                    for (double start = first;
                            service.shipType().equals(ship.shipType()) && start < first + 7 * period.weeks();
                            start += service.frequencyDays()) {
                        for (int day = (int) Math.ceil(start);
                                day < Math.min(atSea.length, start + service.voyageHours() / 24);
                                day++) {
                            atSea[day]++;
                        }
                    }
                }
            }
            for (int day = 0; day < atSea.length; day++) {
                LocalDate date = Line.START.plusDays(day);
                long running = line.vessels().stream()
                        .filter(vessel -> vessel.shipType().equals(ship.shipType()) && vessel.heldOn(date))
                        .count();
                int net = plan.charterDecisions().stream()
                        .filter(decision -> decision.shipType().equals(ship.shipType())
                                && !decision.effectiveDate().isAfter(date))
                        .mapToInt(decision ->
                                CharterSchedule.Side.IN.change(decision) - CharterSchedule.Side.OUT.change(decision))
                        .sum();
                int deployed = plan.periodOn(date)
                        .orElseThrow()
                        .design()
                        .fleetOf(ship.shipType())
                        .orElseThrow()
                        .deployed();
                assertThat(ship.owned() + running + net)
                        .as("%s on day %d; %s", ship.shipType(), day, label)
                        .isGreaterThanOrEqualTo(Math.max(atSea[day], deployed));
            }
        }
    }

    @Test
    void noShipIsHiredSoShortlyBeforeARefusalThatItsCharterWouldBeTooShort() {
        CharterCommitment declined =
                new CharterCommitment("Large", Line.START.plusDays(70), Line.START.plusYears(1), 0, 0, 0, null);

        Plan plan = Line.replan(Line.of("min_charter_days", "60"), Line.weeks(week -> 900), 0, null, declined)
                .plan();

        assertThat(Line.charters(plan)).isNotEmpty().noneMatch(decision -> decision.contains("Large"));
    }
}
