package org.feedernet.sea;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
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

/** A case's {@code distances}, with the pairs that it lacks plotted, the ways round costly and closed passages, and the miles in sulphur areas. */
final class DistanceTable {
    private final Case feederCase;
    private final Closures closures;
    private final SulphurAreas areas;
    private final Map<String, Port> ports = new LinkedHashMap<>();
    private final Map<String, Set<String>> partners = new HashMap<>();
    /** A table that names no passage at all says nothing of them; one that names some is taken at its word. */
    private final boolean inferVia;

    DistanceTable(Case feederCase) {
        this.feederCase = feederCase;
        closures = Closures.of(feederCase);
        areas = SulphurAreas.of(feederCase);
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
        List<Distance> given = measured(revised(plotting), plotting);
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
        List<@Nullable Distance> around = Plotter.plot(legs, closures.gates(), areas, plotting);
        // With no way round, the path through the closed passage lets the evaluator name the cause.
        IntPredicate barred =
                i -> around.get(i) == null && !closures.foldedNames().isEmpty();
        Map<Integer, Distance> through = plotSome(legs, barred, closures.unused(), plotting);
        Map<Integer, Distance> throughAvoidable = new HashMap<>();
        for (int i = 0; i < legs.size() && !closures.avoidable().isEmpty(); i++) {
            Distance distance = around.get(i);
            if (distance != null && !distance.via().isEmpty()) {
                throughAvoidable.put(i, distance);
            }
        }
        Map<Integer, List<Distance>> further = WaysRound.plot(legs, throughAvoidable, closures, areas, plotting);
        List<Distance> all = new ArrayList<>(given);
        for (int i = 0; i < legs.size(); i++) {
            Distance distance = around.get(i) == null ? through.get(i) : around.get(i);
            if (distance != null) {
                all.add(distance);
                all.addAll(further.getOrDefault(i, List.of()));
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
        Set<List<String>> open = closures.foldedNames().isEmpty()
                ? Set.of()
                : rows.stream()
                        .filter(row -> !closures.closes(row.via()))
                        .map(row -> List.of(row.from(), row.to()))
                        .collect(Collectors.toSet());
        List<Integer> doubted = new ArrayList<>();
        List<Leg> legs = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Port from = ports.get(rows.get(i).from());
            Port to = ports.get(rows.get(i).to());
            if (from != null
                    && to != null
                    && (inferVia
                            || (closures.closes(rows.get(i).via())
                                    && !open.contains(List.of(from.port(), to.port()))))) {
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
        if (inferVia) {
            Map<Integer, Distance> shortest = new HashMap<>(through);
            shortest.putAll(around);
            WaysRound.plot(legs, shortest, closures, SulphurAreas.NONE, plotting)
                    .forEach((i, ways) -> addWays(rows, doubted.get(i), Objects.requireNonNull(shortest.get(i)), ways));
        }
        return rows;
    }

    /** The given figure is that of the way which it fits, and the others differ from it as they do on the chart. */
    private static void addWays(List<Distance> rows, int index, Distance shortest, List<Distance> further) {
        Distance row = rows.get(index);
        Distance meant = further.stream()
                .filter(way -> goesRound(row, shortest, way))
                .max(Comparator.comparingDouble(Distance::nauticalMiles))
                .orElse(shortest);
        UnaryOperator<Distance> given = way -> way.equals(meant)
                ? new Distance(row.from(), row.to(), row.nauticalMiles(), way.via(), row.ecaNauticalMiles())
                : new Distance(
                        row.from(),
                        row.to(),
                        Math.max(
                                0,
                                Math.round(10 * (row.nauticalMiles() + way.nauticalMiles() - meant.nauticalMiles()))
                                        / 10.0),
                        way.via());
        rows.set(index, given.apply(shortest));
        further.forEach(way -> rows.add(given.apply(way)));
    }

    /** Whether a given figure is nearer to the detour than to the shortest path. */
    private static boolean goesRound(Distance row, Distance path, Distance detour) {
        double extra = Math.max(0, detour.nauticalMiles() - path.nauticalMiles());
        return row.nauticalMiles() > path.nauticalMiles() + Math.max(extra / 2, 0.1 * path.nauticalMiles());
    }

    /** A given row that does not say how much of it lies in sulphur areas takes the share of its path on the chart. */
    private List<Distance> measured(List<Distance> given, Plotting plotting) {
        if (!areas.measured()) {
            return given;
        }
        List<Distance> rows = new ArrayList<>(given);
        Map<List<String>, List<Integer>> byVia = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Distance row = rows.get(i);
            if (row.ecaNauticalMiles() == null && ports.containsKey(row.from()) && ports.containsKey(row.to())) {
                byVia.computeIfAbsent(row.via(), via -> new ArrayList<>()).add(i);
            }
        }
        Map<List<Gate>, List<Integer>> byGates = new LinkedHashMap<>();
        byVia.forEach((via, places) -> byGates.computeIfAbsent(closures.gatesFor(via), gates -> new ArrayList<>())
                .addAll(places));
        byGates.forEach((gates, places) -> {
            List<Leg> legs = places.stream()
                    .map(rows::get)
                    .map(row -> new Leg(
                            Objects.requireNonNull(ports.get(row.from())), Objects.requireNonNull(ports.get(row.to()))))
                    .toList();
            List<@Nullable Distance> paths = Plotter.plot(legs, gates, areas, plotting);
            for (int i = 0; i < places.size(); i++) {
                Distance path = paths.get(i);
                if (path != null) {
                    rows.set(places.get(i), rows.get(places.get(i)).withEcaShare(path.ecaShare()));
                }
            }
        });
        return rows;
    }

    /** The ports whose legs should be measured for sulphur areas, but cannot be plotted. */
    List<String> portsUnmeasured() {
        return !areas.measured()
                ? List.of()
                : feederCase.distances().stream()
                        .filter(row -> row.ecaNauticalMiles() == null)
                        .flatMap(row -> Stream.of(row.from(), row.to()))
                        .distinct()
                        .flatMap(name -> Stream.ofNullable(ports.get(name)))
                        .filter(port -> Navigator.position(port).isEmpty())
                        .map(Port::port)
                        .toList();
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
            return new Distance(
                    row.from(),
                    row.to(),
                    row.nauticalMiles(),
                    inferVia ? path.via() : row.via(),
                    row.ecaNauticalMiles());
        }
        double extra = Math.max(0, detour.nauticalMiles() - path.nauticalMiles());
        boolean goesRoundAlready = inferVia && goesRound(row, path, detour);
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
