package org.feedernet.network.schedules.capacity;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.feedernet.model.Tolerance;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.load.LoadProfile;
import org.feedernet.network.schedules.Call;
import org.feedernet.network.schedules.Sailing;
import org.jspecify.annotations.Nullable;

/**
 * The room that one voyage has for a terminal's cargo: the least on any leg that the cargo would be on board for.
 * Weight and plugs count as they do for more of the terminal's usual cargo. */
record SailingRoom(
        String serviceCode,
        String voyageNumber,
        String shipType,
        double capacityTeu,
        boolean shuttle,
        Instant arrival,
        double importRoomTeu,
        double exportRoomTeu,
        List<LegRoom> legs) {
    /**
     * One leg of the voyage.
     *
     * @param freeTeu negative where the forecast overfills the ship
     * @param carries which of the terminal's cargo is on board; null for neither
     */
    record LegRoom(
            String from,
            String to,
            double loadTeu,
            double freeTeu,
            @Nullable Direction carries) {}

    /** Where a voyage calls more than once, the call with most room in each direction counts. */
    static SailingRoom of(Sailing sailing, String terminal, Demand week, Stowage stowage) {
        List<Call> calls = sailing.calls();
        LoadProfile load = load(sailing, calls, week, stowage);
        double capacity = sailing.line().service().capacityTeu();
        @Nullable Direction[] carries = new Direction[calls.size() - 1];
        double importRoom = 0;
        double exportRoom = 0;
        List<Call> visits =
                calls.stream().filter(call -> call.terminal().equals(terminal)).toList();
        for (Call visit : visits) {
            int loaded = nearestHub(calls, visit.index(), -1);
            int discharged = nearestHub(calls, visit.index(), 1);
            Arrays.fill(carries, loaded, visit.index(), Direction.IMPORT);
            Arrays.fill(carries, visit.index(), discharged, Direction.EXPORT);
            importRoom = Math.max(
                    importRoom,
                    load.roomTeu(loaded, visit.index(), stowage.mixes().imports(terminal)));
            exportRoom = Math.max(
                    exportRoom,
                    load.roomTeu(visit.index(), discharged, stowage.mixes().exports(terminal)));
        }
        List<LegRoom> legs = IntStream.range(0, carries.length)
                .mapToObj(i -> new LegRoom(
                        calls.get(i).terminal(),
                        calls.get(i + 1).terminal(),
                        tenths(load.teu(i)),
                        tenths(capacity - load.teu(i)),
                        carries[i]))
                .toList();
        return new SailingRoom(
                sailing.line().code(),
                sailing.voyageNumber(),
                sailing.line().service().shipType(),
                capacity,
                sailing.line().service().shuttle(),
                visits.get(0).arrival(),
                whole(importRoom),
                whole(exportRoom),
                legs);
    }

    double room(Direction direction) {
        return direction == Direction.IMPORT ? importRoomTeu : exportRoomTeu;
    }

    private static LoadProfile load(Sailing sailing, List<Call> calls, Demand week, Stowage stowage) {
        Rotation rotation = sailing.line().service().rotation();
        LoadProfile load = new LoadProfile(
                stowage.ship(rotation.shipType(), sailing.line().service().capacityTeu()),
                calls.stream().limit(calls.size() - 1L).map(Call::terminal).toList());
        for (int at = 1; at < calls.size() - 1; at++) {
            String terminal = calls.get(at).terminal();
            if (!terminal.equals(calls.get(0).terminal())) {
                Cargo cargo = rotation.share(at - 1)
                        .of(week.at(terminal))
                        .times(sailing.line().service().frequencyDays() / 7);
                load.add(
                        nearestHub(calls, at, -1),
                        at,
                        cargo.importTeu(),
                        stowage.mixes().imports(terminal));
                load.add(
                        at,
                        nearestHub(calls, at, 1),
                        cargo.exportTeu(),
                        stowage.mixes().exports(terminal));
            }
        }
        return load;
    }

    private static int nearestHub(List<Call> calls, int from, int step) {
        int at = from;
        while (!calls.get(at).terminal().equals(calls.get(0).terminal())) {
            at += step;
        }
        return at;
    }

    private static double tenths(double teu) {
        return Math.round(teu * 10) / 10.0;
    }

    private static double whole(double teu) {
        return Math.floor(teu + Tolerance.EPSILON);
    }
}
