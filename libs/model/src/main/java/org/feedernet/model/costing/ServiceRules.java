package org.feedernet.model.costing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.Spelling;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.Violation.Rule;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Share;
import org.feedernet.model.settings.Settings;

/** The rules that one service must keep, whatever the others do. */
final class ServiceRules {
    private static final int MAX_SHIPS = 10_000;

    private final Tariffs tariffs;
    private final DesignProblem problem;

    ServiceRules(Tariffs tariffs, DesignProblem problem) {
        this.tariffs = tariffs;
        this.problem = problem;
    }

    /** What keeps a rotation from being costed at all. */
    List<Violation> form(Rotation rotation, int number) {
        List<String> faults = new ArrayList<>();
        if (!tariffs.shipTypes().contains(rotation.shipType())) {
            faults.add(Spelling.unknown("ship type", rotation.shipType(), tariffs.shipTypes()));
        }
        List<String> calls = rotation.calls();
        calls.stream()
                .filter(call -> !tariffs.terminals().contains(call))
                .forEach(call -> faults.add(Spelling.unknown("terminal", call, tariffs.terminals())));
        if (calls.isEmpty()) {
            faults.add("it calls nowhere");
        } else if (tariffs.hubs().isHub(calls.get(0)) || tariffs.hubs().isHub(calls.get(calls.size() - 1))) {
            faults.add("calls must leave out the hub at both ends");
        }
        Hubs hubs = tariffs.hubs();
        String start = hubs.startOf(rotation);
        if (!hubs.isHub(start)) {
            faults.add("it starts from " + start
                    + (hubs.candidates().contains(start)
                            ? ", but a design has only one second hub"
                            : ", which is not the hub, nor one of second_hub_candidates without a locked service"));
        }
        List<Share> shares = rotation.shares();
        if (shares != null && shares.size() != calls.size()) {
            faults.add("it has " + shares.size() + " shares for " + calls.size() + " calls");
        } else if (shares != null
                && !shares.stream().allMatch(share -> isPart(share.importShare()) && isPart(share.exportShare()))) {
            faults.add("a share must be from 0 to 1");
        }
        if (rotation.ships() != null && (rotation.ships() < 1 || rotation.ships() > MAX_SHIPS)) {
            faults.add("ships must be from 1 to " + MAX_SHIPS);
        }
        return faults.stream()
                .map(fault -> new Violation(Rule.FORM, number, fault))
                .toList();
    }

    List<Violation> check(Sailing sailing, List<Voyage> simulated, int number) {
        Voyage voyage = sailing.voyage();
        ShipType ship = voyage.ship();
        List<Violation> found = new ArrayList<>();
        voyage.load().overload().ifPresent(message -> found.add(new Violation(Rule.CAPACITY, number, message)));
        late(voyage.within(tariffs.maxVoyageHours()), sailing.knots(), "max_voyage_days")
                .ifPresent(message -> found.add(new Violation(Rule.VOYAGE_LIMIT, number, message)));
        for (Voyage.Transit transit : voyage.transits()) {
            late(transit, sailing.knots(), "max_transit_days")
                    .ifPresent(message -> found.add(new Violation(Rule.TRANSIT_LIMIT, number, message)));
        }
        int needed = voyage.shipsAt(tariffs.maxSpeedKnots(ship));
        if (needed > sailing.ships()) {
            found.add(tooFewShips(number, needed, sailing.ships()));
        }
        found.addAll(barriers(number, voyage.stops().stream().map(Voyage.Stop::terms), voyage.legs().stream()));
        hubFaults(voyage).forEach(fault -> found.add(new Violation(Rule.HUB, number, fault)));
        long fitting =
                shipsByWeek(simulated).filter(ships -> ships <= sailing.ships()).count();
        if (fitting < problem.weeksThatMustFit()) {
            found.add(new Violation(
                    Rule.SERVICE_LEVEL,
                    number,
                    "it carries all its cargo and keeps its cycle in " + fitting + " of " + simulated.size()
                            + " simulated weeks; service_level asks for " + problem.weeksThatMustFit()));
        }
        return found;
    }

    /** The fewest ships that keep the frequency, in enough of the simulated weeks too. */
    int fewestShips(Voyage voyage, List<Voyage> simulated) {
        int forLevel = shipsByWeek(simulated)
                .sorted()
                .limit(problem.weeksThatMustFit())
                .max()
                .orElse(1);
        return Math.max(forLevel, voyage.shipsAt(tariffs.maxSpeedKnots(voyage.ship())));
    }

    /** For each week that the ship can hold, the ships needed. In a heavy week they may speed up. */
    private IntStream shipsByWeek(List<Voyage> simulated) {
        return simulated.stream()
                .filter(week -> !week.overloaded())
                .mapToInt(week -> week.shipsAt(tariffs.maxSpeedKnots(week.ship())));
    }

    private List<String> hubFaults(Voyage voyage) {
        List<Voyage.Stop> stops = voyage.stops();
        String hub = stops.get(0).terminal();
        List<String> faults = new ArrayList<>();
        long hubCalls = stops.stream().filter(Voyage.Stop::hub).count() - 1;
        int allowed = problem.feederCase().get(Settings.MAX_HUB_CALLS);
        if (hubCalls > allowed) {
            faults.add("it calls at the hub " + hub + " " + hubCalls + " times; max_hub_calls is " + allowed);
        }
        boolean chosen = tariffs.hubs().candidates().contains(hub);
        for (Voyage.Stop stop : stops) {
            String own = tariffs.hubs().of(stop.terminal());
            if (!stop.hub() && stops.size() > 3 && tariffs.hubs().isHub(stop.terminal())) {
                faults.add("only the shuttle sails between the hubs");
            } else if (!stop.hub() && !own.equals(hub)) {
                faults.add(stop.terminal() + " is served from " + own + ", not from " + hub);
            } else if (!stop.hub() && chosen && !tariffs.hubs().mayRelay(stop.terminal())) {
                faults.add(stop.terminal() + " has a transit limit or a locked service, so it must be served from "
                        + tariffs.hubs().main());
            }
        }
        return faults;
    }

    static Violation tooFewShips(int number, int needed, int ships) {
        return new Violation(Rule.CYCLE, number, "it needs " + needed + " ships to keep its frequency, not " + ships);
    }

    /** The calls that the ship may not make, and the legs that it may not sail. */
    static List<Violation> barriers(int number, Stream<CallTerms> calls, Stream<LegTerms> legs) {
        return Stream.concat(
                        calls.flatMap(call -> Stream.ofNullable(call.barrier())
                                        .map(barrier -> new Violation(call.barrierRule(), number, barrier)))
                                .distinct(),
                        legs.map(LegTerms::barrier)
                                .filter(Objects::nonNull)
                                .map(barrier -> new Violation(Rule.LEG, number, barrier)))
                .toList();
    }

    static Optional<String> late(Voyage.Transit transit, double knots, String limit) {
        double hours = transit.hoursAt(knots);
        return Tolerance.exceeds(hours, transit.limitHours())
                ? Optional.of(format(
                        "%s takes %,.1f hours, over the %,.1f that %s allows",
                        transit.what(), hours, transit.limitHours(), limit))
                : Optional.empty();
    }

    private static boolean isPart(double share) {
        return share >= 0 && !Tolerance.exceeds(share, 1);
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
