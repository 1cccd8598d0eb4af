package org.feedernet.model.costing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.feedernet.model.SmallCase;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.IceClass;
import org.feedernet.model.cases.IceSeason;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.PortBuilder;
import org.feedernet.model.cases.ShipTypeBuilder;
import org.feedernet.model.cases.TerminalBuilder;
import org.feedernet.model.costing.Violation.Rule;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.LimitUse;
import org.feedernet.model.design.Ride;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;
import org.feedernet.model.lanes.CargoPath;
import org.feedernet.model.lanes.LaneEvaluator;
import org.feedernet.model.lanes.LaneNetwork;
import org.feedernet.model.lanes.LaneProblem;
import org.feedernet.model.lanes.LaneRotation;
import org.junit.jupiter.api.Test;

/** A Small has 1,000 slots. A has 600 TEU of imports and 100 of exports, B 200 and 700. */
class LoadLimitsTest {
    private static final Rotation A_THEN_B = SmallCase.calling("A", "B");

    private static Case line(
            UnaryOperator<ShipTypeBuilder> ship, UnaryOperator<TerminalBuilder> atB, String... settings) {
        Case plain = SmallCase.of(settings);
        return plain.toBuilder()
                .ships(List.of(ship.apply(plain.ships().get(0).toBuilder()).build()))
                .terminals(plain.terminals().stream()
                        .map(row -> row.terminal().equals("B")
                                ? atB.apply(row.toBuilder()).build()
                                : row)
                        .toList())
                .build();
    }

    private static Case withPortB(Case line, UnaryOperator<PortBuilder> port) {
        return line.toBuilder()
                .ports(line.ports().stream()
                        .map(row -> row.port().equals("B")
                                ? port.apply(row.toBuilder()).build()
                                : row)
                        .toList())
                .build();
    }

    @Test
    void heavyExportsFillAShipBeforeItsSlotsDo() {
        Case line = line(
                ship -> ship.deadweightTons(15_500.0).storesTons(1500.0),
                b -> b.exportTonsPerTeu(20.0),
                "tons_per_teu",
                "10");
        Evaluation evaluation = SmallCase.evaluate(line, A_THEN_B);

        assertThat(evaluation.violations())
                .containsExactly(new Violation(
                        Rule.CAPACITY,
                        1,
                        "15,000.0 t on board after B, over the deadweight for cargo of a Small (14,000 t)"));
        assertThat(evaluation.design().services().get(0).bindingLimit()).isEqualTo("deadweight");
        assertThat(evaluation.design().services().get(0).limits())
                .extracting(LimitUse::limit, LimitUse::peak, LimitUse::after)
                .containsExactly(tuple("slots", 800.0, "Hub"), tuple("deadweight", 15_000.0, "B"));
    }

    @Test
    void aShipThatIsFullInBothIsSaidToBeOutOfDeadweight() {
        Case line = line(
                ship -> ship.deadweightTons(10_000.0), b -> b, "tons_per_teu", "10", "overflow_usd_per_teu", "400");

        assertThat(SmallCase.evaluate(line, SmallCase.calling("B", "A"))
                        .design()
                        .services()
                        .get(0)
                        .bindingLimit())
                .isEqualTo("deadweight");
    }

    @Test
    void emptyBoxesAreLight() {
        Case line = line(
                ship -> ship.deadweightTons(14_000.0),
                b -> b.exportTonsPerTeu(20.0).exportEmptyShare(0.5),
                "tons_per_teu",
                "10");

        assertThat(SmallCase.evaluate(line, A_THEN_B)
                        .design()
                        .services()
                        .get(0)
                        .limits()
                        .get(1)
                        .peak())
                .isCloseTo(100 * 10 + 350 * 20 + 350 * 2, within(1e-6));
    }

    @Test
    void aShipShortOfPlugsLeavesOnlyReefers() {
        // 140 TEU of reefers are 70 boxes, 20 more than the plugs.
        Case line = line(ship -> ship.reeferPlugs(50), b -> b.exportReeferShare(0.2));
        Design priced = SmallCase.evaluate(line.withSettings(Map.of("overflow_usd_per_teu", "400")), A_THEN_B)
                .design();

        assertThat(SmallCase.evaluate(line, A_THEN_B).violations())
                .extracting(Violation::message)
                .containsExactly("70.0 reefers on board after B, over the reefer plugs of a Small (50 reefers)");
        assertThat(priced.overflowTeu()).isCloseTo(40, within(1e-6));
        assertThat(priced.overflow().get(0).reason()).contains("reefer plugs");
    }

