package org.feedernet.model.costing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.feedernet.model.SmallCase.calling;
import static org.feedernet.model.SmallCase.evaluate;

import java.util.List;
import org.feedernet.model.SmallCase;
import org.feedernet.model.cases.Case;
import org.feedernet.model.costing.Violation.Rule;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Activity;
import org.feedernet.model.design.Costs;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Leg;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;
import org.feedernet.model.fleet.FleetTerms;
import org.feedernet.model.fleet.FleetUse;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
    @Test
    void costIsFuelCallsAndShips() {
        // 450 miles take 45 h. 1,600 TEU are handled twice at 50 an hour, with three set-ups: 70 h.
        Evaluation evaluation = evaluate(SmallCase.of(), calling("A", "B"));

        assertThat(evaluation.violations()).isEmpty();
        Costs costs = evaluation.design().costs();
        assertThat(costs.seaFuelUsd()).isCloseTo(22_500, within(1e-6));
        assertThat(costs.portFuelUsd()).isCloseTo(7_000, within(1e-6));
        assertThat(costs.portCallsUsd()).isEqualTo(30_000);
        assertThat(evaluation.design().totalCostUsd()).isCloseTo(59_500 + 7 * 9_000, within(1e-6));
        assertThat(evaluation.design().services().get(0).legs())
                .extracting(Leg::loadTeu)
                .containsExactly(800.0, 300.0, 800.0);
    }

    @Test
    void timetableFillsTheCycle() {
        List<Activity> timetable = evaluate(SmallCase.of(), calling("A", "B"))
                .design()
                .services()
                .get(0)
                .timetable();

        assertThat(timetable)
                .extracting(activity -> activity.kind() + " " + Math.round(activity.endHour()))
                .containsExactly(
                        "LOADING 18",
                        "SAILING 28",
                        "CALL 44",
                        "SAILING 59",
                        "CALL 79",
                        "SAILING 99",
                        "DISCHARGING 115",
                        "LAY_UP 125",
                        "IDLE 168");
    }

    @Test
    void overloadAfterFirstCallIsRejected() {
        assertThat(evaluate(SmallCase.of(), calling("B", "A")).violations())
                .singleElement()
                .asString()
                .contains("1,300.0 TEU on board after B");
    }

    @Test
    void everyBrokenRuleIsListed() {
        Case tight = SmallCase.of("max_voyage_days", "1").toBuilder()
                .ships(List.of(SmallCase.ship(0, 1)))
                .build();

        assertThat(evaluate(tight, calling("A"), calling("A"), calling("Hubb")).violations())
                .extracting(Violation::rule)
                .containsOnly(Rule.FORM, Rule.VOYAGE_LIMIT, Rule.SPLIT, Rule.COVERAGE, Rule.CHARTER_LIMIT);
    }

    @Test
    void spareOwnedShipsAreCharteredOutAndStillCostTheirOwning() {
        Design design = evaluate(
                        SmallCase.of().toBuilder()
                                .ships(List.of(SmallCase.ship(3, 0)))
                                .build(),
                        calling("A", "B"))
                .design();

        assertThat(design.fleet()).containsExactly(new FleetUse("Small", 1, 3, 0, 2, 0, 5000, 3000));
        assertThat(design.totalCostUsd()).isCloseTo(59_500 + 7 * (4_000 + 3 * 2_000 - 2 * 3_000), within(1e-6));
    }

    @Test
    void committedChartersArePaidEvenWhenIdle() {
        DesignProblem problem =
                DesignProblem.of(SmallCase.of()).withFleet(List.of(new FleetTerms("Small", 0, 3, null, 0, null)));

        Design design =
                new Evaluator(problem).evaluate(List.of(calling("A", "B"))).design();

        assertThat(design.fleet().get(0).idle()).isEqualTo(2);
        assertThat(design.costs().charterInUsd()).isEqualTo(3 * 7 * 5_000);
    }

    @Test
    void halfWeeklySailingsCarryHalfTheCargoAndMayNeedMoreShips() {
        // 45 h at sea, 38 in port and 10 laid up are over the 84 between sailings.
        Service service = evaluate(SmallCase.of("frequency_days", "3.5"), calling("A", "B"))
                .design()
                .services()
                .get(0);

        assertThat(service.peakLoadTeu()).isEqualTo(400);
        assertThat(service.ships()).isEqualTo(2);
    }

    @Test
    void tooFewShipsBreakTheCycle() {
        assertThat(evaluate(SmallCase.of("frequency_days", "3.5"), new Rotation("Small", List.of("A", "B"), 1, null))
                        .violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.CYCLE);
    }

    @Test
    void aGivenReturnDistanceReplacesTheOutwardOne() {
        Case oneWay = SmallCase.of().toBuilder()
                .distances(List.of(SmallCase.miles("A", "Hub", 130), SmallCase.miles("Hub", "A", 100)))
                .build();

        assertThat(evaluate(oneWay, calling("A")).design().services().get(0).nauticalMiles())
                .isEqualTo(230);
    }

    @Test
    void onlyAlteredServicesPayTheChangeCost() {
        DesignProblem problem = DesignProblem.of(SmallCase.of("change_cost_usd", "1000"))
                .withNetworksBefore(List.of(List.of(calling("A"), calling("B", "C"))));

        assertThat(new Evaluator(problem)
                        .evaluate(List.of(calling("A"), calling("B")))
                        .design()
                        .costs()
                        .changeUsd())
                .isEqualTo(1000);
    }

    @Test
    void aServiceMustFitItsShareOfSimulatedWeeks() {
        for (String level : List.of("0.75", "0.8")) {
            DesignProblem problem = DesignProblem.of(SmallCase.of("service_level", level));
            Demand usual = problem.demand();
            Evaluator evaluator = new Evaluator(
                    problem.withSimulatedWeeks(List.of(usual, usual, usual, usual.times(terminal -> 1.3))));

            assertThat(evaluator.evaluate(List.of(calling("A", "B"))).feasible())
                    .isEqualTo(level.equals("0.75"));
        }
    }

    @Test
    void shuttlesCarryTheSecondHubsCargo() {
        Case twoHubs = SmallCase.of("second_hub", "C", "second_hub_regions", "East", "shuttle_frequency_days", "14");

        Evaluation evaluation = evaluate(twoHubs, calling("A"), calling("B"));

        assertThat(evaluation.violations()).isEmpty();
        assertThat(evaluation.design().services())
                .extracting(Service::hub, Service::shuttle, Service::peakLoadTeu)
                .containsExactly(
                        tuple("Hub", false, 600.0),
                        tuple("C", false, 700.0),
                        tuple("Hub", true, 700.0),
                        tuple("Hub", true, 700.0));
        assertThat(evaluate(twoHubs, evaluation.design().rotations().toArray(Rotation[]::new)))
                .isEqualTo(evaluation);
        assertThat(evaluate(twoHubs, calling("A", "B")).violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.HUB);
    }
}
