package org.feedernet.lanes;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.feedernet.model.lanes.LaneEvaluator;
import org.feedernet.model.lanes.LaneRotation;
import org.feedernet.model.load.CargoMix;
import org.feedernet.solver.schedule.WindowRule;
import org.jspecify.annotations.Nullable;

/**
 * A service in the search. Its calls are fixed, and a move replaces the loop; its ships and cargo change in place. Costs
 * and times are a fast copy of {@code RoundTrip}, and are tested against it.
 */
final class Loop {
    /** Less room than this is none. */
    static final double TINY_TEU = 1e-6;

    private static final double TINY_HOURS = 1e-7;
    private static final double[][] NO_LOAD = {};

    /**
     * What the search may not change.
     *
     * @param locked its ship type and calls
     * @param ships 0 for any number
     */
    record Given(boolean locked, int ships, double minKnots) {
        static final Given NOTHING = new Given(false, 0, 0);

        /** The service's calls, and its ships if it has a number. */
        static Given locked(LaneRotation service, double minKnots) {
            return new Given(true, Objects.requireNonNullElse(service.ships(), 0), minKnots);
        }
    }

    final ShipTable ship;
    final Call[] calls;
    final Seaway[] ways;
    final Given given;
    final double miles;
    final double[] loadTeu;
    /** By each of the ship's further limits, and by leg. */
    final double[][] furtherLoad;

    int ships;
    /** While a move is tried, cargo may use the hours of this many ships; else 0. */
    int shipsAllowed;
    /** It sails no slower, for the sake of transit limits. */
    double floorKnots;
    /** Whether the move that is being tried has made it. */
    boolean fresh;
    /** Whether ships, speed or stays have changed since {@link #retime}. */
    boolean stale = true;

    double handlingHours;

    private final double fixedHours;
    private final double fixedUsd;
    private final double usdPerKnotSquared;
    private final double[] handledTeu;
    /** For each leg, the cargo on board that gains least, where that is known. */
    private final @Nullable Flow[] weakest;

    private final double[] arrivalHour;
    private final double[] departureHour;
    private double handlingFuelUsd;
    private double hourUsd;
    /** What {@link #keepsWindows} was last asked, and its answer. */
    private int checkedShips;

    private double checkedHandlingHours;
    private boolean keptWindows;

    Loop(ShipTable ship, Call[] calls, Seaway[] ways, Given given, double changeUsd) {
        this.ship = ship;
        this.calls = calls;
        this.ways = ways;
        this.given = given;
        double allMiles = 0;
        double hours = 0;
        double usd = changeUsd;
        double fuelUsd = 0;
        for (int i = 0; i < calls.length; i++) {
            int terminal = calls[i].terminal;
            allMiles += ways[i].miles();
            hours += ship.fixedHours[terminal] + ways[i].waitHours();
            usd += ship.callUsd[terminal]
                    + ship.fixedHours[terminal] * ship.portUsdPerHour[terminal]
                    + ways[i].fixedUsd();
            fuelUsd += ways[i].usdPerKnotSquared();
        }
        miles = allMiles;
        fixedHours = hours;
        fixedUsd = usd;
        usdPerKnotSquared = fuelUsd;
        floorKnots = slowestKnots();
        loadTeu = new double[calls.length];
        furtherLoad = ship.limits.length == 0 ? NO_LOAD : new double[ship.limits.length][calls.length];
        handledTeu = new double[calls.length];
        weakest = new Flow[calls.length];
        arrivalHour = new double[calls.length + 1];
        departureHour = new double[calls.length];
    }

    int next(int index) {
        return index + 1 == calls.length ? 0 : index + 1;
    }

    int previous(int index) {
        return (index == 0 ? calls.length : index) - 1;
    }

    double slowestKnots() {
        return Math.min(ship.maxKnots, Math.max(ship.minKnots, given.minKnots()));
    }

    /** The hours that are left for handling at that speed; negative where the ships are too few even without cargo. */
    double handlingHoursAt(int count, double knots) {
        return Math.min(ship.maxVoyageHours, count * ship.cycleHours - ship.ship.layUpHours())
                - fixedHours
                - miles / knots;
    }

    double spareHours() {
        return handlingHoursAt(shipsAllowed > 0 ? shipsAllowed : ships, ship.maxKnots) - handlingHours;
    }

    int fewestShips(double handling) {
        double hours = fixedHours + handling + miles / ship.maxKnots + ship.ship.layUpHours();
        return Math.max(1, (int) Math.ceil((hours - TINY_HOURS) / ship.cycleHours));
    }

