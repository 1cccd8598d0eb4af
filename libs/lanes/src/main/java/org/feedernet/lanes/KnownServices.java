package org.feedernet.lanes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.lanes.LaneRotation;

/** Writes the services that a search has found like those that the line knows, so that a planner sees what stays the same. */
record KnownServices(List<Rotation> services) {
    /** A service that sails already keeps its first call. */
    Rotation written(LaneRotation service) {
        return same(service).map(old -> old.withShips(service.ships())).orElseGet(service::asRotation);
    }

    /**
     * A new service from the call at which the most similar known one begins. That may cost more, or break a limit.
     *
     * @param reorder whether it takes the whole order of a known service with the same calls
     */
    Rotation closest(Rotation service, boolean reorder) {
        if (same(LaneRotation.of(service)).isPresent()) {
            return service;
        }
        List<String> calls = new ArrayList<>(LaneRotation.of(service).rotation());
        List<List<String>> orders =
                services.stream().map(old -> LaneRotation.of(old).rotation()).toList();
        orders.stream()
                .filter(order -> calls.contains(order.get(0)))
                .max(Comparator.comparingLong(order ->
                        order.stream().distinct().filter(calls::contains).count()))
                .ifPresent(closest -> Collections.rotate(calls, -calls.indexOf(closest.get(0))));
        List<String> chosen = orders.stream()
                .filter(order -> reorder && sorted(order).equals(sorted(calls)))
                .findFirst()
                .orElse(calls);
        return LaneRotation.of(service.shipType(), chosen)
                .withShips(service.ships())
                .asRotation();
    }

    private Optional<Rotation> same(LaneRotation service) {
        return services.stream()
                .filter(old -> LaneRotation.of(old).sameAs(service))
                .findFirst();
    }

    private static List<String> sorted(List<String> calls) {
        return calls.stream().sorted().toList();
    }
}
