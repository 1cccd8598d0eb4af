package org.feedernet.solver.season;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.feedernet.solver.season.SmallLine.OPTIONS;
import static org.feedernet.solver.season.SmallLine.START;
import static org.feedernet.solver.season.SmallLine.charteredIn;
import static org.feedernet.solver.season.SmallLine.levels;
import static org.feedernet.solver.season.SmallLine.plan;
import static org.feedernet.solver.season.SmallLine.random;
import static org.feedernet.solver.season.SmallLine.ship;
import static org.feedernet.solver.season.SmallLine.table;
import static org.feedernet.solver.season.SmallLine.week;
import static org.feedernet.solver.season.SmallLine.withShips;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.LegRule;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.SailedWeek;
import org.feedernet.model.plan.Season;
import org.junit.jupiter.api.Test;

class ReplannerTest {
    private static final DemandOutlook HIGH = flat(700, 8);
    private static final DemandOutlook LOW = flat(100, 8);

    private final Case line = withShips(SmallLine.of(), ship("Small", 1000, 3000, 0, null));

    private static DemandOutlook flat(double teu, int weeks) {
        return levels(DoubleStream.generate(() -> teu).limit(weeks).toArray());
    }

    private static Replan replan(Case feederCase, DemandOutlook outlook, int day, Plan inForce) {
        return Replanner.replan(new PlanRequest(feederCase, outlook, START.plusDays(day), inForce, List.of()), OPTIONS);
    }

    private Case with(String setting, String value) {
        return line.withSettings(Map.of(setting, value));
    }

    @Test
    void aFirstPlanIsAlwaysNeeded() {
        Replan first = Replanner.replan(PlanRequest.of(line, LOW), OPTIONS);

        assertThat(first.needed()).isTrue();
        assertThat(first.explanation().changes()).contains("From 2030-01-07: 1 service on 1 ship for 4 weeks.");
    }

    @Test
    void aFirstPlanLateInTheSeasonStillCoversAllOfIt() {
        Plan plan = Replanner.replan(new PlanRequest(line, LOW, START.plusWeeks(6), null, List.of()), OPTIONS)
                .plan();

        assertThat(plan.totalCostUsd()).isCloseTo(plan(line, LOW).totalCostUsd(), within(0.01));
    }

    @Test
    void theClockAloneNeverCallsForAPlanOrASolve() {
        for (String rule : List.of("peak-week", "low-week", "average", "terminal-peak", "service-level")) {
            Case ruled = SmallLine.of("demand_rule", rule, "service_level", "0.75", "min_saving_percent", "0");
            DesignCache cache = new DesignCache();
            Plan inForce = SeasonPlanner.plan(PlanRequest.of(ruled, random(3)), OPTIONS, cache);
            int solves = cache.solveCount();
            for (int day = 0; day < 63; day += 3) {
                Replan answer = Replanner.replan(
                        new PlanRequest(ruled, random(3), START.plusDays(day), inForce, List.of()), OPTIONS, cache);

                assertThat(answer.needed() || answer.repriced())
                        .as("%s on day %d", rule, day)
                        .isFalse();
                assertThat(answer.plan().totalCostUsd()).isCloseTo(inForce.totalCostUsd(), within(0.01));
            }
            assertThat(cache.solveCount()).isEqualTo(solves);
        }
    }

    @Test
    void noiseMakesNoPlanWhileTheNetworkFits() {
        Plan inForce = plan(line, HIGH);
        SplittableRandom random = new SplittableRandom(1);
        for (int draw = 0; draw < 10; draw++) {
            DemandOutlook noisy =
                    table(Stream.generate(() -> week(random.doubles(8, 686, 714).toArray()))
                            .limit(8)
                            .toList());

            assertThat(replan(line, noisy, 5 * draw, inForce).needed()).isFalse();
        }
    }

