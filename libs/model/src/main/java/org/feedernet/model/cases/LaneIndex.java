package org.feedernet.model.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.model.Internal;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.Spelling;
import org.feedernet.model.demand.WeeklyVolume;

/** Finds a case's lanes by their key or their terminals. Of several rows with one key, the first stands for all. */
@Internal
public final class LaneIndex {
    private final Map<String, Lane> byKey = new LinkedHashMap<>();
    private final Map<String, List<Lane>> byOrigin = new HashMap<>();

    public LaneIndex(List<Lane> lanes) {
        for (Lane lane : lanes) {
            if (byKey.putIfAbsent(lane.key(), lane) == null) {
                lane.origin()
                        .forEach(name -> byOrigin.computeIfAbsent(name, first -> new ArrayList<>())
                                .add(lane));
            }
        }
    }

    /** One for each key, in the order of the table. */
    public List<Lane> all() {
        return List.copyOf(byKey.values());
    }

    public Optional<Lane> find(String key) {
        return Optional.ofNullable(byKey.get(key));
    }

    /**
     * The lanes that cargo between these terminals may belong to: {@code Hamburg + Rotterdam} takes cargo from either. Only
     * those with the fewest terminals count, so a lane of its own comes before one that it is a part of.
     */
    public List<Lane> covering(List<String> origin, List<String> destination) {
        if (origin.isEmpty() || destination.isEmpty()) {
            return List.of();
        }
        List<Lane> covering = byOrigin.getOrDefault(origin.get(0), List.of()).stream()
                .filter(lane ->
                        lane.origin().containsAll(origin) && lane.destination().containsAll(destination))
                .toList();
        long fewest = covering.stream()
                .mapToLong(lane -> lane.terminals().count())
                .min()
                .orElse(0);
        List<Lane> narrowest = covering.stream()
                .filter(lane -> lane.terminals().count() == fewest)
                .toList();
        return narrowest.size() > 1 && fewest == origin.size() + destination.size()
                ? List.of(byKey.getOrDefault(Lane.key(origin, destination), narrowest.get(0)))
                : narrowest;
    }

    /** The one lane that covers these terminals. None, or several, is bad input. */
    public Lane require(List<String> origin, List<String> destination) {
        List<Lane> covering = covering(origin, destination);
        if (covering.size() == 1) {
            return covering.get(0);
        }
        String cargo = "from " + String.join(" + ", origin) + " to " + String.join(" + ", destination);
        throw new InvalidInputException(
                covering.isEmpty()
                        ? "the case has no lane " + cargo
                                + "; add it to the table lanes, with 0 TEU a week if it is new"
                        : "cargo " + cargo + " fits the lanes "
                                + covering.stream().map(Lane::label).collect(Collectors.joining(" and "))
                                + "; write origin and destination as one of them has them");
    }

    /** The same for ends as people write them: in any spelling, and joined by {@code +}. */
    public Lane require(String origin, String destination) {
        return require(end(origin), end(destination));
    }

    /** The terminals of the lanes that a text names. An unknown one is bad input. */
    public List<String> end(String text) {
        List<String> known =
                byKey.values().stream().flatMap(Lane::terminals).distinct().toList();
        return Spelling.match(text, known)
                .map(List::of)
                .orElseGet(() -> Stream.of(text.split("\\+", -1))
                        .map(String::strip)
                        .map(name -> Spelling.match(name, known)
                                .orElseThrow(() -> new InvalidInputException(
                                        Spelling.unknown("terminal with a lane", name, known))))
                        .distinct()
                        .toList());
    }

    /** Keyed rows with their origin and destination. Those of a lane that the case no longer has are left out. */
    public List<LaneVolume> named(List<WeeklyVolume> rows) {
        return rows.stream()
                .flatMap(row -> find(row.terminal())
                        .map(lane ->
                                new LaneVolume(row.weekStart(), lane.origin(), lane.destination(), row.importTeu()))
                        .stream())
                .toList();
    }
}
