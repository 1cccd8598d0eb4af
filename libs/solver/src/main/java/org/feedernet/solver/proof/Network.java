package org.feedernet.solver.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.settings.Settings;

/** A design problem as a set-partitioning problem: its terminals by number, its ship types, and the services given beforehand. */
final class Network {
    private final List<String> terminals;
    private final long[] keys;
    private final boolean[] locked;
    private final List<ShipTables> ships;
    private final List<CountRow> fleet = new ArrayList<>();
    private final List<Column> given = new ArrayList<>();
    private final double changeUsd;
    private final double constantUsd;
    private final boolean shuttleSails;

    Network(DesignProblem problem, Evaluator evaluator, Effort effort) {
        Tariffs tariffs = evaluator.tariffs();
        List<Rotation> locks = problem.feederCase().lockedServices().stream()
                .map(lock -> Rotation.of(lock.shipType(), lock.calls()))
                .toList();
        List<Rotation> before = problem.servicesBefore();
        Set<String> named = Stream.concat(locks.stream(), before.stream())
                .flatMap(rotation -> rotation.calls().stream())
                .collect(Collectors.toSet());
        Predicate<String> hasCargo = name -> problem.demand().at(name).totalTeu() > 0;

        // A call without cargo can still pay: distances need not obey the triangle inequality, and legs may be
        // forbidden.
        List<String> all = tariffs.terminals().stream()
                .filter(name -> !tariffs.hubs().isHub(name))
                .toList();
        List<ShipTables> tables = tables(problem, tariffs, all, effort);
        terminals = IntStream.range(0, all.size())
                .filter(i -> hasCargo.test(all.get(i))
                        || named.contains(all.get(i))
                        || tables.stream().anyMatch(ship -> ship.mayBeShortCut(i, effort)))
                .mapToObj(all::get)
                .toList();
        ships = terminals.size() == all.size() ? tables : tables(problem, tariffs, terminals, effort);
        keys = size() <= Long.SIZE
                ? IntStream.range(0, size()).mapToLong(i -> 1L << i).toArray()
                : new SplittableRandom(1).longs(size()).toArray();
        changeUsd = problem.feederCase().get(Settings.CHANGE_COST_USD)
                * problem.networksBefore().size();

        Shuttle shuttle = Shuttle.of(
                evaluator,
                terminals.stream().filter(hasCargo).toList(),
                problem.fleet().get(0).shipType());
        constantUsd = shuttle.voyageUsd() + problem.settled().totalUsd();
        shuttleSails = shuttle.keepsEveryRule();
        for (int type = 0; type < ships.size(); type++) {
            String name = ships.get(type).name();
            fleet.add(CountRow.fleet(type, evaluator.fleetCosts(name), shuttle.ships(name)));
        }

        locked = new boolean[size()];
        Set<String> lockedNames =
                locks.stream().flatMap(lock -> lock.calls().stream()).collect(Collectors.toSet());
        for (int i = 0; i < size(); i++) {
            locked[i] = lockedNames.contains(terminals.get(i));
            if (!locked[i] && !hasCargo.test(terminals.get(i))) {
                given.add(new Column(Column.NO_SHIP, 0, new int[] {i}, 0, keys[i]));
            }
        }
        locks.forEach(lock -> give(lock, evaluator));
        if (changeUsd > 0) {
            before.stream()
                    .filter(rotation -> Collections.disjoint(rotation.calls(), lockedNames))
                    .forEach(rotation -> give(rotation, evaluator));
        }
    }

    private static List<ShipTables> tables(DesignProblem problem, Tariffs tariffs, List<String> names, Effort effort) {
        return problem.fleet().stream()
                .map(terms -> new ShipTables(problem, tariffs, tariffs.ship(terms.shipType()), names, effort))
                .toList();
    }

    private void give(Rotation rotation, Evaluator evaluator) {
        int[] calls = rotation.calls().stream().mapToInt(terminals::indexOf).toArray();
        int type = ships.stream().map(ShipTables::name).toList().indexOf(rotation.shipType());
        if (type >= 0
                && calls.length > 0
                && Arrays.stream(calls).filter(call -> call >= 0).distinct().count() == calls.length) {
            given.addAll(columns(type, calls, evaluator.changeUsd(rotation)));
        }
    }

    /** The ways to sail these calls as a new service: none if they break a rule, several where more ships sail slower. */
    List<Column> columns(int type, int[] calls) {
        return columns(type, calls, changeUsd);
    }

    private List<Column> columns(int type, int[] calls, double extraUsd) {
        long key = 0;
        for (int call : calls) {
            key ^= keys[call];
        }
        return new RoundTrip(ships.get(type), calls).columns(type, key, extraUsd);
    }

    Rotation rotation(Column column) {
        return new Rotation(
                ships.get(column.shipType()).name(),
                Arrays.stream(column.calls()).mapToObj(terminals::get).toList(),
                column.ships(),
                null);
    }

    int size() {
        return terminals.size();
    }

    String name(int terminal) {
        return terminals.get(terminal);
    }

    long key(int terminal) {
        return keys[terminal];
    }

    /** Whether only a locked service may call there. */
    boolean locked(int terminal) {
        return locked[terminal];
    }

    List<ShipTables> ships() {
        return ships;
    }

    /** The ships deployed of each type, in the order of {@link #ships}. */
    List<CountRow> fleet() {
        return fleet;
    }

    /** Columns that pricing would miss or overprice: locked services, services that cost no change, and terminals passed by. */
    List<Column> given() {
        return given;
    }

    /** What a service that no network before has sailed costs on top. */
    double changeUsd() {
        return changeUsd;
    }

    /** What every design costs beside its columns and ships: the shuttle's voyages and the problem's settled costs. */
    double constantUsd() {
        return constantUsd;
    }

    /** False if the shuttle breaks a rule, which every design then does. */
    boolean shuttleSails() {
        return shuttleSails;
    }

    double idleFleetUsd() {
        return fleet.stream().mapToDouble(countRow -> countRow.usd(0)).sum();
    }
}