    @Test
    void aSavingIsProposedOnlyAboveTheThreshold() {
        Plan inForce = plan(line, HIGH);

        Replan proposed = replan(line, LOW, 0, inForce);
        Replan kept = replan(with("min_saving_percent", "90"), LOW, 0, inForce);

        assertThat(proposed.needed()).isTrue();
        assertThat(proposed.plan().totalCostUsd()).isCloseTo(plan(line, LOW).totalCostUsd(), within(0.01));
        assertThat(proposed.explanation().savingUsd())
                .isCloseTo(kept.plan().totalCostUsd() - proposed.plan().totalCostUsd(), within(0.01));
        assertThat(proposed.explanation().changes().get(0))
                .contains("adds 1 service", "drops 4 services", "deploys 1 Small instead of 4");
        assertThat(kept.needed()).isFalse();
        assertThat(kept.explanation().reason()).contains("less than min_saving_percent");
    }

    @Test
    void aNetworkThatNoLongerCarriesTheForecastIsReplacedRegardless() {
        Case stubborn = line.withSettings(
                Map.of("min_saving_percent", "100", "freeze_weeks", "8", "charter_notice_days", "90"));

        Replan answer = replan(stubborn, HIGH, 0, plan(line, LOW));

        assertThat(answer.needed()).isTrue();
        // One ship takes 1,000 of 2,800 TEU each way, for eight weeks.
        assertThat(answer.explanation().reason()).contains("no longer fits", "28,800 TEU");
        assertThat(charteredIn(answer.plan())).containsExactly(4, 4);
        assertThat(answer.plan().periods().get(0).design().notes())
                .anyMatch(note -> note.contains("charter_notice_days"));
    }

    @Test
    void endedPeriodsStayAndOneUnderWayKeepsItsStart() {
        Plan inForce = plan(line, LOW);

        Plan plan = replan(line, HIGH, 40, inForce).plan();

        assertThat(plan.charterDecisions())
                .extracting(CharterDecision::ships, CharterDecision::effectiveDate)
                .containsExactly(tuple(1, START), tuple(3, START.plusDays(40)));
        assertThat(plan.periods().get(0)).isSameAs(inForce.periods().get(0));
        assertThat(plan.periods().get(1).start()).isEqualTo(START.plusWeeks(4));
        assertThat(plan.periods().get(1).performance().weeks())
                .extracting(SailedWeek::carriedTeu)
                .containsExactly(800.0, 5600.0, 5600.0, 5600.0);
        assertThat(plan.totalCostUsd())
                .isCloseTo((inForce.totalCostUsd() + plan(line, HIGH).totalCostUsd()) / 2, within(0.01));
    }

    @Test
    void aPeriodUnderWayOrFrozenIsLeftAloneWhileItFits() {
        Plan inForce = plan(line, HIGH);

        Plan underWay = replan(line, LOW, 10, inForce).plan();

        assertThat(underWay.periods().get(0).design())
                .isEqualTo(inForce.periods().get(0).design());
        assertThat(charteredIn(underWay)).containsExactly(4, 1);
        assertThat(charteredIn(
                        replan(with("freeze_weeks", "2"), LOW, 0, inForce).plan()))
                .containsExactly(4, 1);
        assertThat(replan(with("freeze_weeks", "3"), LOW, 10, inForce).needed()).isFalse();
    }

    @Test
    void chartersInsideTheNoticeStayAsTheyAre() {
        Plan plan = replan(with("charter_notice_days", "14"), LOW, 0, plan(line, HIGH))
                .plan();

        assertThat(charteredIn(plan)).containsExactly(4, 1);
    }

    @Test
    void aChangeCostCanOutweighTheSaving() {
        assertThat(replan(with("change_cost_usd", "5000000"), LOW, 0, plan(line, HIGH))
                        .needed())
                .isFalse();
    }

    @Test
    void aLongerHorizonAddsASeasonAndTheOldOneThenDropsOut() {
        Replan longer = replan(line, flat(100, 16), 28, plan(line, LOW));
        DemandOutlook next = DemandOutlook.certain(
                new WeeklyDemand(START.plusWeeks(8), LOW.expected().terminals()));

        assertThat(longer.needed()).isTrue();
        assertThat(longer.explanation().reason())
                .isEqualTo("The plan extends into the season that starts on 2030-03-04.");
        assertThat(longer.plan().seasons()).extracting(Season::start).containsExactly(START, START.plusWeeks(8));
        assertThat(replan(line, next, 56, longer.plan()).needed()).isFalse();
    }

