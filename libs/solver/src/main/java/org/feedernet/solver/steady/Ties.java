package org.feedernet.solver.steady;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.lanes.LaneRotation;
import org.jspecify.annotations.Nullable;

/**
 * Which services must change together: those that share a terminal. With a hub, that is any terminal but the hub. With lanes, it
 * is any but the mainline ports, and a service that stays as it is ties no others.
 *
 * @param mainline null in a case with a hub
 * @param spared the services that a move leaves alone, wherever they call
 */
record Ties(@Nullable Set<String> mainline, List<Rotation> spared) {
    static final Ties HUB = new Ties(null, List.of());

    /** A mainline port has lanes to more than twice as many terminals as the median one. */
    static Ties of(Case feederCase) {
        if (!feederCase.hasLanes()) {
            return HUB;
        }
        Map<String, Set<String>> partners = new HashMap<>();
        for (Lane lane : feederCase.lanes()) {
            lane.origin()
                    .forEach(end -> partners.computeIfAbsent(end, key -> new HashSet<>())
                            .addAll(lane.destination()));
            lane.destination()
                    .forEach(end -> partners.computeIfAbsent(end, key -> new HashSet<>())
                            .addAll(lane.origin()));
        }
        int median = partners.values().stream().mapToInt(Set::size).sorted().toArray()[partners.size() / 2];
        partners.values().removeIf(others -> others.size() <= 2 * median);
        return new Ties(Set.copyOf(partners.keySet()), List.of());
    }

    /** These ties for a move from any of the networks to the target. */
    Ties between(List<List<Rotation>> networks, List<Rotation> target) {
        if (mainline == null) {
            return this;
        }
        List<Rotation> common = target;
        for (List<Rotation> network : networks) {
            common = Course.without(common, Course.without(common, network));
        }
        return new Ties(mainline, common);
    }

    /** The terminals that tie it to others. A service between mainline ports alone is tied by those. */
    Set<String> terminalsOf(Rotation service) {
        Set<String> terminals = new LinkedHashSet<>(
                mainline == null ? service.calls() : LaneRotation.of(service).rotation());
        if (mainline == null) {
            terminals.remove(service.hub());
        } else if (!mainline.containsAll(terminals)) {
            terminals.removeAll(mainline);
        }
        return terminals;
    }

    List<Rotation> unspared(List<Rotation> network) {
        return Course.without(network, spared);
    }

    List<Rotation> touching(List<Rotation> network, Set<String> terminals) {
        return unspared(network).stream()
                .filter(service -> !Collections.disjoint(terminalsOf(service), terminals))
                .toList();
    }
}
