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
 * @param avoidable open gates with a fee, a wait or a draft limit, which a ship may do better to go round
 */
record Closures(Set<String> foldedNames, List<Gate> unused, List<Gate> avoidable) {
    /** Each is the only way into its sea, so looking for another would only take time. */
    private static final Set<String> WITHOUT_WAY_ROUND = Set.of("Bosporus", "Dardanelles", "Hormuz", "Kerch");

    static Closures of(Case feederCase) {
        List<String> closed = feederCase.get(Settings.CLOSED_PASSAGES);
        boolean pricesKiel = feederCase.passages().stream()
                .anyMatch(row -> Spelling.fold(row.passage()).equals(Spelling.fold(Gate.KIEL.name())));
        List<Gate> unused = pricesKiel ? List.of(Gate.CORINTH) : List.of(Gate.CORINTH, Gate.KIEL);
        List<String> costly = feederCase.passages().stream()
                .filter(row -> row.feeUsd() > 0 || row.waitHours() > 0 || row.draftMeters() != null)
                .map(Passage::passage)
                .toList();
        List<Gate> avoidable = costly.isEmpty()
                ? List.of()
                : Gate.ALL.stream()
                        .filter(gate -> gate.isAmong(costly)
                                && !gate.isAmong(closed)
                                && !WITHOUT_WAY_ROUND.contains(gate.name()))
                        .toList();
        if (closed.isEmpty()) {
            return new Closures(Set.of(), unused, avoidable);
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
        return new Closures(closed.stream().map(Spelling::fold).collect(Collectors.toSet()), unused, avoidable);
    }

    List<Gate> gates() {
        return Stream.concat(unused.stream(), Gate.ALL.stream().filter(gate -> closes(List.of(gate.name()))))
                .toList();
    }

    /** Those to close for a path to take the way through these passages. */
    List<Gate> gatesFor(List<String> via) {
        return Stream.concat(gates().stream(), avoidable.stream())
                .filter(gate -> !gate.isAmong(via))
                .toList();
    }

    boolean closes(List<String> via) {
        return !foldedNames.isEmpty() && via.stream().map(Spelling::fold).anyMatch(foldedNames::contains);
    }
}
