package org.feedernet.sea;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.MemoryNeed;
import org.feedernet.model.cases.Port;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Service;

/** Sea distances and paths for a case. The chart is loaded only when one has to be plotted. */
public final class SeaRouter {
    private SeaRouter() {}

    /**
     * The case with a distance between every two of its terminals' ports that the sea joins, and a further one for each way round a costly passage. Given figures stay, unless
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

    /** The shortest path between two ports, even where the case gives their distance. Empty if there is none to draw. */
    public static Optional<SeaPath> path(Case feederCase, String fromPort, String toPort) {
        return plot(feederCase, Closures.of(feederCase).gates(), List.of(List.of(fromPort, toPort))).stream()
                .findFirst();
    }

    /** The same by way of these passages, and round any other that has a fee, a wait or a draft limit. */
    public static Optional<SeaPath> path(Case feederCase, String fromPort, String toPort, List<String> via) {
        return plot(feederCase, Closures.of(feederCase).gatesFor(via), List.of(List.of(fromPort, toPort))).stream()
                .findFirst()
                .or(() -> path(feederCase, fromPort, toPort));
    }

    /** A path for each way between two ports that the designs sail, in the direction sailed. */
    public static List<SeaPath> paths(Case feederCase, Collection<Design> designs) {
        Map<String, String> portOf = portsOfTerminals(feederCase);
        Closures closures = Closures.of(feederCase);
        Map<List<Gate>, Set<List<String>>> byGates = new LinkedHashMap<>();
        for (Design design : designs) {
            for (Service service : design.services()) {
                // A design that was stored before legs named their passages took the shortest ways.
                boolean named = service.bindingLimit() != null;
                service.legs()
                        .forEach(leg -> byGates.computeIfAbsent(
                                        named ? closures.gatesFor(leg.via()) : closures.gates(),
                                        gates -> new LinkedHashSet<>())
                                .add(List.of(portOf.getOrDefault(leg.from(), ""), portOf.getOrDefault(leg.to(), ""))));
            }
        }
        Map<List<Object>, SeaPath> paths = new LinkedHashMap<>();
        byGates.forEach((gates, legs) -> plot(feederCase, gates, List.copyOf(legs))
                .forEach(path -> paths.putIfAbsent(List.of(path.from(), path.to(), path.via()), path)));
        return List.copyOf(paths.values());
    }

    static Map<String, String> portsOfTerminals(Case feederCase) {
        Map<String, String> portOf = new LinkedHashMap<>();
        feederCase.terminals().forEach(terminal -> portOf.put(terminal.terminal(), terminal.port()));
        return portOf;
    }

    private static List<SeaPath> plot(Case feederCase, List<Gate> closed, List<List<String>> legs) {
        Map<String, Port> ports = new HashMap<>();
        feederCase.ports().forEach(port -> ports.put(port.port(), port));
        Navigator navigator = new Navigator(closed, legs.size());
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
