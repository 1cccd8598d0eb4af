package org.feedernet.solver.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.cases.CaseBuilder;
import org.feedernet.model.cases.FreightRate;
import org.feedernet.model.cases.LegRule;
import org.feedernet.model.cases.LockedService;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ObstaclesTest {
    private static Coast coast() {
        return new Coast()
                .ship("Small", 1000, 8, null)
                .ship("Large", 2000, 11, null)
                .terminal("Fine", 50, 100, 100);
    }

    private static Terminal limited(@Nullable Double draftMeters, @Nullable Double maxTransitDays) {
        return new Terminal("Hard", "Hard", 100, null, draftMeters, maxTransitDays, 0);
    }

    private static void assertRefused(CaseBuilder builder, String... phrases) {
        assertThatThrownBy(() -> Coast.solve(builder))
                .isInstanceOf(InfeasibleException.class)
                .hasMessageContainingAll(phrases)
                .hasMessageNotContaining("Fine cannot");
    }

    @Test
    void tooMuchCargoNamesTheLargestShipAndTheCure() {
        assertRefused(
                coast().terminal("Hard", 100, 10, 2100).builder(),
                "Hard cannot be served",
                "2,100.0 TEU of exports",
                "Large (2,000 TEU)",
                "split_cargo");
    }

    @Test
    void draftIsNamedWhereItKeepsOutTheOnlyShipLargeEnough() {
        assertRefused(
                coast().terminal(limited(9.0, null), 100, 1500, 0).builder(),
                "Hard cannot be served",
                "Small (1,000 TEU)",
                "a Large draws 11.0 m, over the draft limit of 9.0 m");
    }

    @Test
    void aPortTooShallowForEveryShipNamesTheShallowest() {
        assertRefused(
                coast().terminal(limited(7.0, null), 100, 10, 0).builder(),
                "Hard cannot be served",
                "a Small draws 8.0 m");
    }

    @Test
    void distanceAndHandlingTimeAreToldApart() {
        assertRefused(
                coast().terminal("Hard", 300, 10, 0).set("max_voyage_days", "2").builder(),
                "Hard cannot be served: it is too far");
        assertRefused(
                coast().terminal("Hard", 100, 900, 900)
                        .set("max_voyage_days", "2")
                        .builder(),
                "Hard cannot be served: its cargo takes too long to handle",
                "split_cargo");
    }

    @Test
    void aTransitLimitIsNamed() {
        assertRefused(
                coast().terminal(limited(null, 1.0), 300, 10, 0).builder(),
                "Hard cannot be served",
                "max_transit_days");
    }

    @Test
    void aForbiddenLegIsBlamedOnlyWhereThereIsNoWayRound() {
        Coast coast = coast().terminal("Hard", 100, 10, 0).terminal("Other", 150, 10, 0);
        LegRule direct = new LegRule("Hub", "Hard", null, true, 0, 0);

        assertThat(Coast.solve(coast.builder().legs(List.of(direct)))
                        .services()
                        .get(0)
                        .calls()
                        .get(1))
                .isEqualTo("Hard");
        assertRefused(
                coast.builder().legs(List.of(direct, new LegRule("Other", "Hard", null, true, 0, 0))),
                "Hard cannot be served",
                "is forbidden");
    }

    @Test
    void aShipThatWouldServeButIsNotAvailableIsNamed() {
        assertRefused(
                new Coast()
                        .ship("Small", 1000, 8, null)
                        .ship("Large", 2000, 11, 0)
                        .terminal("Hard", 100, 1500, 0)
                        .builder(),
                "Hard cannot be served: there are too few ships",
                "A Large could call",
                "charter_limit");
    }

    @Test
    void tooFewShipsNamesTheTerminalsLeftWithout() {
        assertRefused(
                new Coast()
                        .ship("Small", 1000, 8, 1)
                        .terminal("Fine", 100, 900, 0)
                        .terminal("Hard", 200, 600, 0)
                        .builder(),
                "too few ships for Hard",
                "needs 2 Small",
                "allow 1");
    }

    @Test
    void aFleetThatIsTooSmallIsNotBlamedOnTheSearch() {
        Coast coast = new Coast()
                .ship("Small", 1000, 8, 1)
                .terminal("A", 100, 700, 100)
                .terminal("B", 110, 700, 100);
        DesignProblem problem = DesignProblem.of(coast.builder().build());
        Obstacles obstacles = new Obstacles(new DesignTables(problem, new Tariffs(problem.feederCase())));
        assertThat(obstacles.of(List.of(Rotation.of("Small", List.of("A", "B")))))
                .singleElement()
                .asString()
                .contains("needs at least 2 ships", "charter_limit allow 1")
                .doesNotContain("search");
    }

    @Test
    void aMisplacedPortIsNamedBeforeTheVoyageLimit() {
        List<Port> ports = List.of(
                new Port("Hub", null, null, null, 53.5, 9.9, null, null),
                new Port("Fine", null, null, null, 57.7, 11.9, null, null),
                new Port("Hard", null, null, null, 10.7, 59.9, null, null));
        assertRefused(
                coast().terminal("Hard", 6000, 10, 0)
                        .set("max_voyage_days", "21")
                        .builder()
                        .ports(ports),
                "The likely cause is the position of Hard",
                "swapped? Then it is 59.9, 10.7");
    }

    @Test
    void declinedCargoHasItsReason() {
        assertThat(reason(coast().terminal(limited(7.0, null), 100, 10, 0), 900))
                .contains("a Small draws 8.0 m", "Add a ship type with less draft");
        assertThat(reason(coast().terminal("Hard", 900, 10, 0), 1))
                .contains("no limit is in the way", "penalty_usd_per_teu");
        assertThat(reason(
                        new Coast()
                                .ship("Small", 1000, 8, 1)
                                .terminal("Fine", 100, 1000, 0)
                                .terminal("Hard", 200, 600, 0),
                        9000))
                .contains("every ship that could call is in use (1 Small)", "charter_limit");
    }

    @Test
    void overflowHasItsReason() {
        Coast coast = coast().terminal(limited(7.0, null), 100, 10, 0).set("overflow_usd_per_teu", "5000");
        assertThat(Coast.solve(coast.builder()).overflow())
                .singleElement()
                .satisfies(cargo -> assertThat(cargo.reason()).contains("no ship is shallow enough"));
    }

    private static String reason(Coast coast, double usdPerTeu) {
        return Coast.solve(coast.builder().freightRates(List.of(new FreightRate("Hard", usdPerTeu, usdPerTeu, 0))))
                .declined()
                .get(0)
                .reason();
    }

    @Test
    void anOverloadedLockIsNamed() {
        assertRefused(
                coast().terminal("Hard", 100, 950, 0)
                        .builder()
                        .lockedServices(List.of(new LockedService("Small", List.of("Fine", "Hard")))),
                "The locked service Fine - Hard on a Small",
                "over the capacity");
    }
}
