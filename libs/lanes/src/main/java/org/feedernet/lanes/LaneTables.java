package org.feedernet.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.LaneTariffs;
import org.feedernet.model.lanes.LaneEvaluator;
import org.feedernet.model.lanes.LaneProblem;
import org.feedernet.solver.schedule.WindowRule;
import org.jspecify.annotations.Nullable;

/** A problem as arrays. A place is the set of terminals at one end of a lane. Immutable, so threads can share it. */
final class LaneTables {
    final LaneEvaluator evaluator;
    final List<String> terminals;
    final List<ShipTable> ships;
    final double[] handlingUsd;
    final double[] transshipmentUsd;
    /** The terminals of each place. */
    final int[][] places;
    /** By place, the handling of a TEU at its cheapest terminal. */
    final double[] leastHandlingUsd;
    /** The lanes with cargo, the highest margin first. A lane is known by its index here. */
    final Trade[] lanes;
    /** By terminal, the lanes that begin or end there. */
    final int[][] lanesAt;
    /** By place, the highest worth and the longest transit limit of its lanes: no dearer or slower path is of use. */
    final double[] placeUsd;

    final double[] placeHours;
    /** Whether some lane has a transit limit. */
    final boolean timed;
    /** Whether a call's length follows from its cargo. */
    final boolean staysVary;

    /** What a TEU of the median lane gains by being carried. */
    final double typicalUsd;

    /** Null without windows, berths or a buffer. */
    final @Nullable WindowRule windows;

    private final Map<String, Integer> indexOf = new HashMap<>();

    LaneTables(LaneProblem problem) {
        evaluator = new LaneEvaluator(problem);
        LaneTariffs tariffs = evaluator.tariffs();
        terminals = List.copyOf(tariffs.common().terminals());
        terminals.forEach(name -> indexOf.put(name, indexOf.size()));
        windows = WindowRule.of(problem.feederCase(), terminals).orElse(null);
        List<ShipType> types = problem.feederCase().ships();
        ships = IntStream.range(0, types.size())
                .mapToObj(i -> new ShipTable(i, types.get(i), evaluator, terminals))
                .toList();
        handlingUsd = terminals.stream().mapToDouble(tariffs::handlingUsdPerTeu).toArray();
        transshipmentUsd =
                terminals.stream().mapToDouble(tariffs::transshipmentUsdPerTeu).toArray();
        Map<List<String>, Integer> ends = new LinkedHashMap<>();
        for (Lane lane : problem.lanes()) {
            ends.putIfAbsent(lane.origin(), ends.size());
            ends.putIfAbsent(lane.destination(), ends.size());
        }
        places = ends.keySet().stream()
                .map(end -> end.stream().mapToInt(this::terminal).toArray())
                .toArray(int[][]::new);
        leastHandlingUsd = Stream.of(places)
                .mapToDouble(place -> Arrays.stream(place)
                        .mapToDouble(terminal -> handlingUsd[terminal])
                        .min()
                        .orElseThrow())
                .toArray();
        double topUsd = problem.lanes().stream()
                .mapToDouble(tariffs::leftUsdPerTeu)
                .max()
                .orElse(0);
        lanes = IntStream.rangeClosed(1, problem.lanes().size())
                .filter(number -> problem.lanes().get(number - 1).teuPerWeek() > 0)
                .mapToObj(number -> trade(number, ends, topUsd))
                .sorted(Comparator.comparingDouble(lane -> -lane.marginUsd()))
                .toArray(Trade[]::new);
        List<List<Integer>> at =
                terminals.stream().<List<Integer>>map(name -> new ArrayList<>()).toList();
        placeUsd = new double[places.length];
        placeHours = new double[places.length];
        for (int lane = 0; lane < lanes.length; lane++) {
            for (int place : new int[] {lanes[lane].from(), lanes[lane].to()}) {
                placeUsd[place] = Math.max(placeUsd[place], lanes[lane].worthUsd());
                placeHours[place] = Math.max(placeHours[place], lanes[lane].maxHours());
                for (int terminal : places[place]) {
                    at.get(terminal).add(lane);
                }
            }
        }
        lanesAt = at.stream()
                .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        timed = Stream.of(lanes).anyMatch(lane -> Double.isFinite(lane.maxHours()));
        staysVary = ships.stream()
                .flatMapToDouble(ship -> Arrays.stream(ship.hoursPerTeu))
                .anyMatch(hours -> hours > 0);
        typicalUsd = lanes.length == 0 ? 0 : lanes[lanes.length / 2].worthUsd();
    }

    int terminal(String name) {
        return Objects.requireNonNull(indexOf.get(name), name);
    }

    ShipTable ship(String name) {
        return ships.stream()
                .filter(type -> type.ship.shipType().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Roughly what a service between a lane's two ends costs, on the dearest ship type. */
    double shuttleUsd(int fromPlace, int toPlace) {
        int from = places[fromPlace][0];
        int to = places[toPlace][0];
        double most = 1;
        for (ShipTable ship : ships) {
            double sailingUsd = Double.isFinite(ship.legUsd(from, to))
                    ? ship.legUsd(from, to)
                    : ship.usdPerMile * ship.cycleHours * ship.maxKnots;
            most = Math.max(
                    most,
                    2 * sailingUsd
                            + ship.callUsd[from]
                            + ship.callUsd[to]
                            + Math.abs(ship.fleetUsd(1) - ship.fleetUsd(0)));
        }
        return most;
    }

    private Trade trade(int number, Map<List<String>, Integer> ends, double topUsd) {
        LaneTariffs tariffs = evaluator.tariffs();
        Lane lane = evaluator.problem().lanes().get(number - 1);
        int from = Objects.requireNonNull(ends.get(lane.origin()));
        int to = Objects.requireNonNull(ends.get(lane.destination()));
        double leastUsd = leastHandlingUsd[from] + leastHandlingUsd[to];
        double worthUsd = tariffs.leftUsdPerTeu(lane);
        if (tariffs.mustCarry(lane)) {
            double shipTeu =
                    ships.stream().mapToDouble(ship -> ship.weeklyTeu).min().orElseThrow();
            double changeUsd = Arrays.stream(transshipmentUsd)
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
            worthUsd =
                    leastUsd + 2 * (topUsd + changeUsd + shuttleUsd(from, to) / Math.min(lane.teuPerWeek(), shipTeu));
        }
        return new Trade(
                number,
                from,
                to,
                lane.teuPerWeek(),
                worthUsd,
                leastUsd,
                tariffs.maxTransitHours(lane),
                tariffs.mustCarry(lane),
                tariffs.common().mixes().of(lane));
    }
}
