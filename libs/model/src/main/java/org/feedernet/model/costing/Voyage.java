package org.feedernet.model.costing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.load.CargoMix;
import org.feedernet.model.load.LoadProfile;

/**
 * One round trip with its cargo, before a speed is chosen. Further hub calls cut it into loops: a loop's imports are
 * loaded at the hub call before it, and its exports discharged at the one after.
 */
public final class Voyage {
    private final ShipType ship;
    private final Pace pace;
    private final double frequencyDays;
    private final List<Stop> stops;
    /** For each leg, the ways worth trying. */
    private final List<List<Way>> options;

    private final List<Way> ways;
    private final List<LegTerms> legs;
    private final LoadProfile load;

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
            return Pace.knotsFor(nauticalMiles, limitHours - fixedHours);
        }
    }

    /** The voyage of a rotation whose names are all known, at the case's frequency and by its quickest ways. */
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
        this(
                tariffs,
                rotation,
                frequencyDays,
                weekly,
                call -> tariffs.mixes().imports(rotation.calls().get(call)),
                call -> tariffs.mixes().exports(rotation.calls().get(call)));
    }

    Voyage(
            Tariffs tariffs,
            Rotation rotation,
            double frequencyDays,
            IntFunction<Cargo> weekly,
            IntFunction<CargoMix> importMix,
            IntFunction<CargoMix> exportMix) {
        this.ship = tariffs.ship(rotation.shipType());
        this.frequencyDays = frequencyDays;
        ShipTariff tariff = tariffs.of(ship);
        pace = tariff.pace(frequencyDays);
        String hub = tariffs.hubs().startOf(rotation);
        List<String> names = new ArrayList<>(List.of(hub));
        names.addAll(rotation.calls());
        int end = names.size();
        load = new LoadProfile(ship, names);
        options = new ArrayList<>();
        Cargo[] cargo = new Cargo[end + 1];
        Arrays.fill(cargo, Cargo.NONE);
        for (int i = 0, loadedAt = 0; i < end; i++) {
            int leg = i;
            List<Way> open = tariff.ways(names.get(i), names.get((i + 1) % end));
            options.add(
                    tariffs.carbonDependsOnRotation()
                            ? open.stream()
                                    .map(way -> tariffs.onRotation(way, names, leg))
                                    .toList()
                            : open);
            if (names.get(i).equals(hub)) {
                loadedAt = i;
                continue;
            }
            int further = names.subList(i, end).indexOf(hub);
            int dischargedAt = further < 0 ? end : i + further;
            cargo[i] = weekly.apply(i - 1).times(frequencyDays / 7);
            cargo[loadedAt] = cargo[loadedAt].plus(new Cargo(cargo[i].importTeu(), 0));
            cargo[dischargedAt] = cargo[dischargedAt].plus(new Cargo(0, cargo[i].exportTeu()));
            load.add(loadedAt, i, cargo[i].importTeu(), importMix.apply(i - 1));
            load.add(i, dischargedAt, cargo[i].exportTeu(), exportMix.apply(i - 1));
        }
        stops = new ArrayList<>();
        for (int i = 0; i <= end; i++) {
            String name = names.get(i % end);
            CallTerms terms = tariffs.call(ship, names, i % end);
            double hours = (i == end ? 0 : terms.fixedHours()) + cargo[i].totalTeu() * terms.hoursPerTeu();
            stops.add(new Stop(name, name.equals(hub), terms, cargo[i], hours, i == end ? 0 : load.teu(i)));
        }
        ways = chosen(options, 0);
        legs = ways.stream().map(Way::terms).toList();
    }

    private Voyage(Voyage other, int combination) {
        ship = other.ship;
        pace = other.pace;
        frequencyDays = other.frequencyDays;
        stops = other.stops;
        options = other.options;
        load = other.load;
        ways = chosen(options, combination);
        legs = ways.stream().map(Way::terms).toList();
    }

    private static List<Way> chosen(List<List<Way>> options, int combination) {
        List<Way> chosen = new ArrayList<>(options.size());
        int before = 1;
        for (List<Way> leg : options) {
            chosen.add(leg.get(WayChoices.way(combination, before, leg.size())));
            before *= WayChoices.tried(before, leg.size());
        }
        return chosen;
    }

    /** How many combinations of ways its legs can take. */
    int combinations() {
        int count = 1;
        for (List<Way> leg : options) {
            count *= WayChoices.tried(count, leg.size());
        }
        return count;
    }

    /** This voyage by one of those combinations, of which 0 is the quickest. */
    Voyage by(int combination) {
        return combinations() == 1 ? this : new Voyage(this, combination);
    }

    List<Way> ways() {
        return ways;
    }

    Pace pace() {
        return pace;
    }

    LoadProfile load() {
        return load;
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
        return load.peakTeu();
    }

    /** In slots or in any other load limit. */
    public boolean overloaded() {
        return load.overloaded();
    }

    /** The ships that keep the frequency at that speed. */
    public int shipsAt(double knots) {
        return pace.shipsFor(hoursAt(knots));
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