    double knots() {
        return knots(ships, handlingHours);
    }

    private double knots(int count, double handling) {
        double seaHours = handlingHoursAt(count, Double.POSITIVE_INFINITY) - handling;
        return seaHours * ship.maxKnots <= miles ? ship.maxKnots : Math.max(floorKnots, miles / seaHours);
    }

    /** All but the ships' own cost. */
    double usd() {
        return usd(ships, handlingHours) + handlingFuelUsd;
    }

    /** Without the fuel burnt during handling. Infinite where the voyage does not fit. */
    double usd(int count, double handling) {
        if (handling > handlingHoursAt(count, ship.maxKnots) + TINY_HOURS) {
            return Double.POSITIVE_INFINITY;
        }
        double knots = knots(count, handling);
        double idleHours = count * ship.cycleHours - fixedHours - handling - miles / knots;
        return fixedUsd + usdPerKnotSquared * knots * knots + idleHours * ship.idleUsdPerHour[calls[0].terminal];
    }

    /** The fuel that it costs to load or discharge one more TEU at a call, with what it takes to make up the time. */
    double moveUsd(int terminal) {
        return ship.hoursPerTeu[terminal] * (ship.portUsdPerHour[terminal] + hourUsd);
    }

    void retime(boolean timed) {
        double knots = knots();
        hourUsd = knots > floorKnots && miles > 0 && shipsAllowed <= ships
                ? 2 * usdPerKnotSquared * knots * knots * knots / miles
                : 0;
        for (int i = 0; timed && i < calls.length; i++) {
            departureHour[i] = arrivalHour[i] + stayHours(i);
            arrivalHour[i + 1] = departureHour[i] + ways[i].waitHours() + ways[i].miles() / knots;
        }
        stale = false;
    }

    /** From the departure at one call to the next arrival at another. */
    double hours(int from, int to) {
        double arrival =
                to == 0 ? arrivalHour[calls.length] : arrivalHour[to] + (to <= from ? ships * ship.cycleHours : 0);
        return arrival - departureHour[from];
    }

    /** With that many ships and the cargo that it has now. */
    boolean keepsWindows(WindowRule windows, int count) {
        if (count != checkedShips || handlingHours != checkedHandlingHours) {
            int[] terminals = new int[calls.length];
            double[] leastHours = new double[calls.length];
            double cycleHours = count * ship.cycleHours;
            for (int i = 0; i < calls.length; i++) {
                terminals[i] = calls[i].terminal;
                leastHours[i] = stayHours(i)
                        + ways[i].waitHours()
                        + ways[i].miles() / ship.maxKnots
                        + windows.bufferHours(ways[i].miles());
            }
            leastHours[0] += Math.max(ship.ship.layUpHours(), cycleHours - ship.maxVoyageHours);
            checkedShips = count;
            checkedHandlingHours = handlingHours;
            keptWindows = windows.canKeep(terminals, leastHours, cycleHours);
        }
        return keptWindows;
    }

    /** The least time for which a call holds its berth. */
    double berthHours(int call) {
        return stayHours(call) + (call == 0 ? ship.ship.layUpHours() : 0);
    }

    private double stayHours(int call) {
        int terminal = calls[call].terminal;
        return ship.fixedHours[terminal] + handledTeu[call] * ship.hoursPerTeu[terminal];
    }

    double roomTeu(int leg) {
        return ship.weeklyTeu - loadTeu[leg];
    }

    /** For such cargo, in every load limit. */
    double roomTeu(int leg, CargoMix cargo) {
        double room = roomTeu(leg);
        for (int limit = 0; limit < furtherLoad.length; limit++) {
            room = Math.min(room, roomTeu(leg, limit, cargo));
        }
        return room;
    }

    /** For such cargo, in one of the ship's further limits. */
    double roomTeu(int leg, int limit, CargoMix cargo) {
        double perTeu = ship.limits[limit].perTeu(cargo);
        return perTeu == 0 ? Double.POSITIVE_INFINITY : room(leg, limit) / perTeu;
    }

    /** In the limit's own unit. */
    double room(int leg, int limit) {
        return ship.weeklyCapacity[limit] - furtherLoad[limit][leg];
    }

    /** Whether no lane finds room. */
    boolean full(int leg) {
        boolean full = roomTeu(leg) < TINY_TEU;
        for (int limit = 0; limit < furtherLoad.length; limit++) {
            full |= ship.leastPerTeu[limit] > 0 && room(leg, limit) < TINY_TEU * ship.leastPerTeu[limit];
        }
        return full;
    }

