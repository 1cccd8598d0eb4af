package org.feedernet.sea;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.Terminal;
import org.feedernet.sea.Plotter.Leg;
import org.jspecify.annotations.Nullable;

/** A case's {@code distances}, with the pairs that it lacks plotted and the closed passages taken into account. */
final class DistanceTable {
    private final Case feederCase;
    private final Closures closures;
    private final Map<String, Port> ports = new LinkedHashMap<>();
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

    Closures closures() {
        return closures;
    }

    Case completed(Plotting plotting) {
        List<Port> lacking = portsLackingDistances();
        List<Distance> given = revised(plotting);
        if (lacking.isEmpty()) {
            return given.equals(feederCase.distances())
                    ? feederCase
                    : feederCase.toBuilder().distances(given).build();
        }
        List<Leg> legs = new ArrayList<>();
        for (int i = 0; i < lacking.size(); i++) {
            for (Port to : lacking.subList(i + 1, lacking.size())) {
                if (lacks(lacking.get(i).port(), to.port())) {
                    legs.add(new Leg(lacking.get(i), to));
                }
            }
        }
        List<@Nullable Distance> around = Plotter.plot(legs, closures.gates(), plotting);
        // With no way round, the path through the closed passage lets the evaluator name the cause.
        IntPredicate barred =
                i -> around.get(i) == null && !closures.foldedNames().isEmpty();
        Map<Integer, Distance> through = plotSome(legs, barred, closures.unused(), plotting);
        List<Distance> all = new ArrayList<>(given);
        for (int i = 0; i < legs.size(); i++) {
            Distance distance = around.get(i) == null ? through.get(i) : around.get(i);
            if (distance != null) {
                all.add(distance);
            }
        }
        refuseStrandedPorts(lacking, all);
        return feederCase.toBuilder().distances(all).build();
    }

    boolean lacks(String from, String to) {
        return !from.equals(to) && !partners.getOrDefault(from, Set.of()).contains(to);
    }

    /** The given rows, with the passages that the chart shows on them, and with the way round a closed one. */
    private List<Distance> revised(Plotting plotting) {
        List<Distance> rows = new ArrayList<>(feederCase.distances());
        List<Integer> doubted = new ArrayList<>();
        List<Leg> legs = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Port from = ports.get(rows.get(i).from());
            Port to = ports.get(rows.get(i).to());
            if (from != null
                    && to != null
                    && (inferVia || closures.closes(rows.get(i).via()))) {
                doubted.add(i);
                legs.add(new Leg(from, to));
            }
        }
        Map<Integer, Distance> through = plotSome(legs, i -> true, closures.unused(), plotting);
        IntPredicate closed = i -> Optional.ofNullable(through.get(i))
                .filter(path -> closures.closes(path.via()))
                .isPresent();
        Map<Integer, Distance> around = plotSome(legs, closed, closures.gates(), plotting);
        through.forEach((i, path) -> rows.set(doubted.get(i), revise(rows.get(doubted.get(i)), path, around.get(i))));
        return rows;
    }

    /** The distances that the chosen legs have, by their place in the list. */
    private static Map<Integer, Distance> plotSome(
            List<Leg> legs, IntPredicate chosen, List<Gate> closed, Plotting plotting) {
        int[] places = IntStream.range(0, legs.size()).filter(chosen).toArray();
        List<@Nullable Distance> plotted =
                Plotter.plot(IntStream.of(places).mapToObj(legs::get).toList(), closed, plotting);
        Map<Integer, Distance> found = new HashMap<>();
        for (int i = 0; i < places.length; i++) {
            Distance distance = plotted.get(i);
            if (distance != null) {
                found.put(places[i], distance);
            }
        }
        return found;
    }

    /** A given figure that runs through a closed passage grows by the detour, and keeps whatever else it allows for. */
    private Distance revise(Distance row, Distance path, @Nullable Distance detour) {
        if (detour == null) {
            return new Distance(row.from(), row.to(), row.nauticalMiles(), inferVia ? path.via() : row.via());
        }
        double extra = Math.max(0, detour.nauticalMiles() - path.nauticalMiles());
        boolean goesRoundAlready = inferVia
                && row.nauticalMiles() > path.nauticalMiles() + Math.max(extra / 2, 0.1 * path.nauticalMiles());
        double miles = goesRoundAlready ? row.nauticalMiles() : Math.round((row.nauticalMiles() + extra) * 10) / 10.0;
        return new Distance(row.from(), row.to(), miles, detour.via());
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
                                                        + " from the other ports; if its position is right, the river or canal between is not charted, so give its distances"
                                                : port.port()
                                                        + " has neither coordinates nor distances; give its latitude and longitude, or its rows in distances"))
                        .toList();
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
    }
}
