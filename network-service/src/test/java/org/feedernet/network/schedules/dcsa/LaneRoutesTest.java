package org.feedernet.network.schedules.dcsa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.feedernet.network.schedules.SmallNetwork;
import org.junit.jupiter.api.Test;

class LaneRoutesTest {
    private final Publication published = new Publication(
            SmallNetwork.plan(SmallNetwork.periodWithLanes(SmallNetwork.withLanes(), 4)),
            SmallNetwork.withLanes(),
            SmallNetwork.START);

    @Test
    void cargoStaysOnBoardFromOneVoyageIntoTheNext() {
        List<PointToPoint> routes = routes("BGBBB", "GRAAA", "0");
        assertThat(routes).hasSize(3).allMatch(route -> route.legs().size() == 1);
        assertThat(routes.get(0).legs().get(0).intermediateCalls()).hasSize(1);
    }

    @Test
    void aChangeOfShipIsALegOfItsOwn() {
        assertThat(routes("GRAAA", "C", "1"))
                .hasSize(3)
                .allMatch(route -> route.legs().size() == 2
                        && route.legs()
                                .get(1)
                                .departure()
                                .dateTime()
                                .isAfter(route.legs().get(0).arrival().dateTime()));
        assertThat(routes("GRAAA", "C", "0")).isEmpty();
    }

    @Test
    void eachVoyageLeavesItsFirstCallOnce() {
        assertThat(routes("TRHUB", "GRAAA", "1")).hasSize(4);
    }

    private List<PointToPoint> routes(String from, String to, String changes) {
        return PointToPoint.find(
                published,
                new Query(
                        Map.of(
                                "placeOfReceipt",
                                List.of(from),
                                "placeOfDelivery",
                                List.of(to),
                                "maxTranshipment",
                                List.of(changes)),
                        PointToPoint.FILTERS,
                        1));
    }
}