    @Test
    void aShipShortOfDeadweightLeavesItsHeaviestCargo() {
        Case line = line(
                ship -> ship.deadweightTons(14_000.0),
                b -> b.exportTonsPerTeu(20.0),
                "tons_per_teu",
                "10",
                "overflow_usd_per_teu",
                "400");
        Evaluation evaluation = SmallCase.evaluate(line, A_THEN_B);

        assertThat(evaluation.violations()).isEmpty();
        assertThat(evaluation.design().overflowTeu()).isCloseTo(1000 / 20.0, within(1e-6));
    }

    @Test
    void emptyBoxesWaitFirstAndAtTheirOwnPrice() {
        // Called first, B has 300 TEU of exports too many, and 175 of its exports are empty.
        Case line = line(
                ship -> ship,
                b -> b.exportEmptyShare(0.25),
                "overflow_usd_per_teu",
                "400",
                "empty_overflow_usd_per_teu",
                "30");

        assertThat(SmallCase.evaluate(line, SmallCase.calling("B", "A"))
                        .design()
                        .costs()
                        .overflowUsd())
                .isCloseTo(175 * 30 + 125 * 400, within(1e-6));
        assertThat(SmallCase.evaluate(line, SmallCase.calling("A"))
                        .design()
                        .costs()
                        .overflowUsd())
                .isCloseTo(175 * 30 + 725 * 400, within(1e-6));
    }

    @Test
    void heavyCargoBehindASecondHubTakesMoreShuttles() {
        Case line = line(
                ship -> ship.deadweightTons(10_000.0),
                b -> b.exportTonsPerTeu(20.0),
                "second_hub",
                "C",
                "second_hub_regions",
                "East");

        assertThat(SmallCase.evaluate(line, SmallCase.calling("A"), SmallCase.calling("B"))
                        .design()
                        .services())
                .filteredOn(Service::shuttle)
                .hasSize(2);
    }

    @Test
    void aPortTakesNoShipOverItsLength() {
        Case line = withPortB(line(ship -> ship.lengthMeters(170.0), b -> b), port -> port.maxLengthMeters(150.0));

        assertThat(SmallCase.evaluate(line, A_THEN_B).violations())
                .containsExactly(new Violation(
                        Rule.LENGTH, 1, "a Small is 170.0 m long, over the length limit of 150.0 m at B"));
    }

    @Test
    void anIceClassIsRequiredOfADesignThatSailsInItsMonths() {
        Case line = withPortB(
                line(ship -> ship.iceClass(IceClass.IC), b -> b),
                port -> port.iceClass(IceClass.IA).iceMonths(List.of(1, 2)));
        Tariffs ofTheSeason = new Tariffs(line);
        Case autumn = IceSeason.during(line, LocalDate.of(2026, 10, 2), 91);
        Case intoJanuary = IceSeason.during(line, LocalDate.of(2026, 10, 3), 91);

        assertThat(SmallCase.evaluate(line, A_THEN_B).violations())
                .containsExactly(new Violation(
                        Rule.ICE_CLASS, 1, "a Small has ice class IC, and B requires IA in January, February"));
        assertThat(SmallCase.evaluate(line.withSettings(Map.of("season_start", "2026-06-01")), A_THEN_B)
                        .violations())
                .isEmpty();
        assertThat(new Evaluator(DesignProblem.of(autumn), ofTheSeason).check(A_THEN_B))
                .isEmpty();
        assertThat(new Evaluator(DesignProblem.of(intoJanuary), ofTheSeason).check(A_THEN_B))
                .extracting(Violation::rule)
                .containsExactly(Rule.ICE_CLASS);
    }

    @Test
    void aLanesWeightIsOnBoardPastTheEndOfTheRotation() {
        Lane steel = Lane.builder(List.of("B"), List.of("A"))
                .teuPerWeek(500)
                .tonsPerTeu(22.0)
                .build();
        Lane empties = Lane.builder(List.of("Hub"), List.of("B"))
                .teuPerWeek(300)
                .empty(true)
                .build();
        Case line = line(ship -> ship.deadweightTons(11_500.0), b -> b).toBuilder()
                .demand(List.of())
                .lanes(List.of(steel, empties))
                .build();
        LaneNetwork network = new LaneNetwork(
                List.of(LaneRotation.of("Small", List.of("Hub", "A", "B"))),
                List.of(
                        new CargoPath(1, 500, List.of(new Ride(1, 3, 2))),
                        new CargoPath(2, 300, List.of(new Ride(1, 1, 3)))));

        assertThat(new LaneEvaluator(LaneProblem.of(line)).evaluate(network).violations())
                .extracting(Violation::message)
                .containsExactly("11,600.0 t on board after Hub, over the deadweight for cargo of a Small (11,500 t)");
    }
}
