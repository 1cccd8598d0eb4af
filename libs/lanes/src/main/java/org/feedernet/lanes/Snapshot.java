package org.feedernet.lanes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.feedernet.model.design.Ride;
import org.feedernet.model.lanes.CargoPath;
import org.feedernet.model.lanes.LaneNetwork;
import org.feedernet.model.lanes.LaneRotation;

/**
 * A network as it was at one time, apart from the thread that made it.
 *
 * @param given for each service
 * @param shortLanes the lanes that must be carried and are not
 * @param misses the windows and berths that it cannot keep, as {@link Network#misses} counts them
 * @param valueUsd the profit, but for a constant
 */
record Snapshot(LaneNetwork network, List<Loop.Given> given, int shortLanes, int misses, double valueUsd) {
    /** Services without cargo. Those without a number of ships get the fewest. */
    static Snapshot of(List<LaneRotation> services, List<Loop.Given> given) {
        return new Snapshot(
                new LaneNetwork(services, List.of()),
                given,
                Integer.MAX_VALUE,
                Integer.MAX_VALUE,
                Double.NEGATIVE_INFINITY);
    }

    static Snapshot of(Network network) {
        LaneTables tables = network.tables;
        Map<Loop, Integer> numbers = new HashMap<>();
        network.loops.forEach(loop -> numbers.put(loop, numbers.size() + 1));
        List<CargoPath> paths = new ArrayList<>();
        for (int lane = 0; lane < tables.lanes.length; lane++) {
            for (Flow flow : network.flows(lane)) {
                List<Ride> rides = new ArrayList<>(flow.stretches.length);
                for (Flow.Stretch stretch : flow.stretches) {
                    rides.add(new Ride(
                            Objects.requireNonNull(numbers.get(stretch.from().loop())),
                            stretch.from().index + 1,
                            stretch.to().index + 1));
                }
                paths.add(new CargoPath(tables.lanes[lane].number(), flow.teu, rides));
            }
        }
        return new Snapshot(
                new LaneNetwork(
                        network.loops.stream()
                                .map(loop -> service(tables, loop))
                                .toList(),
                        paths),
                network.loops.stream().map(loop -> loop.given).toList(),
                network.shortLanes(),
                network.misses(),
                network.profitUsd());
    }

    private static LaneRotation service(LaneTables tables, Loop loop) {
        Map<Integer, List<String>> via = new HashMap<>();
        List<String> rotation = new ArrayList<>(loop.calls.length);
        for (int i = 0; i < loop.calls.length; i++) {
            via.put(i, loop.ways[i].via());
            rotation.add(tables.terminals.get(loop.calls[i].terminal));
        }
        return new LaneRotation(
                null,
                loop.ship.ship.shipType(),
                rotation,
                loop.ships,
                loop.floorKnots > loop.ship.minKnots ? loop.floorKnots : null,
                via);
    }

    /** A network that carries all that it must is better than any that does not; then the one that misses less. */
    boolean isBeatenBy(int otherShortLanes, int otherMisses, double otherValueUsd) {
        if ((shortLanes == 0) != (otherShortLanes == 0)) {
            return otherShortLanes == 0;
        }
        return misses == otherMisses ? otherValueUsd > valueUsd + 0.01 : otherMisses < misses;
    }

    Snapshot orBetter(Snapshot other) {
        return isBeatenBy(other.shortLanes, other.misses, other.valueUsd) ? other : this;
    }

    Network restore(LaneTables tables, double shortUsd) {
        Network restored = new Network(tables, shortUsd);
        LoopBuilder builder = new LoopBuilder(tables);
        List<LaneRotation> services = network.services();
        List<Loop> loops = IntStream.range(0, services.size())
                .mapToObj(i -> builder.of(services.get(i), given.get(i)))
                .toList();
        restored.replace(List.of(), loops);
        for (int i = 0; i < loops.size(); i++) {
            restored.setShips(
                    loops.get(i),
                    Objects.requireNonNullElse(
                            services.get(i).ships(), loops.get(i).fewestShips(0)));
        }
        int[] indexOf = new int[tables.evaluator.problem().lanes().size() + 1];
        for (int lane = 0; lane < tables.lanes.length; lane++) {
            indexOf[tables.lanes[lane].number()] = lane;
        }
        for (CargoPath path : network.paths()) {
            List<Call> calls = new ArrayList<>();
            for (Ride ride : path.rides()) {
                calls.add(loops.get(ride.service() - 1).calls[ride.fromCall() - 1]);
                calls.add(loops.get(ride.service() - 1).calls[ride.toCall() - 1]);
            }
            restored.carry(restored.flow(indexOf[path.lane()], calls), path.teuPerWeek());
        }
        restored.commit();
        return restored;
    }
}
