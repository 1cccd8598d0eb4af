package org.feedernet.model.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.feedernet.model.cases.Case;

/** Names services after the region that they serve, and lets a service keep its name when its calls change. */
public final class ServiceNames {
    private static final String WITHOUT_REGION = "Service";

    private final Map<String, String> regions = new HashMap<>();

    public ServiceNames(Case feederCase) {
        Map<String, String> ofPorts = new HashMap<>();
        feederCase
                .ports()
                .forEach(port -> ofPorts.put(port.port(), Objects.requireNonNullElse(port.region(), WITHOUT_REGION)));
        feederCase
                .terminals()
                .forEach(terminal ->
                        regions.put(terminal.terminal(), ofPorts.getOrDefault(terminal.port(), WITHOUT_REGION)));
    }

    /** The named services of a design. */
    public static Map<String, Rotation> of(Design design) {
        Map<String, Rotation> named = new LinkedHashMap<>();
        for (Service service : design.services()) {
            if (service.name() != null) {
                named.put(service.name(), service.rotation());
            }
        }
        return named;
    }

    /**
     * A name for each rotation, in their order. One that an earlier network has keeps its name. Any other takes the name of
     * the service with which it shares most terminals, and failing that a name that none of those networks has.
     *
     * @param earlier networks by name; the first counts most
     */
    public List<String> name(List<Rotation> rotations, List<Map<String, Rotation>> earlier) {
        Map<Integer, String> names = new HashMap<>();
        for (Map<String, Rotation> network : earlier) {
            inherit(
                    rotations,
                    network,
                    names,
                    (one, other) -> one.shipType().equals(other.shipType())
                                    && one.calls().equals(other.calls())
                            ? 1
                            : 0);
        }
        earlier.forEach(network -> inherit(rotations, network, names, ServiceNames::sharedPart));
        Set<String> taken = new HashSet<>(names.values());
        earlier.forEach(network -> taken.addAll(network.keySet()));
        return IntStream.range(0, rotations.size())
                .mapToObj(i -> names.computeIfAbsent(i, unnamed -> fresh(rotations.get(i), taken)))
                .toList();
    }

    private record Match(int index, String name, double likeness) {}

    private static void inherit(
            List<Rotation> rotations,
            Map<String, Rotation> network,
            Map<Integer, String> names,
            ToDoubleBiFunction<Rotation, Rotation> likeness) {
        List<Match> matches = new ArrayList<>();
        for (int i = 0; i < rotations.size(); i++) {
            for (Map.Entry<String, Rotation> old :
                    names.containsKey(i) ? Set.<Map.Entry<String, Rotation>>of() : network.entrySet()) {
                matches.add(new Match(i, old.getKey(), likeness.applyAsDouble(rotations.get(i), old.getValue())));
            }
        }
        matches.removeIf(match -> match.likeness() == 0);
        matches.sort(Comparator.comparingDouble(match -> -match.likeness()));
        for (Match match : matches) {
            if (!names.containsValue(match.name())) {
                names.putIfAbsent(match.index(), match.name());
            }
        }
    }

    /** The terminals that both call at, as a part of those that either does. */
    private static double sharedPart(Rotation one, Rotation other) {
        double shared =
                one.calls().stream().distinct().filter(other.calls()::contains).count();
        return shared / (one.calls().size() + other.calls().size() - shared);
    }

    /** The region with most of its calls; of equals, the one called last. */
    private String fresh(Rotation rotation, Set<String> taken) {
        List<String> called = new ArrayList<>(rotation.calls().stream()
                .map(call -> regions.getOrDefault(call, WITHOUT_REGION))
                .toList());
        Collections.reverse(called);
        String region = called.stream()
                .max(Comparator.comparingInt(each -> Collections.frequency(called, each)))
                .orElse(WITHOUT_REGION);
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> region + " " + number)
                .filter(taken::add)
                .findFirst()
                .orElseThrow();
    }
}
