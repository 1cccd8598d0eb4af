package org.feedernet.network.schedules.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.network.schedules.SmallNetwork.START;
import static org.feedernet.network.schedules.SmallNetwork.feederCase;
import static org.feedernet.network.schedules.SmallNetwork.period;
import static org.feedernet.network.schedules.SmallNetwork.plan;

import java.util.List;
import java.util.Map;
import org.feedernet.model.cases.Case;
import org.junit.jupiter.api.Test;

class WeekRoomTest {
    @Test
    void roomIsTheLeastOnTheLegsThatCarryTheCargo() {
        WeekRoom room = room(Map.of(), "B", "C A B");
        assertThat(room.sailings().get(0).legs())
                .extracting(SailingRoom.LegRoom::loadTeu)
                .containsExactly(900.0, 900.0, 400.0, 900.0);
        assertThat(room.teu(Direction.IMPORT)).isEqualTo(100);
        assertThat(room(Map.of(), "A", "B A").teu(Direction.IMPORT)).isZero();
        assertThat(room(Map.of(), "A", "B A").teu(Direction.EXPORT)).isEqualTo(200);
    }

    @Test
    void aFurtherHubCallEmptiesTheShip() {
        WeekRoom room = room(Map.of("max_hub_calls", "2"), "B", "A Hub B");
        assertThat(room.sailings().get(0).legs())
                .extracting(SailingRoom.LegRoom::carries)
                .containsExactly(null, null, Direction.IMPORT, Direction.EXPORT);
        assertThat(room.teu(Direction.IMPORT)).isEqualTo(800);
    }

    @Test
    void twoSailingsAWeekAddTheirRoom() {
        assertThat(room(Map.of("frequency_days", "3.5"), "A", "A").teu(Direction.IMPORT))
                .isEqualTo(1400);
    }

    @Test
    void theShuttleLimitsATerminalBehindTheSecondHub() {
        WeekRoom room = room(Map.of("second_hub", "B", "second_hub_regions", "East"), "C", "A", "C");
        // C's own ship has room for 900; the shuttle also carries B's 700.
        assertThat(room.teu(Direction.EXPORT)).isEqualTo(200);
    }

    @Test
    void deadweightLeavesLessRoomThanTheSlots() {
        Case plain = feederCase(Map.of("tons_per_teu", "15"));
        Case line = plain.toBuilder()
                .ships(List.of(plain.ships().get(0).toBuilder()
                        .deadweightTons(12_000.0)
                        .build()))
                .build();
        WeekRoom room =
                WeekRoom.of(plan(period(line, START, 2, "A")), START, "A", line.typicalDemand(), Stowage.of(line));
        assertThat(room.teu(Direction.IMPORT)).isEqualTo(12_000 / 15.0 - 600);
    }

    private static WeekRoom room(Map<String, String> settings, String terminal, String... rotations) {
        Case feederCase = feederCase(settings);
        return WeekRoom.of(
                plan(period(feederCase, START, 2, rotations)),
                START,
                terminal,
                feederCase.typicalDemand(),
                Stowage.of(feederCase));
    }
}
