package org.feedernet.model.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.SmallCase;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.LockedService;
import org.feedernet.model.cases.Passage;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.costing.Violation.Rule;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.LaneService;
import org.feedernet.model.design.Ride;
import org.junit.jupiter.api.Test;

/** On the small case: 10 knots, 1 t an hour at sea at 500 USD, 0.1 t in port at 1,000 USD, 50 TEU an hour, for one week. */
class LaneEvaluatorTest {
    private static final LaneRotation WEST = LaneRotation.of("Small", List.of("A", "Hub"));
    private static final LaneRotation EAST = LaneRotation.of("Small", List.of("Hub", "B"));
    private static final List<Ride> RELAY = List.of(new Ride(1, 1, 2), new Ride(2, 1, 2));

    @Test
    void aHubsCargoWrittenAsLanesCostsWhatTheOneHubEvaluatorSays() {
        Case oneHub = SmallCase.of("carbon_usd_per_ton", "80", "min_speed_factor", "0.3", "frequency_days", "3.5");
        Case lanes = oneHub.toBuilder()
                .demand(List.of())
                .lanes(List.of(
                        lane("Hub", "A", 600, null),
                        lane("A", "Hub", 100, null),
                        lane("Hub", "B", 200, null),
                        lane("B", "Hub", 700, null)))
                .build();
        Design expected = SmallCase.evaluate(oneHub, SmallCase.calling("A", "B").withShips(2))
                .design();
        LaneEvaluation found = evaluate(
                lanes,
                List.of(LaneRotation.of("Small", List.of("Hub", "A", "B")).withShips(2)),
                path(1, 600, 1, 2),
                path(2, 100, 2, 1),
                path(3, 200, 1, 3),
                path(4, 700, 3, 1));
        assertThat(found.violations()).isEmpty();
        assertThat(found.design().totalCostUsd()).isCloseTo(expected.totalCostUsd(), within(1e-6));
        assertThat(found.design().co2Tons()).isCloseTo(expected.co2Tons(), within(1e-9));
        assertThat(found.design().services().get(0).speedKnots())
                .isCloseTo(expected.services().get(0).speedKnots(), within(1e-9));
    }

    @Test
    void relayedCargoPaysOneTransshipmentAndIsSharedOutByMiles() {
        LaneDesign design = evaluate(
                        relayCase(null, "port_stay_hours", "10"), List.of(WEST, EAST), new CargoPath(1, 400, RELAY))
                .design();
        // Each service: 63,000 for its ship, 20,000 for calls, 2,000 for port fuel. Sea fuel is 10,000 and 20,000.
        double handling = 400 * (20 + 30 + 20);
        assertThat(design.weeklyProfitUsd())
                .isCloseTo(400 * 900 - 95_000 - 105_000 - handling - 100 * 50, within(1e-6));
        assertThat(design.costs().lostRevenueUsd()).isEqualTo(100 * 900);
        assertThat(design.services().get(0).weeklyProfitUsd())
                .isCloseTo((400 * 900 - handling) / 3 - 95_000, within(1e-6));
        assertThat(design.lanes().get(0).weeklyProfitUsd()).isCloseTo(design.weeklyProfitUsd(), within(1e-6));
        assertThat(design.lanes().get(0).declinedTeuPerWeek()).isEqualTo(100);
        assertThat(design.paths().get(0).terminals()).containsExactly("A", "Hub", "B");
        assertThat(design.paths().get(0).transitDays()).isCloseTo((10 + 48 + 20) / 24.0, within(1e-9));
        assertThat(design.services().get(1).legs().get(0).onBoard()).containsExactly(new LaneService.Aboard(1, 400));
    }

    @Test
    void cargoThatStaysOnBoardThroughTheFirstCallSitsOutTheSpareTime() {
        LaneRotation loop = LaneRotation.of("Small", List.of("Hub", "B", "A"));
        LaneDesign design = evaluate(relayCase(null, "port_stay_hours", "10"), List.of(loop), path(1, 1, 3, 2))
                .design();
        // A whole week, less the call at B, the 15 hours from B to A and the call at A.
        assertThat(design.paths().get(0).transitDays()).isCloseTo((168 - 10 - 15 - 10) / 24.0, within(1e-9));
    }

    @Test
    void eachLimitOnAPathIsARule() {
        List<LaneRotation> services = List.of(WEST, EAST);
        assertThat(messages(relayCase(3.0), services, new CargoPath(1, 400, RELAY)))
                .containsExactly("lane 1, A to B: a path takes 78.0 hours, over the 72.0 that max_transit_days allows");
        assertThat(messages(relayCase(null, "max_transshipments", "0"), services, new CargoPath(1, 400, RELAY)))
                .singleElement()
                .asString()
                .contains("max_transshipments is 0");
        assertThat(messages(relayCase(null), services, new CargoPath(1, 501, RELAY)))
                .singleElement()
                .asString()
                .contains("has only 500.0");
        assertThat(messages(relayCase(null), services, path(1, 5, 1, 2)))
                .containsExactly("path 1 (A to B) ends at Hub");
        assertThat(messages(relayCase(null), services, path(1, 5, 1, 3)))
                .singleElement()
                .asString()
                .contains("not two of its calls");
        assertThat(messages(withLanes(SmallCase.of(), lane("A", "B", 5, null)), services, new CargoPath(1, 5, RELAY)))
                .singleElement()
                .asString()
                .contains("has no transshipment_usd_per_teu");
    }

