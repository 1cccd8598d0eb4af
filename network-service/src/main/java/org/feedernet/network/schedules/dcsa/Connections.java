package org.feedernet.network.schedules.dcsa;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.model.cases.Case;
import org.feedernet.network.schedules.Call;

/**
 * Finds the quickest way on from a departure. Cargo changes ship only at a hub, or with lanes where the case lets it, and
 * never at a terminal that it has left.
 */
final class Connections {
    private final Map<String, List<Call>> departuresByHub = new HashMap<>();
    private final Set<String> destinations;

    /** With lanes a ship is not emptied at the end of a voyage: these are the first calls of each ship's voyages, by time. */
    private final Map<List<Object>, NavigableMap<Instant, Call>> voyagesByShip = new HashMap<>();

    /** Cargo on one ship, from its first call to its last. */
    record Ride(List<Call> calls) {
        Call from() {
            return calls.get(0);
        }

        Call to() {
            return calls.get(calls.size() - 1);
        }
    }

    Connections(List<Call> calls, Set<String> destinations, Case feederCase) {
        this.destinations = destinations;
        Set<String> hubs = feederCase.hasLanes()
                ? feederCase.transshipmentTerminals()
                : calls.stream()
                        .map(call -> call.sailing().line().service().hub())
                        .collect(Collectors.toSet());
        calls.stream()
                .filter(call -> feederCase.hasLanes() && call.index() == 0)
                .forEach(call -> voyagesByShip
                        .computeIfAbsent(shipOf(call), ship -> new TreeMap<>())
                        .put(call.arrival(), call));
        calls.stream()
                .filter(call -> hubs.contains(call.terminal())
                        && call.index()
                                <= call.sailing().line().service().calls().size())
                .sorted(Comparator.comparing(Call::arrival))
                .forEach(call -> departuresByHub
                        .computeIfAbsent(call.terminal(), hub -> new ArrayList<>())
                        .add(call));
    }

    static Call arrival(List<Ride> rides) {
        return rides.get(rides.size() - 1).to();
    }

    Optional<List<Ride>> from(Call departure, Set<String> left, int transhipments) {
        if (departure.index() > departure.sailing().line().service().calls().size()) {
            return Optional.empty();
        }
        List<Call> calls = ahead(departure);
        List<List<Ride>> ways = new ArrayList<>();
        for (int i = departure.index() + 1;
                i < calls.size() && !calls.get(i).terminal().equals(departure.terminal());
                i++) {
            // A voyage's last call and the next one's first are one stay, at whose start the cargo is discharged.
            if (calls.get(i).index() == 0) {
                continue;
            }
            Ride ride = new Ride(calls.subList(departure.index(), i + 1).stream()
                    .filter(call -> call.index() > 0 || call.equals(departure))
                    .toList());
            String terminal = ride.to().terminal();
            if (destinations.contains(terminal)) {
                return Optional.of(List.of(ride));
            }
            if (transhipments > 0 && !left.contains(terminal)) {
                ways.addAll(onward(ride, left, transhipments));
            }
        }
        return ways.stream().min(Comparator.comparing(rides -> arrival(rides).arrival()));
    }

    /** The calls of the voyage, and those of the ship's next where cargo may stay on board. */
    private List<Call> ahead(Call departure) {
        List<Call> calls = new ArrayList<>(departure.sailing().calls());
        Map.Entry<Instant, Call> next = voyagesByShip
                .getOrDefault(shipOf(departure), Collections.emptyNavigableMap())
                .higherEntry(calls.get(0).arrival());
        if (next != null) {

            calls.addAll(next.getValue().sailing().calls());
        }
        return calls;
    }

    private static List<Object> shipOf(Call call) {
        return List.of(call.sailing().line().code(), call.sailing().ship());
    }

    /** By the next ship of each service that begins its call once this one has discharged. */
    private List<List<Ride>> onward(Ride ride, Set<String> left, int transhipments) {
        Call discharge = ride.to();
        Set<String> nowLeft = new HashSet<>(left);
        nowLeft.add(discharge.terminal());
        Set<String> tried = new HashSet<>();
        List<List<Ride>> ways = new ArrayList<>();
        for (Call next : departuresByHub.getOrDefault(discharge.terminal(), List.of())) {
            if (!next.arrival().isBefore(discharge.departure())
                    && tried.add(next.sailing().line().code() + " " + next.index())) {
                from(next, nowLeft, transhipments - 1)
                        .ifPresent(rest -> ways.add(
                                Stream.concat(Stream.of(ride), rest.stream()).toList()));
            }
        }
        return ways;
    }
}
