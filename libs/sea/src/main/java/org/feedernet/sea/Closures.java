package org.feedernet.sea;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.Spelling;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Passage;
import org.feedernet.model.settings.Settings;

/**
 * The passages that a case closes. They may be ours, or any that its own tables name.
 *
 * @param unused gates that its ships do not pass even when nothing is closed
 */
record Closures(Set<String> foldedNames, List<Gate> unused) {
    static Closures of(Case feederCase) {
        List<String> closed = feederCase.get(Settings.CLOSED_PASSAGES);
        boolean pricesKiel = feederCase.passages().stream()
                .anyMatch(row -> Spelling.fold(row.passage()).equals(Spelling.fold(Gate.KIEL.name())));
        List<Gate> unused = pricesKiel ? List.of(Gate.CORINTH) : List.of(Gate.CORINTH, Gate.KIEL);
        if (closed.isEmpty()) {
            return new Closures(Set.of(), unused);
        }
        Map<String, String> known = new TreeMap<>();
        Stream.of(
                        Gate.ALL.stream().map(Gate::name),
                        feederCase.distances().stream().flatMap(distance -> distance.via().stream()),
                        feederCase.passages().stream().map(Passage::passage))
                .flatMap(names -> names)
                .forEach(name -> known.putIfAbsent(Spelling.fold(name), name));
        List<InputError> errors = closed.stream()
                .filter(name -> !known.containsKey(Spelling.fold(name)))
                .map(name -> new InputError(
                        "settings",
                        null,
                        null,
                        "closed_passages: " + Spelling.unknown("passage", name, known.values()) + " (valid passages: "
                                + String.join(", ", known.values()) + ")"))
                .toList();
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
        return new Closures(closed.stream().map(Spelling::fold).collect(Collectors.toSet()), unused);
    }

    List<Gate> gates() {
        return Stream.concat(unused.stream(), Gate.ALL.stream().filter(gate -> closes(List.of(gate.name()))))
                .toList();
    }

    boolean closes(List<String> via) {
        return !foldedNames.isEmpty() && via.stream().map(Spelling::fold).anyMatch(foldedNames::contains);
    }
}