    @Test
    void newPeriodsCutOnlyWhatHasNotEnded() {
        Plan inForce = plan(with("periods", "2+6"), LOW);

        Replan answer = replan(with("periods", "1+2+3+2"), LOW, 22, inForce);

        assertThat(answer.needed()).isTrue();
        assertThat(answer.plan().periods()).extracting(Period::weeks).containsExactly(2, 4, 2);
        assertThat(replan(with("periods", "1+2+3+2"), LOW, 22, answer.plan()).needed())
                .isFalse();
    }

    @Test
    void aPlanOnceInForceIsKeptUnderEverySetting() {
        for (int seed = 1; seed <= 6; seed++) {
            Case strict = SmallLine.of(
                    "periods",
                    seed % 2 == 0 ? "best-3" : "2+2+2+2",
                    "min_charter_days",
                    "21",
                    "change_cost_usd",
                    "20000",
                    "charter_notice_days",
                    "7",
                    "fleet_rule",
                    seed % 3 == 0 ? "average" : "as-given");
            Plan inForce = plan(strict, random(seed));
            for (int day = 0; day < 56; day += 9) {
                Replan answer = replan(strict, random(seed + day), day, inForce);
                inForce = answer.needed() ? answer.plan() : inForce;

                Replan again = replan(strict, random(seed + day), day, inForce);
                assertThat(again.needed() || again.repriced())
                        .as("seed %d, day %d: %s", seed, day, again.explanation())
                        .isFalse();
            }
        }
    }

    @Test
    void aCommitmentThatTheNetworkBreaksCallsForAPlan() {
        CharterCommitment confirmed =
                new CharterCommitment("Small", START.plusWeeks(4), START.plusWeeks(8), 2, null, 0, null);

        Replan answer =
                Replanner.replan(new PlanRequest(line, LOW, START, plan(line, LOW), List.of(confirmed)), OPTIONS);

        assertThat(answer.needed()).isTrue();
        assertThat(charteredIn(answer.plan())).containsExactly(1, 2);
    }

    @Test
    void newPricesKeepTheNetworkButAreReported() {
        Plan inForce = plan(line, LOW);

        Replan answer = replan(with("ship_price_factor", "2"), LOW, 10, inForce);

        assertThat(answer.needed()).isFalse();
        assertThat(answer.repriced()).isTrue();
        assertThat(answer.plan().totalCostUsd()).isCloseTo(inForce.totalCostUsd() + 56 * 5000, within(0.01));
    }

    @Test
    void aNetworkOfShipsThatAreGoneIsReplaced() {
        Replan answer = replan(withShips(line, ship("Large", 2000, 3000, 0, null)), LOW, 10, plan(line, LOW));

        assertThat(answer.needed()).isTrue();
        assertThat(answer.explanation().savingUsd()).isNull();
    }

    @Test
    void servicesThatWouldStartElsewhereAreANewNetwork() {
        DemandOutlook withoutD = table(Collections.nCopies(8, week(100, 100, 100, 100, 100, 100)));

        Replan answer = replan(with("hub", "D"), withoutD, 0, plan(line, withoutD));

        assertThat(answer.needed()).isTrue();
        assertThat(answer.explanation().toString()).contains("The hubs have changed.");
    }

    @Test
    void aSecondHubThatTheSolverChoseIsKept() {
        Case open = with("second_hub_candidates", "C").toBuilder()
                .legs(Stream.of("Hub", "A", "B")
                        .map(port -> new LegRule(port, "D", null, true, 0, 0))
                        .toList())
                .build();
        Plan inForce = plan(open, LOW);

        Replan answer = replan(open, LOW, 10, inForce);

        assertThat(inForce.periods().get(0).design().services())
                .anyMatch(service -> service.hub().equals("C"));
        assertThat(answer.needed() || answer.repriced()).isFalse();
    }

    @Test
    void aCancelledPlanIsNoPlan() {
        assertThatThrownBy(() -> Replanner.replan(PlanRequest.of(line, LOW), OPTIONS.withCancelled(() -> true)))
                .isInstanceOf(CancellationException.class);
    }
}
