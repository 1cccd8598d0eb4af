package org.feedernet.sea;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.model.Spelling;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.MemoryNeed;
import org.feedernet.model.cases.Port;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Leg;

/** Sea distances and paths for a case. The chart is loaded only when one has to be plotted. */
public final class SeaRouter {
    /** A given distance may differ from the plotted one by less than this factor and still mean the same way. */
    private static final double DETOUR = 1.05;

    private SeaRouter() {}

    /**
     * The case with a distance between every two of its terminals' ports that the sea joins. Given figures stay, unless
     * they run through one of the {@code closed_passages}; so complete a case after changing its settings, not before.
     */
    public static Case complete(Case feederCase) {
        return complete(feederCase, Plotting.QUIET);
    }

    /** The same. Interrupting the calling thread ends it with a {@code CancellationException}. */
    public static Case complete(Case feederCase, Plotting plotting) {
        MemoryNeed.require(feederCase, Runtime.getRuntime().maxMemory());
        return new DistanceTable(feederCase).completed(plotting);
    }

    /** What is doubtful about the distances that have to be plotted. Takes the case before it is completed. */
    public static List<String> warnings(Case feederCase) {
        return ChartNotes.of(new DistanceTable(feederCase));
    }

    /** The distance that would be plotted between two ports if the case gave none, and closed no passage. */
    public static Optional<Distance> distance(Port from, Port to) {
        return Optional.ofNullable(
                Plotter.plot(List.of(new Plotter.Leg(from, to)), List.of(Gate.CORINTH, Gate.KIEL), Plotting.QUIET)
                        .get(0));
    }

    /** The path between two ports, even where the case gives their distance. Empty if there is none to draw. */
    public static Optional<SeaPath> path(Case feederCase, String fromPort, String toPort) {
        return plot(feederCase, List.of(List.of(fromPort, toPort))).stream().findFirst();
    }

    /** A path for each leg between two ports that the designs sail, in the direction sailed. */
    public static List<SeaPath> paths(Case feederCase, Collection<Design> designs) {
        Map<String, String> portOf = portsOfTerminals(feederCase);
        return plot(
                feederCase,
                designs.stream()
                        .flatMap(design -> design.services().stream())
                        .flatMap(service -> service.legs().stream())
                        .map(leg -> List.of(portOf.getOrDefault(leg.from(), ""), portOf.getOrDefault(leg.to(), "")))
                        .distinct()
                        .toList());
    }

    /** The ways round a passage with a price, for the legs whose miles show that they do not take it. */
    static List<SeaPath> detours(Case feederCase, Collection<Design> designs, List<SeaPath> shortest) {
        Map<String, String> portOf = portsOfTerminals(feederCase);
        Map<List<String>, List<Leg>> legs = designs.stream()
                .flatMap(design -> design.services().stream())
                .flatMap(service -> service.legs().stream())
                .collect(Collectors.groupingBy(
                        leg -> List.of(portOf.getOrDefault(leg.from(), ""), portOf.getOrDefault(leg.to(), ""))));
        List<SeaPath> detours = new ArrayList<>();
        for (Gate gate : Gate.ALL) {
            if (feederCase.passages().stream()
                    .noneMatch(row -> Spelling.fold(row.passage()).equals(Spelling.fold(gate.name())))) {
                continue;
            }
            Map<List<String>, Double> through = new LinkedHashMap<>();
            shortest.stream()
                    .filter(path -> path.via().contains(gate.name()))
                    .forEach(path -> through.put(List.of(path.from(), path.to()), path.nauticalMiles()));
            through.entrySet()
                    .removeIf(pair -> legs.getOrDefault(pair.getKey(), List.of()).stream()
                            .allMatch(leg -> leg.nauticalMiles() < DETOUR * pair.getValue()));
            if (!through.isEmpty()) {
                detours.addAll(plot(feederCase, List.copyOf(through.keySet()), List.of(gate)));
            }
        }
        return detours;
    }

    static Map<String, String> portsOfTerminals(Case feederCase) {
        Map<String, String> portOf = new LinkedHashMap<>();
        feederCase.terminals().forEach(terminal -> portOf.put(terminal.terminal(), terminal.port()));
        return portOf;
    }

    private static List<SeaPath> plot(Case feederCase, List<List<String>> legs) {
        return plot(feederCase, legs, List.of());
    }

    private static List<SeaPath> plot(Case feederCase, List<List<String>> legs, List<Gate> avoided) {
        Map<String, Port> ports = new HashMap<>();
        feederCase.ports().forEach(port -> ports.put(port.port(), port));
        Navigator navigator = new Navigator(
                Stream.concat(Closures.of(feederCase).gates().stream(), avoided.stream())
                        .toList(),
                legs.size());
        List<SeaPath> paths = new ArrayList<>();
        Map<String, List<Port>> destinations = new LinkedHashMap<>();
        for (List<String> leg : legs) {
            Port to = ports.get(leg.get(1));
            if (to != null && !leg.get(0).equals(leg.get(1))) {
                destinations
                        .computeIfAbsent(leg.get(0), from -> new ArrayList<>())
                        .add(to);
            }
        }
        destinations.forEach((from, tos) -> Optional.ofNullable(ports.get(from))
                .map(navigator::from)
                .ifPresent(departure -> tos.forEach(to -> departure.to(to).ifPresent(paths::add))));
        return paths;
    }
}
