package org.feedernet.model.lanes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.feedernet.model.costing.LaneTariffs;
import org.feedernet.model.costing.Way;
import org.feedernet.model.design.LaneService;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.ServiceIdentity;
import org.jspecify.annotations.Nullable;

/**
 * What is decided about a service of a case with lanes.
 *
 * @param name null to be given one
 * @param rotation every call of the cycle once, in order
 * @param ships null to leave the number open
 * @param minSpeedKnots where transit limits call for more speed than the cycle does; else null
 * @param via the passages of each leg, by the index of the call that it leaves. Any other leg takes the open way that is cheapest with its hire
 */
public record LaneRotation(
        @Nullable String name,
        String shipType,
        List<String> rotation,
        @Nullable Integer ships,
        @Nullable Double minSpeedKnots,
        Map<Integer, List<String>> via) {
    public static LaneRotation of(String shipType, List<String> rotation) {
        return new LaneRotation(null, shipType, List.copyOf(rotation), null, null, Map.of());
    }

    /** The decisions behind a costed service. */
    public static LaneRotation of(LaneService service) {
        Map<Integer, List<String>> via = new HashMap<>();
        service.legs().forEach(leg -> via.put(via.size(), leg.via()));
        return new LaneRotation(
                service.name(), service.shipType(), service.rotation(), service.ships(), service.minSpeedKnots(), via);
    }

    /** The service that a plan holds, whose hub is its first call. Its speed and ways are left open. */
    public static LaneRotation of(Rotation service) {
        return of(
                        service.shipType(),
                        Stream.concat(Stream.ofNullable(service.hub()), service.calls().stream())
                                .toList())
                .withShips(service.ships());
    }

    /** As a plan holds it. */
    public Rotation asRotation() {
        return new Rotation(shipType, List.copyOf(rotation.subList(1, rotation.size())), ships, null, rotation.get(0));
    }

    public LaneRotation withShips(@Nullable Integer count) {
        return new LaneRotation(name, shipType, rotation, count, minSpeedKnots, via);
    }

    public LaneRotation atTopSpeed() {
        return new LaneRotation(name, shipType, rotation, ships, Double.MAX_VALUE, via);
    }

    public LaneRotation named(@Nullable String next) {
        return new LaneRotation(next, shipType, rotation, ships, minSpeedKnots, via);
    }

    /** The terminal that the leg from a call leads to. */
    public String after(int call) {
        return rotation.get((call + 1) % rotation.size());
    }

    /** Whether customers see the same service: one ship type, and one cycle of calls, from whichever call it is written. */
    public boolean sameAs(LaneRotation other) {
        return new ServiceIdentity(shipType, rotation)
                .placeIn(new ServiceIdentity(other.shipType, other.rotation))
                .isPresent();
    }

    /** The way that a leg takes. A choice counts only where the case has several; empty if it is none of them. */
    public Optional<Way> way(LaneTariffs tariffs, int call) {
        List<Way> ways = tariffs.ways(tariffs.common().ship(shipType), rotation.get(call), after(call));
        List<String> chosen = via.get(call);
        return ways.stream()
                .filter(way -> chosen == null || ways.size() == 1 || way.passes(chosen))
                .findFirst();
    }
}