    @Test
    void eachLimitOnAServiceIsARule() {
        Case feederCase =
                withLanes(SmallCase.of("max_rotation_calls", "2", "max_voyage_days", "5"), lane("A", "B", 4000, null))
                        .toBuilder()
                        .ships(List.of(SmallCase.ship(0, 0)))
                        .lockedServices(List.of(new LockedService("Small", List.of("B", "C"))))
                        .build();
        LaneEvaluation evaluation = evaluate(
                feederCase,
                List.of(LaneRotation.of("Small", List.of("A", "B", "Hub")).withShips(1)),
                path(1, 3500, 1, 2));
        assertThat(evaluation.violations())
                .extracting(Violation::rule)
                .containsExactly(
                        Rule.VOYAGE_LIMIT,
                        Rule.CYCLE,
                        Rule.VOYAGE_LIMIT,
                        Rule.CAPACITY,
                        Rule.CHARTER_LIMIT,
                        Rule.LOCK,
                        Rule.COVERAGE);
    }

    @Test
    void cargoWithoutRevenueIsOverflowWhereThatHasAPrice() {
        LaneEvaluation evaluation =
                evaluate(withLanes(SmallCase.of("overflow_usd_per_teu", "400"), lane("A", "B", 30, null)), List.of());
        assertThat(evaluation.violations()).isEmpty();
        assertThat(evaluation.design().totalCostUsd()).isEqualTo(30 * 400);
        assertThat(evaluation.design().weeklyProfitUsd()).isNull();
    }

    @Test
    void aLegTakesTheShortestOpenWayUnlessItNamesAnother() {
        Case canal = relayCase(null).toBuilder()
                .distances(List.of(
                        new Distance("A", "Hub", 160, List.of()), new Distance("A", "Hub", 100, List.of("Kiel"))))
                .passages(List.of(new Passage("Kiel", null, 700, 0, 9.5)))
                .build();
        LaneDesign mixed = evaluate(
                        canal,
                        List.of(new LaneRotation(null, "Small", WEST.rotation(), null, null, Map.of(1, List.of()))))
                .design();
        assertThat(mixed.services().get(0).legs())
                .extracting(LaneService.Leg::nauticalMiles)
                .containsExactly(100.0, 160.0);
        assertThat(mixed.costs().passageFeesUsd()).isEqualTo(700);
        Case shallow = canal.toBuilder()
                .passages(List.of(new Passage("Kiel", null, 700, 0, 8.5)))
                .build();
        assertThat(evaluate(shallow, List.of(WEST)).design().services().get(0).nauticalMiles())
                .isEqualTo(320);
    }

    @Test
    void aServiceWrittenFromAnotherCallIsNoChange() {
        LaneProblem problem = LaneProblem.of(relayCase(null, "change_cost_usd", "7000"))
                .after(List.of(LaneRotation.of("Small", List.of("Hub", "A")).named("Coaster")));
        LaneDesign design = new LaneEvaluator(problem)
                .evaluate(new LaneNetwork(List.of(WEST, EAST), List.of()))
                .design();
        assertThat(design.costs().changeUsd()).isEqualTo(7000);
        assertThat(design.services().get(0).name()).isEqualTo("Coaster");
    }

    @Test
    void theOneHubEvaluatorRefusesLanes() {
        assertThatThrownBy(() -> SmallCase.evaluate(relayCase(null)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("does not take a case with lanes");
    }

    /** 500 TEU from A to B, which may change ship at the hub. */
    private static Case relayCase(Double maxTransitDays, String... settings) {
        return withLanes(SmallCase.of(settings), new Lane(List.of("A"), List.of("B"), 500, 900.0, 50, maxTransitDays))
                .toBuilder()
                .terminals(Stream.of("Hub", "A", "B", "C")
                        .map(name -> new Terminal(
                                name, name, 50, null, null, null, 20, name.equals("Hub") ? Double.valueOf(30) : null))
                        .toList())
                .build();
    }

    private static Case withLanes(Case feederCase, Lane lane) {
        return feederCase.toBuilder().demand(List.of()).lanes(List.of(lane)).build();
    }

    private static Lane lane(String from, String to, double teu, Double revenue) {
        return new Lane(List.of(from), List.of(to), teu, revenue, 0, null);
    }

    private static CargoPath path(int lane, double teu, int fromCall, int toCall) {
        return new CargoPath(lane, teu, List.of(new Ride(1, fromCall, toCall)));
    }

    private static List<String> messages(Case feederCase, List<LaneRotation> services, CargoPath path) {
        return evaluate(feederCase, services, path).violations().stream()
                .map(Violation::toString)
                .toList();
    }

    private static LaneEvaluation evaluate(Case feederCase, List<LaneRotation> services, CargoPath... paths) {
        return new LaneEvaluator(LaneProblem.of(feederCase)).evaluate(new LaneNetwork(services, List.of(paths)));
    }
}
