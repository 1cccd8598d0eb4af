package org.feedernet.model.costing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.model.Spelling;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.LegRule;
import org.feedernet.model.cases.Passage;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.fuel.EmissionScope;
import org.feedernet.model.settings.Settings;

/** The ways between a case's ports, and what a ship type meets on each. Immutable. */
final class Seaways {
    /** Each leg's first row of distances, which may be that of the other direction. */
    private final Map<String, Map<String, Distance>> distances = new HashMap<>();
    /** The rows after the first, by their two ports. */
    private final Map<List<String>, List<Distance>> further = new HashMap<>();

    private final Map<List<String>, List<LegRule>> legRules;
    private final Map<String, List<Passage>> passages;
    private final Set<String> closedPassages;
    private final EmissionScope scope;
    private final boolean pricesSulphur;

    Seaways(Case feederCase, EmissionScope scope) {
        this.scope = scope;
        for (Distance row : feederCase.distances()) {
            Map<String, Distance> onward = distances.computeIfAbsent(row.from(), port -> new HashMap<>());
            Distance first = onward.get(row.to());
            if (first != null && first.from().equals(row.from()) && !first.via().equals(row.via())) {
                further.computeIfAbsent(List.of(row.from(), row.to()), pair -> new ArrayList<>())
                        .add(row);
            } else {
                onward.put(row.to(), row);
                distances.computeIfAbsent(row.to(), port -> new HashMap<>()).putIfAbsent(row.from(), row);
            }
        }
        legRules = feederCase.legs().stream().collect(Collectors.groupingBy(rule -> List.of(rule.from(), rule.to())));
        passages = feederCase.passages().stream()
                .collect(Collectors.groupingBy(passage -> Spelling.fold(passage.passage())));
        closedPassages = feederCase.get(Settings.CLOSED_PASSAGES).stream()
                .map(Spelling::fold)
                .collect(Collectors.toSet());
        pricesSulphur = feederCase.find(Settings.ECA_FUEL_USD_PER_TON).isPresent();
    }

    /** Whether every leg has one way, which is the same for every ship type. */
    boolean alike() {
        return further.isEmpty() && legRules.isEmpty() && passages.isEmpty();
    }

    /** Every way, open or not. There is at least one. */
    List<Way> between(ShipType ship, String from, String to) {
        Distance first = distances.getOrDefault(from, Map.of()).get(to);
        if (first == null || from.equals(to)) {
            String barrier = from.equals(to) ? null : "there is no sea route from " + from + " to " + to;
            return List.of(new Way(
                    List.of(), new LegTerms(0, 0, 0, scope.euShare(from, to), barrier, scope.ukShare(from, to), 0)));
        }
        List<Distance> others = further.isEmpty() ? null : further.get(List.of(first.from(), first.to()));
        return others == null
                ? List.of(way(ship, from, to, first))
                : Stream.concat(Stream.of(first), others.stream())
                        .map(row -> way(ship, from, to, row))
                        .toList();
    }

    private Way way(ShipType ship, String from, String to, Distance distance) {
        Optional<LegRule> rule = legRules.isEmpty()
                ? Optional.empty()
                : Stream.of(List.of(from, to), List.of(to, from))
                        .flatMap(pair -> ShipRows.forShip(legRules.get(pair), LegRule::shipType, ship).stream())
                        .findFirst();
        double feeUsd = rule.map(LegRule::feeUsd).orElse(0.0);
        double waitHours = rule.map(LegRule::waitHours).orElse(0.0);
        String barrier = rule.filter(LegRule::forbidden).isPresent()
                ? "the leg from " + from + " to " + to + " is forbidden to a " + ship.shipType()
                : null;
        for (String name : passages.isEmpty() && closedPassages.isEmpty() ? List.<String>of() : distance.via()) {
            if (closedPassages.contains(Spelling.fold(name))) {
                barrier = "the leg from " + from + " to " + to + " goes by way of " + name + ", which is closed";
            }
            List<Passage> rows = ShipRows.forShip(passages.get(Spelling.fold(name)), Passage::shipType, ship);
            feeUsd += ShipRows.first(rows, Passage::feeUsd, 0);
            waitHours += ShipRows.first(rows, Passage::waitHours, 0);
            if (barrier == null) {
                barrier = ShipRows.draftBarrier(
                        ship, ShipRows.first(rows, Passage::draftMeters, Double.POSITIVE_INFINITY), name);
            }
        }
        List<String> via = distance.via();
        if (via.size() > 1 && !distance.from().equals(from)) {
            List<String> reversed = new ArrayList<>(via);
            Collections.reverse(reversed);
            via = List.copyOf(reversed);
        }
        return new Way(
                via,
                new LegTerms(
                        distance.nauticalMiles(),
                        feeUsd,
                        waitHours,
                        scope.euShare(from, to),
                        barrier,
                        scope.ukShare(from, to),
                        pricesSulphur ? distance.ecaShare() : 0));
    }
}
