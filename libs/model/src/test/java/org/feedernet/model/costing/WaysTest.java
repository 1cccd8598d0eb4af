package org.feedernet.model.costing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.feedernet.model.SmallCase;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.Passage;
import org.feedernet.model.cases.TypicalDemand;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.lanes.LaneEvaluator;
import org.feedernet.model.lanes.LaneNetwork;
import org.feedernet.model.lanes.LaneProblem;
import org.feedernet.model.lanes.LaneRotation;
import org.junit.jupiter.api.Test;

/** A Small makes 10 knots on 50 USD of fuel a mile. With A's cargo it spends 32 hours in port and 10 laid up. */
class WaysTest {
    private static Case withCanal(double canalMiles, double roundMiles, Passage canal, String... settings) {
        return SmallCase.of(settings).toBuilder()
                .demand(List.of(new TypicalDemand("A", 600, 100)))
                .distances(List.of(
                        new Distance("Hub", "A", canalMiles, List.of("Kiel")), SmallCase.miles("Hub", "A", roundMiles)))
                .passages(List.of(canal))
                .build();
    }

    private static Passage kiel(double feeUsd, double waitHours, double draftMeters) {
        return new Passage("Kiel", null, feeUsd, waitHours, draftMeters);
    }

    private static long transits(Case line, Rotation service) {
        Evaluation evaluation = SmallCase.evaluate(line, service);
        assertThat(evaluation.violations()).isEmpty();
        return evaluation.design().services().get(0).legs().stream()
                .filter(leg -> leg.via().equals(List.of("Kiel")))
                .count();
    }

    @Test
    void aCanalIsTakenOnlyWhereItSavesMoreThanItsFee() {
        assertThat(transits(withCanal(395, 400, kiel(5500, 6, 9.5)), SmallCase.calling("A")))
                .isZero();
        assertThat(transits(withCanal(200, 400, kiel(5500, 6, 9.5)), SmallCase.calling("A")))
                .isEqualTo(2);
    }

    @Test
    void aShipThatIsTooDeepGoesRound() {
        assertThat(transits(withCanal(200, 400, kiel(0, 0, 8.5)), SmallCase.calling("A")))
                .isZero();
    }

    @Test
    void aDearCanalIsTakenOnJustTheLegsThatSaveAShip() {
        // One ship has 126 hours at sea. Round both ways takes 140, and through the canal once 120, for 5,000 USD more.
        Case line = withCanal(500, 700, kiel(15_000, 0, 9.5));

        assertThat(transits(line, SmallCase.calling("A"))).isEqualTo(1);
        assertThat(transits(line, SmallCase.calling("A").withShips(2))).isZero();
        assertThat(SmallCase.evaluate(line, SmallCase.calling("A"))
                        .design()
                        .costs()
                        .passageFeesUsd())
                .isEqualTo(15_000);
    }

    @Test
    void aDearCanalIsTakenWhereTheVoyageLimitNeedsIt() {
        assertThat(transits(withCanal(200, 400, kiel(15_000, 0, 9.5), "max_voyage_days", "3"), SmallCase.calling("A")))
                .isEqualTo(2);
    }

    @Test
    void aDearCanalIsTakenWhereItsHoursSaveOverflow() {
        // Round both ways leaves 14 hours for handling, and so 350 TEU behind.
        Rotation oneShip = SmallCase.calling("A").withShips(1);

        assertThat(transits(withCanal(500, 700, kiel(15_000, 0, 9.5), "overflow_usd_per_teu", "400"), oneShip))
                .isEqualTo(1);
        assertThat(transits(withCanal(500, 700, kiel(15_000, 0, 9.5), "overflow_usd_per_teu", "5"), oneShip))
                .isZero();
    }

    @Test
    void aServiceWithLanesTakesTheCheaperWayUnlessItIsGivenOne() {
        Case line = withCanal(395, 400, kiel(5500, 6, 9.5)).toBuilder()
                .demand(List.of())
                .lanes(List.of(new Lane(List.of("Hub"), List.of("A"), 100, 500.0, 0, null)))
                .build();
        LaneRotation service =
                new LaneRotation(null, "Small", List.of("Hub", "A"), null, null, Map.of(1, List.of("Kiel")));

        assertThat(new LaneEvaluator(LaneProblem.of(line))
                        .evaluate(new LaneNetwork(List.of(service), List.of()))
                        .design()
                        .services()
                        .get(0)
                        .legs())
                .extracting(leg -> leg.nauticalMiles())
                .containsExactly(400.0, 395.0);
    }
}
