package org.feedernet.solver.steady;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.model.design.Rotation;

/** Says what a planner must do to get from some named services to others. */
final class ChangeSteps {
    private final Ties ties;

    ChangeSteps(Ties ties) {
        this.ties = ties;
    }

    /** The names of the services that differ, those that sailed before first. */
    static List<String> altered(Map<String, Rotation> before, Map<String, Rotation> after) {
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(before.get(name), after.get(name)))
                .toList();
    }

    List<String> between(Map<String, Rotation> before, Map<String, Rotation> after) {
        List<String> steps = new ArrayList<>(terminalMoves(before, after));
        for (String name : altered(before, after)) {
            Rotation old = before.get(name);
            Rotation next = after.get(name);
            if (next == null) {
                steps.add("End " + name);
            } else if (old == null) {
                steps.add("Start " + name + " with " + ships(next) + ": " + calls(next));
            } else {
                steps.addAll(alterations(name, old, next));
            }
        }
        return steps;
    }

    /** A service that starts lists its own calls, so only what it takes from others is said of it. */
    private List<String> terminalMoves(Map<String, Rotation> before, Map<String, Rotation> after) {
        Map<List<String>, List<String>> moved = new LinkedHashMap<>();
        Stream.concat(before.values().stream(), after.values().stream())
                .flatMap(service -> ties.terminalsOf(service).stream())
                .distinct()
                .forEach(terminal -> {
                    List<String> left = calling(before, terminal);
                    List<String> joined = calling(after, terminal);
                    List<String> stay = left.stream().filter(joined::contains).toList();
                    left.removeAll(stay);
                    joined.removeAll(stay);
                    if (!left.isEmpty() || !joined.isEmpty()) {
                        moved.computeIfAbsent(List.of(listed(left), listed(joined)), key -> new ArrayList<>())
                                .add(terminal);
                    }
                });
        List<String> steps = new ArrayList<>();
        moved.forEach((services, terminals) -> {
            String from = services.get(0);
            String to = services.get(1);
            if (to.isEmpty()) {
                steps.add("Drop " + listed(terminals) + " from " + from);
            } else if (!from.isEmpty()) {
                steps.add("Move " + listed(terminals) + " from " + from + " to " + to);
            } else if (before.containsKey(to)) {
                steps.add("Add " + listed(terminals) + " to " + to);
            }
        });
        return steps;
    }

    private List<String> alterations(String name, Rotation old, Rotation next) {
        List<String> steps = new ArrayList<>();
        if (!ships(old).equals(ships(next))) {
            steps.add("Sail " + name + " with " + ships(next) + " instead of " + ships(old));
        }
        boolean sameTerminals = ties.terminalsOf(old).equals(ties.terminalsOf(next));
        List<String> staying =
                old.calls().stream().filter(next.calls()::contains).toList();
        if (!staying.equals(next.calls().stream().filter(old.calls()::contains).toList())
                || ((sameTerminals || ties.mainline() != null) && !old.calls().equals(next.calls()))
                || !Objects.equals(old.hub(), next.hub())) {
            steps.add("Route " + name + " " + calls(next));
        }
        if (steps.isEmpty() && sameTerminals) {
            steps.add("Book other shares of the cargo on " + name);
        }
        return steps;
    }

    private List<String> calling(Map<String, Rotation> network, String terminal) {
        return network.entrySet().stream()
                .filter(service -> ties.terminalsOf(service.getValue()).contains(terminal))
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static String ships(Rotation service) {
        return service.ships() + " × " + service.shipType();
    }

    private static String calls(Rotation service) {
        return service.hub() + " - " + String.join(" - ", service.calls()) + " - " + service.hub();
    }

    /** "A", "A and B", "A, B and C". */
    static String listed(List<String> names) {
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
