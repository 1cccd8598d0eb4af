package org.feedernet.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.feedernet.lanes.Coast.calling;
import static org.feedernet.lanes.Coast.lane;

import java.util.List;
import java.util.Map;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.design.LaneResult;
import org.feedernet.model.design.LaneService;
import org.feedernet.model.lanes.LaneDesign;
import org.feedernet.model.lanes.LaneEvaluation;
import org.feedernet.model.lanes.LaneProblem;
import org.feedernet.model.lanes.LaneRotation;
import org.junit.jupiter.api.Test;

class CargoRouterTest {
    /** The dearest lane fills both legs; the two others earn more together. */
    private static final Case CROWDED =
            Coast.of(List.of(lane("A", "C", 150, 500.0), lane("A", "B", 100, 300.0), lane("B", "C", 150, 350.0)));

    @Test
    void twoShortLanesDisplaceALongOneThatPaysMoreThanEither() {
        LaneDesign design = route(CROWDED, calling("A", "B", "C"));
        assertThat(design.weeklyRevenueUsd()).isCloseTo(100 * 300 + 100 * 350, within(1e-6));
        assertThat(design.lanes().get(0).reason()).isEqualTo("Service 1 is full from A to B");
        assertThat(design.notes()).isEmpty();
    }

    @Test
    void lightCargoAndHeavyShareAShipSoThatSlotsAndDeadweightBothFill() {
        // x + y = 100 TEU and 20 x + 5 y = 1,100 t give 40 TEU of the heavy cargo and 60 of the light.
        Case line = Coast.of(List.of(
                lane("A", "B", 150, 500.0).toBuilder().tonsPerTeu(20.0).build(),
                lane("A", "B", 150, 300.0).toBuilder().tonsPerTeu(5.0).build()));
        LaneDesign design = route(
                line.toBuilder()
                        .ships(List.of(line.ships().get(0).toBuilder()
                                .deadweightTons(1100.0)
                                .build()))
                        .build(),
                calling("A", "B"));
        assertThat(design.weeklyRevenueUsd()).isCloseTo(40 * 500 + 60 * 300, within(1e-3));
        assertThat(design.lanes().get(0).reason()).isEqualTo("Service 1 is out of deadweight from A to B");
    }

    @Test
    void aSlotIsPricedByTheNextTeuAndNotByTheLast() {
        List<LaneService.Leg> legs =
                route(CROWDED, calling("A", "B", "C")).services().get(0).legs();
        // All from A to B is carried. One more slot there lets a TEU for C replace one from B, for 500 - 350.
        assertThat(legs).extracting(LaneService.Leg::slotUsd).containsExactly(150.0, 350.0, 0.0);
    }

    @Test
    void withoutTheNativeLibraryTheHeuristicAnswersAndSaysSo() {
        LinearSolver missing = LinearSolver.load(() -> {
            throw new UnsatisfiedLinkError("no jniortools");
        });
        LaneEvaluation evaluation = new CargoRouter(new LaneTables(LaneProblem.of(CROWDED)), () -> missing)
                .route(List.of(calling("A", "B", "C")));
        assertThat(evaluation.violations()).isEmpty();
        assertThat(evaluation.design().weeklyRevenueUsd()).isCloseTo(100 * 500, within(1e-6));
        assertThat(evaluation.design().notes()).singleElement().asString().contains("no jniortools", "heuristic");
        assertThat(evaluation.design().services().get(0).legs().get(0).slotUsd())
                .isNull();
    }

    @Test
    void cargoThatMustBeCarriedGoesFirst() {
        LaneDesign design =
                route(Coast.of(List.of(lane("A", "B", 100, 9000.0), lane("A", "B", 60, null))), calling("A", "B"));
        assertThat(design.lanes().get(0).carriedTeuPerWeek()).isCloseTo(40, within(1e-9));
        assertThat(design.lanes().get(1).carriedTeuPerWeek()).isCloseTo(60, within(1e-9));
    }

    @Test
    void aLaneWithSeveralOriginsIsLoadedWhereThereIsRoom() {
        LaneDesign design = route(Coast.of(List.of(lane("A+D", "C", 160, null))), calling("A", "C"), calling("D", "C"));
        assertThat(design.paths()).extracting(path -> path.terminals().get(0)).containsExactlyInAnyOrder("A", "D");
    }

    @Test
    void aServiceSailsJustFastEnoughForATransitLimit() {
        Lane urgent = new Lane(List.of("A"), List.of("D"), 50, null, 0, 1.5);
        assertThat(route(Coast.of(List.of(urgent)), calling("A", "D"))
                        .services()
                        .get(0)
                        .speedKnots())
                .isCloseTo(300 / 36.0, within(1e-6));
    }

    @Test
    void handlingTimeLimitsWhatAShipTakes() {
        // At top speed 60 hours are left of five days, which handle 600 TEU: 300 of them on and off.
        Case slowCranes =
                Coast.of(List.of(lane("A", "D", 400, 900.0)), "port_stay_hours", "", "max_voyage_days", "5").toBuilder()
                        .ships(List.of(new ShipType(
                                "Small", 1000, 10, 1, 0, 1000, 0, 0, 0, 100, 0, 0, 0, 3, null, 5.0, 10.0, 0)))
                        .build();
        LaneResult lane = route(slowCranes, calling("A", "D")).lanes().get(0);
        assertThat(lane.carriedTeuPerWeek()).isCloseTo(300, within(1e-4));
        assertThat(lane.reason()).isEqualTo("Service 1 has no time to handle more");
    }

    @Test
    void eachLaneThatIsLeftHasItsReason() {
        Case feederCase = Coast.of(List.of(
                lane("A", "D", 5, 500.0),
                lane("A", "C", 5, 15.0),
                new Lane(List.of("A"), List.of("C"), 5, 1.0, 0, 1.0),
                lane("C", "A", 5, 500.0)));
        assertThat(route(feederCase, calling("A", "B"), calling("B", "C")).lanes())
                .extracting(LaneResult::reason)
                .containsExactly(
                        "no service calls at D",
                        "handling costs 20 USD a TEU, and leaving it only 15 USD",
                        "the quickest path takes 3.67 days, over the limit of 1.00",
                        null);
        assertThat(route(
                                feederCase.withSettings(Map.of("max_transshipments", "0")),
                                calling("A", "B"),
                                calling("B", "C"))
                        .lanes()
                        .get(3)
                        .reason())
                .contains("no allowed transshipment");
    }

    private static LaneDesign route(Case feederCase, LaneRotation... services) {
        LaneEvaluation evaluation = new CargoRouter(LaneProblem.of(feederCase)).route(List.of(services));
        assertThat(evaluation.violations()).isEmpty();
        return evaluation.design();
    }
}
