package org.feedernet.sea;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.Terminal;

/** A case's {@code distances}, with the pairs that it lacks plotted and the closed passages taken into account. */
final class DistanceTable {
    private final Case feederCase;
    private final Closures closures;
    private final Map<String, Port> ports = new LinkedHashMap<>();
    private final Map<String, List<Distance>> rowsFrom = new HashMap<>();
    private final Map<String, Set<String>> partners = new HashMap<>();
    /** A table that names no passage at all says nothing of them; one that names some is taken at its word. */
    private final boolean inferVia;

    DistanceTable(Case feederCase) {
        this.feederCase = feederCase;
        closures = Closures.of(feederCase);
        Set<String> used = feederCase.terminals().stream().map(Terminal::port).collect(Collectors.toSet());
        feederCase.ports().stream()
                .filter(port -> used.contains(port.port()))
                .forEach(port -> ports.put(port.port(), port));
        for (Distance row : feederCase.distances()) {
            rowsFrom.computeIfAbsent(row.from(), port -> new ArrayList<>()).add(row);
            partners.computeIfAbsent(row.from(), port -> new HashSet<>()).add(row.to());
            partners.computeIfAbsent(row.to(), port -> new HashSet<>()).add(row.from());
        }
        inferVia = (!closures.foldedNames().isEmpty() || !feederCase.passages().isEmpty())
                && feederCase.distances().stream().allMatch(row -> row.via().isEmpty());
    }

    /** The ports at an end of a missing distance. */
    List<Port> portsLackingDistances() {
        return ports.values().stream()
                .filter(port -> ports.keySet().stream().anyMatch(other -> lacks(port.port(), other)))
                .toList();
    }

    Case completed() {
        List<Port> lacking = portsLackingDistances();
        boolean revise = inferVia || feederCase.distances().stream().anyMatch(row -> closures.closes(row.via()));
        if (lacking.isEmpty() && !revise) {
            return feederCase;
        }
        Navigator allOpen = new Navigator(closures.unused());
        Navigator asClosed = closures.foldedNames().isEmpty() ? allOpen : new Navigator(closures.gates());
        Map<Distance, Distance> revised = new ConcurrentHashMap<>();
        List<Port> ordered = List.copyOf(ports.values());
        List<Distance> plotted = IntStream.range(0, ordered.size())
                .parallel()
                .boxed()
                .flatMap(i -> {
                    Port from = ordered.get(i);
                    Navigator.Departure through = allOpen.from(from);
                    Navigator.Departure around = closures.foldedNames().isEmpty() ? through : asClosed.from(from);
                    if (revise) {
                        rowsFrom.getOrDefault(from.port(), List.of())
                                .forEach(row -> revised.put(row, revise(row, through, around)));
                    }
                    // With no way round, the path through the closed passage lets the evaluator name the cause.
                    return ordered.subList(i + 1, ordered.size()).stream()
                            .filter(to -> lacks(from.port(), to.port()))
                            .flatMap(to -> around.to(to).or(() -> through.to(to)).stream())
                            .map(SeaPath::distance);
                })
                .toList();
        List<Distance> all = Stream.concat(
                        feederCase.distances().stream().map(row -> revised.getOrDefault(row, row)), plotted.stream())
                .toList();
        refuseStrandedPorts(lacking, all);
        return feederCase.toBuilder().distances(all).build();
    }

    private boolean lacks(String from, String to) {
        return !from.equals(to) && !partners.getOrDefault(from, Set.of()).contains(to);
    }

    /** A given figure that runs through a closed passage grows by the detour, and keeps whatever else it allows for. */
    private Distance revise(Distance row, Navigator.Departure through, Navigator.Departure around) {
        Port to = ports.get(row.to());
        Optional<SeaPath> shortest =
                to != null && (inferVia || closures.closes(row.via())) ? through.to(to) : Optional.empty();
        if (to == null || shortest.isEmpty()) {
            return row;
        }
        SeaPath path = shortest.get();
        List<String> via = inferVia ? path.via() : row.via();
        Optional<SeaPath> detour = closures.closes(path.via()) ? around.to(to) : Optional.empty();
        if (detour.isEmpty()) {
            return new Distance(row.from(), row.to(), row.nauticalMiles(), via);
        }
        double extra = Math.max(0, detour.get().nauticalMiles() - path.nauticalMiles());
        boolean goesRoundAlready = inferVia
                && row.nauticalMiles() > path.nauticalMiles() + Math.max(extra / 2, 0.1 * path.nauticalMiles());
        double miles = goesRoundAlready ? row.nauticalMiles() : Math.round((row.nauticalMiles() + extra) * 10) / 10.0;
        return new Distance(row.from(), row.to(), miles, detour.get().via());
    }

    private static void refuseStrandedPorts(List<Port> lacking, List<Distance> all) {
        Set<String> joined =
                all.stream().flatMap(row -> Stream.of(row.from(), row.to())).collect(Collectors.toSet());
        List<Port> stranded =
                lacking.stream().filter(port -> !joined.contains(port.port())).toList();
        List<Port> unplaced = stranded.stream()
                .filter(port -> Navigator.position(port).isEmpty())
                .toList();
        List<InputError> errors = (unplaced.isEmpty() ? stranded : unplaced)
                .stream()
                        .map(
                                port -> new InputError(
                                        "ports",
                                        null,
                                        null,
                                        unplaced.isEmpty()
                                                ? "no sea route reaches " + port.port()
                                                        + "; check its latitude and longitude, or give its distances"
                                                : port.port()
                                                        + " has neither coordinates nor distances; give its latitude and longitude, or its rows in distances"))
                        .toList();
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
    }
}
