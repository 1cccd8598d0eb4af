package org.feedernet.model.lanes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.costing.LaneTariffs;
import org.feedernet.model.design.Ride;

/** Lists the paths that a lane's cargo could take at a network's planned timetable: direct, or with one change of ship. */
final class PathChoices {
    private final LaneTariffs tariffs;
    private final List<LadenService> services;
    private final Map<String, List<Ride>> ridesFrom = new HashMap<>();

    /** @param sailing whether the service of that number takes cargo */
    PathChoices(LaneTariffs tariffs, LaneNetwork network, List<LadenService> services, IntPredicate sailing) {
        this.tariffs = tariffs;
        this.services = services;
        IntStream.rangeClosed(1, services.size()).filter(sailing).forEach(service -> {
            List<String> calls = network.services().get(service - 1).rotation();
            for (int from = 0; from < calls.size(); from++) {
                // A ride that passes one of its own ends has a shorter like.
                Set<String> passed = new HashSet<>();
                for (int to = (from + 1) % calls.size();
                        !calls.get(to).equals(calls.get(from));
                        to = (to + 1) % calls.size()) {
                    if (passed.add(calls.get(to))) {
                        ridesFrom
                                .computeIfAbsent(calls.get(from), terminal -> new ArrayList<>())
                                .add(new Ride(service, from + 1, to + 1));
                    }
                }
            }
        });
    }

    /** Those within the lane's transit limit, the cheapest first, and of equals the quickest. */
    Stream<List<Ride>> of(Lane lane) {
        List<List<Ride>> paths = new ArrayList<>();
        for (String origin : lane.origin()) {
            for (Ride first : ridesFrom.getOrDefault(origin, List.of())) {
                String at = end(first);
                if (lane.destination().contains(at)) {
                    paths.add(List.of(first));
                } else if (tariffs.maxTransshipments() > 0 && Double.isFinite(tariffs.transshipmentUsdPerTeu(at))) {
                    for (Ride second : ridesFrom.getOrDefault(at, List.of())) {
                        if (lane.destination().contains(end(second))) {
                            paths.add(List.of(first, second));
                        }
                    }
                }
            }
        }
        double limitHours = tariffs.maxTransitHours(lane);
        return paths.stream()
                .filter(path -> !Tolerance.exceeds(hours(path), limitHours))
                .sorted(Comparator.comparingDouble(this::usdPerTeu).thenComparingDouble(this::hours));
    }

    double usdPerTeu(List<Ride> path) {
        return LaneAccounts.handlingUsdPerTeu(tariffs, LadenService.terminals(services, path));
    }

    private double hours(List<Ride> path) {
        return LadenService.transitHours(tariffs, services, path);
    }

    private String end(Ride ride) {
        return services.get(ride.service() - 1).terminal(ride.toCall());
    }
}
