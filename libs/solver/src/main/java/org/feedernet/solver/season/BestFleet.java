package org.feedernet.solver.season;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.settings.FleetRule;
import org.feedernet.model.settings.Settings;

/**
 * Finds the owned fleet that makes a season cheapest. One more owned ship replaces a hired one or is let, so it gains
 * between those two rates. That settles most types at once, and bounds every fleet by each one already planned.
 */
final class BestFleet {
    private static final int MOST_FLEETS_LISTED = 4096;
    private static final int SOLVES = 64;
    private static final int LEAST_FLEETS_TRIED = 4;
    private static final double CENT = 0.01;

    private final List<ShipType> ships;
    private final List<List<Integer>> needs;
    private final List<Integer> cap;
    private final double priceFactor;
    private final boolean tied;
    private final Function<List<Integer>, List<Draft>> planner;
    private final Map<List<Integer>, Double> costs = new HashMap<>();
    private List<Integer> bestFleet;
    private List<Draft> best;

    /** The cheapest plan, and whether some fleet that could be cheaper was left untried. */
    record Choice(List<Draft> drafts, boolean cutShort) {}

    private BestFleet(Horizon horizon, List<List<Integer>> needs, Function<List<Integer>, List<Draft>> planner) {
        this.needs = needs;
        this.planner = planner;
        ships = horizon.feederCase().ships();
        cap = OwnedFleet.of(FleetRule.BEST, ships, needs);
        priceFactor = horizon.get(Settings.SHIP_PRICE_FACTOR);
        tied = !horizon.request().commitments().isEmpty()
                || horizon.get(Settings.MIN_CHARTER_DAYS) > 0
                || (horizon.get(Settings.CHARTER_NOTICE_DAYS) > 0
                        && !horizon.inForce().isEmpty());
        bestFleet = cap;
        best = planner.apply(cap);
        costs.put(cap, Draft.totalUsd(best));
    }

    static Choice find(Horizon horizon, List<List<Integer>> needs, Function<List<Integer>, List<Draft>> planner) {
        return new BestFleet(horizon, needs, planner).search();
    }

    private Choice search() {
        int budget = Math.max(LEAST_FLEETS_TRIED, SOLVES / best.size());
        List<List<Integer>> all = settled(everyFleet());
        for (int tried = 0; tried < budget; tried++) {
            Optional<List<Integer>> next = Stream.concat(all.stream(), settled(nearBest()).stream())
                    .filter(this::couldWin)
                    .min(Comparator.comparingDouble(this::capitalUsd));
            if (next.isEmpty()) {
                break;
            }
            plan(next.get());
        }
        for (List<Integer> fleet : settled(OwnedFleet.RULES_OF_THUMB.stream()
                .map(rule -> OwnedFleet.of(rule, ships, needs))
                .toList())) {
            if (couldWin(fleet)) {
                plan(fleet);
            }
        }
        return new Choice(best, all.isEmpty() || all.stream().anyMatch(this::couldWin));
    }

    private void plan(List<Integer> fleet) {
        try {
            List<Draft> drafts = planner.apply(fleet);
            costs.put(fleet, Draft.totalUsd(drafts));
            if (Draft.totalUsd(drafts) < Draft.totalUsd(best) - CENT) {
                best = drafts;
                bestFleet = fleet;
            }
        } catch (InfeasibleException tooFewShips) {
            costs.put(fleet, Double.POSITIVE_INFINITY);
        }
    }

    /** Empty where there are too many to list. */
    private List<List<Integer>> everyFleet() {
        List<List<Integer>> fleets = List.of(cap);
        for (int type = 0; type < ships.size(); type++) {
            if (settledCount(type).isEmpty()) {
                if ((long) fleets.size() * (cap.get(type) + 1) > MOST_FLEETS_LISTED) {
                    return List.of();
                }
                fleets = varied(fleets, type);
            }
        }
        return fleets;
    }

    private List<List<Integer>> nearBest() {
        return IntStream.range(0, ships.size())
                .boxed()
                .flatMap(type -> varied(List.of(bestFleet), type).stream())
                .toList();
    }

    private List<List<Integer>> varied(List<List<Integer>> fleets, int type) {
        List<List<Integer>> varied = new ArrayList<>();
        for (List<Integer> fleet : fleets) {
            for (int count = 0; count <= cap.get(type); count++) {
                List<Integer> other = new ArrayList<>(fleet);
                other.set(type, count);
                varied.add(other);
            }
        }
        return varied;
    }

    private List<List<Integer>> settled(List<List<Integer>> fleets) {
        return fleets.stream()
                .map(fleet -> IntStream.range(0, ships.size())
                        .mapToObj(type -> settledCount(type).orElse(fleet.get(type)))
                        .toList())
                .distinct()
                .toList();
    }

    /** The count of a type for which owning always pays, or never does. */
    private OptionalInt settledCount(int type) {
        ShipType ship = ships.get(type);
        if (ship.owningUsdPerDay() <= leastGain(ship)) {
            return OptionalInt.of(cap.get(type));
        }
        return ship.owningUsdPerDay() >= mostGain(ship) ? OptionalInt.of(0) : OptionalInt.empty();
    }

    /** Under charters already fixed, one more ship may lie idle. */
    private double leastGain(ShipType ship) {
        return tied ? 0 : Math.min(ship.charterInUsdPerDay(), ship.charterOutUsdPerDay());
    }

    /** Where charters are limited, one more ship may open up designs that were out of reach. */
    private double mostGain(ShipType ship) {
        return tied || ship.charterLimit() != null
                ? Double.POSITIVE_INFINITY
                : Math.max(ship.charterInUsdPerDay(), ship.charterOutUsdPerDay());
    }

    private boolean couldWin(List<Integer> fleet) {
        double bestUsd = Draft.totalUsd(best);
        double days = best.stream().mapToDouble(draft -> draft.problem().days()).sum();
        return !costs.containsKey(fleet)
                && costs.entrySet().stream()
                        .noneMatch(
                                known -> known.getValue() + days * leastRise(known.getKey(), fleet) >= bestUsd - CENT);
    }

    /** The least by which a day's cost rises from one fleet to the other; unbounded below where nothing is known. */
    private double leastRise(List<Integer> from, List<Integer> to) {
        double usd = 0;
        for (int type = 0; type < ships.size(); type++) {
            ShipType ship = ships.get(type);
            int more = to.get(type) - from.get(type);
            if (more > 0 && Double.isInfinite(mostGain(ship))) {
                return Double.NEGATIVE_INFINITY;
            }
            if (more != 0) {
                usd += more * priceFactor * (ship.owningUsdPerDay() - (more > 0 ? mostGain(ship) : leastGain(ship)));
            }
        }
        return usd;
    }

    /** What the best designs so far would pay for their ships with this fleet: the order in which fleets are tried. */
    private double capitalUsd(List<Integer> fleet) {
        double usd = 0;
        for (Draft draft : best) {
            List<Integer> deployed = OwnedFleet.count(ships, draft.design(), FleetUse::deployed);
            for (int type = 0; type < ships.size(); type++) {
                ShipType ship = ships.get(type);
                int lacking = deployed.get(type) - fleet.get(type);
                usd += draft.problem().days()
                        * (fleet.get(type) * ship.owningUsdPerDay()
                                + lacking * (lacking > 0 ? ship.charterInUsdPerDay() : ship.charterOutUsdPerDay()));
            }
        }
        return usd;
    }
}
