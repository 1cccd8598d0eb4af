package org.feedernet.model.costing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Rotation;

/**
 * One round trip with its cargo, before a speed is chosen. Further hub calls cut it into loops: a loop's imports are
 * loaded at the hub call before it, and its exports discharged at the one after.
 */
public final class Voyage {
    private final ShipType ship;
    private final double frequencyDays;
    private final List<Stop> stops = new ArrayList<>();
    private final List<LegTerms> legs = new ArrayList<>();

    /**
     * A stay in port. The first and last stops are the two halves of one hub call, whose fixed time and cost fall on the
     * first.
     *
     * @param loadTeu on board when the ship leaves
     */
    public record Stop(String terminal, boolean hub, CallTerms terms, Cargo cargo, double hours, double loadTeu) {}

    /** A stretch whose time is limited: {@code fixedHours} + miles / speed may not exceed {@code limitHours}. */
    record Transit(String what, double nauticalMiles, double fixedHours, double limitHours) {
        double hoursAt(double knots) {
            return fixedHours + nauticalMiles / knots;
        }

        double leastKnots() {
            if (nauticalMiles == 0) {
                return 0;
            }
            return limitHours > fixedHours ? nauticalMiles / (limitHours - fixedHours) : Double.POSITIVE_INFINITY;
        }
    }

    /** The voyage of a rotation whose names are all known, at the case's frequency. */
    public static Voyage of(Tariffs tariffs, Rotation rotation, Demand demand) {
        return new Voyage(tariffs, rotation, demand, tariffs.frequencyDays());
    }

    public Voyage(Tariffs tariffs, Rotation rotation, Demand demand, double frequencyDays) {
        this(
                tariffs,
                rotation,
                frequencyDays,
                call -> rotation.share(call).of(demand.at(rotation.calls().get(call))));
    }

    /** @param weekly the cargo that each call handles in a week, by its place among the rotation's calls */
    Voyage(Tariffs tariffs, Rotation rotation, double frequencyDays, IntFunction<Cargo> weekly) {
        this.ship = tariffs.ship(rotation.shipType());
        this.frequencyDays = frequencyDays;
        String hub = tariffs.hubs().startOf(rotation);
        List<String> names = new ArrayList<>(List.of(hub));
        names.addAll(rotation.calls());
        names.add(hub);
        Cargo[] cargo = new Cargo[names.size()];
        Arrays.fill(cargo, Cargo.NONE);
        int loadedAt = 0;
        double exportsOnBoard = 0;
        for (int i = 1; i < names.size(); i++) {
            if (names.get(i).equals(hub)) {
                cargo[i] = new Cargo(0, exportsOnBoard);
                exportsOnBoard = 0;
                loadedAt = i;
            } else {
                cargo[i] = weekly.apply(i - 1).times(frequencyDays / 7);
                cargo[loadedAt] = cargo[loadedAt].plus(new Cargo(cargo[i].importTeu(), 0));
                exportsOnBoard += cargo[i].exportTeu();
            }
            legs.add(tariffs.leg(ship, names.get(i - 1), names.get(i)));
        }
        double load = 0;
        for (int i = 0; i < names.size(); i++) {
            boolean atHub = names.get(i).equals(hub);
            CallTerms terms = tariffs.call(ship, names.get(i));
            load = atHub ? cargo[i].importTeu() : Math.max(0, load + cargo[i].exportTeu() - cargo[i].importTeu());
            double hours = (i == legs.size() ? 0 : terms.fixedHours()) + cargo[i].totalTeu() * terms.hoursPerTeu();
            stops.add(new Stop(names.get(i), atHub, terms, cargo[i], hours, load));
        }
    }

    public ShipType ship() {
        return ship;
    }

    public double frequencyDays() {
        return frequencyDays;
    }

    /** With the hub at both ends. */
    public List<Stop> stops() {
        return Collections.unmodifiableList(stops);
    }

    /** Leg {@code i} leaves stop {@code i}. */
    public List<LegTerms> legs() {
        return Collections.unmodifiableList(legs);
    }

    public double nauticalMiles() {
        return legs.stream().mapToDouble(LegTerms::nauticalMiles).sum();
    }

    /** In port, and waiting at canals and straits. */
    public double portHours() {
        return stops.stream().mapToDouble(Stop::hours).sum()
                + legs.stream().mapToDouble(LegTerms::waitHours).sum();
    }

    public double hoursAt(double knots) {
        return portHours() + nauticalMiles() / knots;
    }

    public double peakLoadTeu() {
        return stops.stream().mapToDouble(Stop::loadTeu).max().orElse(0);
    }

    public boolean overloaded() {
        return Tolerance.exceeds(peakLoadTeu(), ship.capacityTeu());
    }

    /** The ships that keep the frequency at that speed. */
    public int shipsAt(double knots) {
        return Tolerance.unitsFor(hoursAt(knots) + ship.layUpHours(), 24 * frequencyDays);
    }

    /** The cargo delivered to and collected from terminals. */
    public Cargo cargo() {
        return stops.stream().filter(stop -> !stop.hub()).map(Stop::cargo).reduce(Cargo.NONE, Cargo::plus);
    }

    /** The whole voyage, held to a limit. */
    Transit within(double limitHours) {
        return new Transit("the voyage", nauticalMiles(), portHours(), limitHours);
    }

    /** The stretches that terminals' transit limits apply to, each from departure to arrival. */
    List<Transit> transits() {
        List<Transit> transits = new ArrayList<>();
        for (int i = 0; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            double limitHours = stop.terms().maxTransitHours();
            if (stop.hub() || Double.isInfinite(limitHours)) {
                continue;
            }
            if (stop.cargo().importTeu() > 0) {
                transits.add(between(nearestHub(i, -1), i, "the transit to " + stop.terminal(), limitHours));
            }
            if (stop.cargo().exportTeu() > 0) {
                transits.add(between(i, nearestHub(i, 1), "the transit from " + stop.terminal(), limitHours));
            }
        }
        return transits;
    }

    /** The index of the hub call before a stop (step -1) or after it (step 1). */
    int nearestHub(int from, int step) {
        int index = from;
        while (!stops.get(index).hub()) {
            index += step;
        }
        return index;
    }

    private Transit between(int departure, int arrival, String what, double limitHours) {
        double miles = 0;
        double hours = 0;
        for (int i = departure; i < arrival; i++) {
            miles += legs.get(i).nauticalMiles();
            hours += legs.get(i).waitHours() + (i > departure ? stops.get(i).hours() : 0);
        }
        return new Transit(what, miles, hours, limitHours);
    }
}
