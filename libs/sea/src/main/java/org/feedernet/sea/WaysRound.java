package org.feedernet.sea;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.feedernet.model.cases.Distance;
import org.feedernet.sea.Plotter.Leg;
import org.jspecify.annotations.Nullable;

/** Plots the ways round the costly passages on some legs, and round those on these ways in turn. */
final class WaysRound {
    /** Enough for the Baltic's three entrances. */
    private static final int MOST_AVOIDED = 3;

    private WaysRound() {}

    /**
     * The further ways of each leg that has any, by its place in the list.
     *
     * @param shortest by the same places
     */
    static Map<Integer, List<Distance>> plot(
            List<Leg> legs, Map<Integer, Distance> shortest, Closures closures, SulphurAreas areas, Plotting plotting) {
        Map<Integer, List<Distance>> found = new LinkedHashMap<>();
        Map<List<Gate>, List<Integer>> round = new LinkedHashMap<>();
        for (int place = 0; place < legs.size() && !closures.avoidable().isEmpty(); place++) {
            ask(round, List.of(), place, shortest.get(place), closures);
        }
        for (int avoided = 1; avoided <= MOST_AVOIDED; avoided++) {
            Map<List<Gate>, List<Integer>> next = new LinkedHashMap<>();
            round.forEach((gates, places) -> {
                List<@Nullable Distance> plotted = Plotter.plot(
                        places.stream().map(legs::get).toList(),
                        Stream.concat(closures.gates().stream(), gates.stream()).toList(),
                        areas,
                        plotting);
                for (int i = 0; i < places.size(); i++) {
                    Distance way = plotted.get(i);
                    List<Distance> known = found.computeIfAbsent(places.get(i), place -> new ArrayList<>());
                    if (way != null
                            && Stream.concat(Stream.ofNullable(shortest.get(places.get(i))), known.stream())
                                    .noneMatch(other -> other.via().equals(way.via()))) {
                        known.add(way);
                    }
                    ask(next, gates, places.get(i), way, closures);
                }
            });
            round = next;
        }
        return found;
    }

    /** Legs that avoid the same gates are plotted together. */
    private static void ask(
            Map<List<Gate>, List<Integer>> round,
            List<Gate> avoided,
            int place,
            @Nullable Distance way,
            Closures closures) {
        for (Gate gate : closures.avoidable()) {
            if (way != null && way.via().contains(gate.name()) && !avoided.contains(gate)) {
                List<Gate> gates = Stream.concat(avoided.stream(), Stream.of(gate))
                        .sorted(Comparator.comparing(Gate::name))
                        .toList();
                round.computeIfAbsent(gates, same -> new ArrayList<>()).add(place);
            }
        }
    }
}