    /** Whether some lane may find no room. */
    boolean tight(int leg) {
        boolean tight = roomTeu(leg) < TINY_TEU;
        for (int limit = 0; limit < furtherLoad.length; limit++) {
            tight |= room(leg, limit) < LaneEvaluator.NOISE_TEU;
        }
        return tight;
    }

    boolean overloaded(int leg) {
        boolean over = roomTeu(leg) < -TINY_TEU / 100;
        for (int limit = 0; limit < furtherLoad.length; limit++) {
            over |= room(leg, limit) < -TINY_TEU;
        }
        return over;
    }

    double handledTeu(int call) {
        return handledTeu[call];
    }

    /** Puts cargo on board, or with a negative amount takes it off. */
    void carry(Flow.Stretch stretch, double teu) {
        Flow flow = stretch.flow();
        for (int leg = stretch.from().index; leg != stretch.to().index; leg = next(leg)) {
            loadTeu[leg] += teu;
            Flow known = weakest[leg];
            if (teu > 0 && known != null && flow.surplusUsd < known.surplusUsd) {
                weakest[leg] = flow;
            }
        }
        handle(stretch.from().index, teu);
        handle(stretch.to().index, teu);
        loadFurther(stretch, teu);
    }

    private void loadFurther(Flow.Stretch stretch, double teu) {
        for (int limit = 0; limit < furtherLoad.length; limit++) {
            double amount = teu * ship.limits[limit].perTeu(stretch.flow().mix);
            for (int leg = stretch.from().index; leg != stretch.to().index; leg = next(leg)) {
                furtherLoad[limit][leg] += amount;
            }
        }
    }

    /** Takes over, in one pass, the cargo that rides between two of its calls already. */
    void inheritCargo() {
        double aboardTeu = 0;
        for (Call call : calls) {
            for (Flow.Stretch stretch : call.boarding) {
                if (stretch.to().loop == this) {
                    double teu = stretch.flow().teu;
                    int to = stretch.to().index;
                    loadTeu[call.index] += teu;
                    loadTeu[to] -= teu;
                    aboardTeu += to < call.index ? teu : 0;
                    handle(call.index, teu);
                    handle(to, teu);
                    loadFurther(stretch, teu);
                }
            }
        }
        for (int leg = 0; leg < calls.length; leg++) {
            aboardTeu += loadTeu[leg];
            loadTeu[leg] = aboardTeu;
        }
    }

    private void handle(int call, double teu) {
        int terminal = calls[call].terminal;
        double hours = teu * ship.hoursPerTeu[terminal];
        handledTeu[call] += teu;
        handlingHours += hours;
        handlingFuelUsd += hours * ship.portUsdPerHour[terminal];
        stale |= hours != 0;
    }

    /** The cargo on the leg that gains least; null if there is none. */
    @Nullable
    Flow weakest(int leg) {
        Flow found = weakest[leg];
        if (found == null || found.teu == 0) {
            found = null;
            for (Call call : calls) {
                for (Flow.Stretch stretch : call.boarding) {
                    Flow flow = stretch.flow();
                    if ((found == null || flow.surplusUsd < found.surplusUsd) && flow.teu > 0 && stretch.covers(leg)) {
                        found = flow;
                    }
                }
            }
            weakest[leg] = found;
        }
        return found;
    }

    /** The cargo on the leg that gains least for what it takes of a further limit; null if none takes any. */
    @Nullable
    Flow weakest(int leg, int limit) {
        Flow found = null;
        double leastUsd = Double.POSITIVE_INFINITY;
        for (Call call : calls) {
            for (Flow.Stretch stretch : call.boarding) {
                Flow flow = stretch.flow();
                double perTeu = ship.limits[limit].perTeu(flow.mix);
                if (perTeu > 0 && flow.teu > 0 && flow.surplusUsd / perTeu < leastUsd && stretch.covers(leg)) {
                    found = flow;
                    leastUsd = flow.surplusUsd / perTeu;
                }
            }
        }
        return found;
    }

    /** Adds the stretches with cargo that meet the condition to a list. */
    void collect(Predicate<Flow.Stretch> wanted, List<Flow.Stretch> found) {
        for (Call call : calls) {
            for (Flow.Stretch stretch : call.boarding) {
                if (stretch.flow().teu > 0 && wanted.test(stretch)) {
                    found.add(stretch);
                }
            }
        }
    }
}
