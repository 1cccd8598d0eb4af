package org.feedernet.model.costing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.feedernet.model.SmallCase.calling;
import static org.feedernet.model.SmallCase.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.feedernet.model.SmallCase;
import org.feedernet.model.cases.CallRule;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.FreightRate;
import org.feedernet.model.cases.LegRule;
import org.feedernet.model.cases.LockedService;
import org.feedernet.model.cases.Passage;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.costing.Violation.Rule;
import org.feedernet.model.design.DeclinedCargo;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Leg;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;
import org.feedernet.model.design.Share;
import org.junit.jupiter.api.Test;

class RealPortsTest {
    @Test
    void shipsSailAsSlowlyAsTheirCycleAllows() {
        // 168 - 70 - 10 = 88 h for 450 miles; fuel per mile falls with the square of speed.
        Design design = evaluate(SmallCase.of("min_speed_factor", "0.5"), calling("A", "B"))
                .design();

        assertThat(design.services().get(0).speedKnots()).isCloseTo(450.0 / 88, within(1e-9));
        assertThat(design.costs().seaFuelUsd()).isCloseTo(22_500 * Math.pow(45.0 / 88, 2), within(1e-6));
    }

    @Test
    void anotherShipIsAddedWhereTheFuelItSavesPaysForIt() {
        assertThat(evaluate(SmallCase.of("min_speed_factor", "0.2", "fuel_price_factor", "100"), calling("A", "B"))
                        .design()
                        .services()
                        .get(0)
                        .ships())
                .isEqualTo(2);
    }

    @Test
    void transitLimitSetsTheSpeedOrRejectsTheService() {
        // B's imports sail 250 miles and wait 16 h at A.
        assertThat(evaluate(withTerminalB(SmallCase.of("min_speed_factor", "0.5"), null, 2.0), calling("A", "B"))
                        .design()
                        .services()
                        .get(0)
                        .speedKnots())
                .isCloseTo(250.0 / 32, within(1e-9));
        assertThat(evaluate(withTerminalB(SmallCase.of(), null, 1.5), calling("A", "B"))
                        .violations())
                .singleElement()
                .asString()
                .contains("transit to B takes 41.0 hours");
    }

    @Test
    void aShipTooDeepForATerminalIsRejected() {
        assertThat(evaluate(withTerminalB(SmallCase.of(), 8.5, null), calling("A", "B"))
                        .violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.DRAFT);
    }

    @Test
    void carbonIsPricedWholeInsideTheUnionAndHalfAcrossItsBorder() {
        // At sea 10 t at a half, 15 whole, 20 at a half; 36 h in the two EU ports.
        Design design = evaluate(SmallCase.of("carbon_usd_per_ton", "100"), calling("A", "B"))
                .design();

        assertThat(design.costs().carbonUsd()).isCloseTo(100 * (30 * 3.114 + 3.6 * 3.206), within(1e-6));
        assertThat(design.co2Tons()).isCloseTo(45 * 3.114 + 7 * 3.206, within(1e-9));
    }

    @Test
    void legsAndPassagesAddFeesAndWaiting() {
        Case straits = SmallCase.of().toBuilder()
                .distances(List.of(SmallCase.miles("Hub", "A", 100), new Distance("Hub", "B", 200, List.of("Strait"))))
                .passages(
                        List.of(new Passage("strait", null, 9, 9, null), new Passage("strait", "Small", 700, 5, null)))
                .legs(List.of(new LegRule("A", "Hub", null, false, 30, 1)))
                .build();

        Design design = evaluate(straits, calling("A"), calling("B")).design();

        assertThat(design.costs().passageFeesUsd()).isEqualTo(2 * 700 + 2 * 30);
        assertThat(design.services()).extracting(Service::portHours).containsExactly(34.0, 50.0);
        assertThat(evaluate(straits.withSettings(Map.of("closed_passages", "strait")), calling("A"), calling("B"))
                        .violations())
                .extracting(Violation::rule)
                .containsOnly(Rule.LEG);
    }

    @Test
    void aShipTypesOwnCallFiguresWinOneByOne() {
        Case ruled = SmallCase.of().toBuilder()
                .portCalls(
                        List.of(new CallRule("A", null, 100.0, 5.0, null), new CallRule("A", "Small", null, 1.0, 77.0)))
                .build();

        assertThat(new Tariffs(ruled).call(ruled.ships().get(0), "A"))
                .extracting(CallTerms::fixedHours, CallTerms::hoursPerTeu, CallTerms::callUsd)
                .containsExactly(1.0, 0.01, 77.0);
    }

    @Test
    void aFurtherHubCallEmptiesTheShip() {
        Evaluation evaluation = evaluate(SmallCase.of("max_hub_calls", "2"), calling("B", "Hub", "A"));

        assertThat(evaluation.violations()).isEmpty();
        assertThat(evaluation.design().services().get(0).legs())
                .extracting(Leg::loadTeu)
                .containsExactly(200.0, 700.0, 600.0, 100.0);
        assertThat(evaluation.design().costs().portCallsUsd()).isEqualTo(40_000);
        assertThat(evaluate(SmallCase.of(), calling("B", "Hub", "A")).violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.HUB);
    }

    @Test
    void splittingWhenNeededIsOnlyForCargoThatNoShipHolds() {
        Rotation half = new Rotation("Small", List.of("B"), null, List.of(new Share(0.5, 0.5)));

        assertThat(evaluate(SmallCase.of("split_cargo", "allowed"), calling("A"), half, half)
                        .feasible())
                .isTrue();
        assertThat(evaluate(SmallCase.of("split_cargo", "when-needed"), calling("A"), half, half)
                        .feasible())
                .isFalse();
        assertThat(evaluate(
                                SmallCase.of("split_cargo", "when-needed", "demand_factor", "1.5"),
                                calling("A"),
                                half,
                                half)
                        .feasible())
                .isTrue();
    }

    @Test
    void declinedCargoLosesItsRevenueAndPaysItsPenalty() {
        Case rated = SmallCase.of().toBuilder()
                .freightRates(List.of(new FreightRate("A", 100, 50, 0), new FreightRate("B", 10, 20, 5)))
                .build();

        Evaluation evaluation = evaluate(rated, calling("A"));

        assertThat(evaluation.violations()).isEmpty();
        assertThat(evaluation.design().declined()).containsExactly(new DeclinedCargo("B", 200, 700));
        // Revenue 65,000, less fuel 13,200, calls 20,000, the ship 63,000 and the penalty 4,500.
        assertThat(evaluation.design().weeklyProfitUsd()).isCloseTo(-35_700, within(1e-6));
    }

    @Test
    void aLockedServiceMustBeSailed() {
        Case locked = SmallCase.of().toBuilder()
                .lockedServices(List.of(new LockedService("Small", List.of("A"))))
                .build();

        assertThat(evaluate(locked, calling("A"), calling("B")).feasible()).isTrue();
        assertThat(evaluate(locked, calling("A", "B")).violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.LOCK);
    }

    private static Case withTerminalB(Case base, Double draftMeters, Double maxTransitDays) {
        List<Terminal> terminals = new ArrayList<>(base.terminals());
        terminals.set(2, new Terminal("B", "B", 50, null, draftMeters, maxTransitDays, 0));
        return base.toBuilder().terminals(terminals).build();
    }
}
