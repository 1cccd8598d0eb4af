package org.feedernet.network.schedules.capacity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.LaneCargo;
import org.feedernet.network.schedules.SmallNetwork;
import org.junit.jupiter.api.Test;

class LaneRoomTest {
    private final Case feederCase = SmallNetwork.withLanes();

    @Test
    void cargoThatStaysOnBoardHasTheRoomOfItsFullestLeg() {
        List<LaneRoom.CargoRoute> routes = routes("B", "A", feederCase.typicalDemand());
        assertThat(routes.get(0).legs())
                .extracting(LaneRoom.RouteLegRoom::loadTeu)
                .containsExactly(200.0, 700.0);

        assertThat(routes).extracting(LaneRoom.CargoRoute::roomTeu).containsExactly(300.0);
    }

    @Test
    void aHeavyWeekOfAnotherLaneTakesTheRoom() {
        Demand heavy = feederCase.typicalDemand().times(key -> key.equals("Hub>A") ? 1.6 : 1);
        LaneRoom.CargoRoute route = routes("B", "A", heavy).get(0);
        assertThat(route.roomTeu()).isZero();
        assertThat(route.legs().get(1).freeTeu()).isEqualTo(-60);
    }

    @Test
    void aPairWithoutALaneIsRoutedThroughAChangeOfShip() {
        LaneRoom.CargoRoute route = routes("C", "B", feederCase.typicalDemand()).get(0);
        assertThat(route.terminals()).containsExactly("C", "Hub", "B");
        assertThat(route.roomTeu()).isEqualTo(300);
    }

    @Test
    void aLaneThatIsPartlyDeclinedFillsItsSlotsInALightWeekAndNoMoreInAHeavyOne() {
        Case more = feederCase.toBuilder()
                .lanes(feederCase.lanesWith(feederCase.typicalDemand().times(key -> 2)))
                .build();
        LaneCargo halfCarried = SmallNetwork.periodWithLanes(more, 2).design().cargo();
        for (double factor : new double[] {0.6, 1.5}) {
            assertThat(new LaneRoom(more, halfCarried, more.typicalDemand().times(key -> factor))
                            .routes(List.of("B"), List.of("A"))
                            .get(0)
                            .roomTeu())
                    .isEqualTo(300);
        }
    }

    private List<LaneRoom.CargoRoute> routes(String origin, String destination, Demand week) {
        return new LaneRoom(
                        feederCase,
                        SmallNetwork.periodWithLanes(feederCase, 2).design().cargo(),
                        week)
                .routes(List.of(origin), List.of(destination));
    }
}
