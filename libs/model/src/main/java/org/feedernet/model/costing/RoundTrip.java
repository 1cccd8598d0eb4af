package org.feedernet.model.costing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.feedernet.model.Internal;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.design.Cii;
import org.feedernet.model.design.Costs;
import org.jspecify.annotations.Nullable;

/**
 * A closed rotation with the cargo that its calls handle, sailed as slowly as its ships' cycle allows. Leg {@code i}
 * leaves call {@code i}. Lay-up and spare time are spent at the first call, before it begins.
 */
@Internal
public final class RoundTrip {
    private final Tariffs tariffs;
    private final ShipType ship;
    private final Pace pace;
    private final List<CallTerms> calls;
    private final List<Way> ways;
    private final double[] stayHours;
    private final double[] arrivalHour;
    private final double portHours;
    private final double nauticalMiles;
    private final int ships;
    private final double knots;

    /**
     * @param handledTeu loaded and discharged at each call, on one voyage
     * @param givenShips null for the fewest that keep the frequency
     * @param minKnots it sails no slower, where the ship can go that fast
     */
    public RoundTrip(
            Tariffs tariffs,
            ShipType ship,
            List<String> rotation,
            List<Way> ways,
            double[] handledTeu,
            @Nullable Integer givenShips,
            double minKnots) {
        this.tariffs = tariffs;
        this.ship = ship;
        this.ways = IntStream.range(0, ways.size())
                .mapToObj(leg -> tariffs.onRotation(ways.get(leg), rotation, leg))
                .toList();
        pace = tariffs.of(ship).pace();
        calls = IntStream.range(0, rotation.size())
                .mapToObj(call -> tariffs.call(ship, rotation, call))
                .toList();
        stayHours = new double[calls.size()];
        Arrays.setAll(
                stayHours,
                i -> calls.get(i).fixedHours() + handledTeu[i] * calls.get(i).hoursPerTeu());
        portHours = Arrays.stream(stayHours).sum()
                + ways.stream().mapToDouble(way -> way.terms().waitHours()).sum();
        nauticalMiles =
                ways.stream().mapToDouble(way -> way.terms().nauticalMiles()).sum();
        ships = givenShips == null ? fewestShips() : givenShips;
        knots = pace.knots(nauticalMiles, portHours, ships, minKnots);
        arrivalHour = new double[calls.size() + 1];
        for (int i = 0; i < calls.size(); i++) {
            LegTerms leg = ways.get(i).terms();
            arrivalHour[i + 1] = departureHour(i) + leg.nauticalMiles() / knots + leg.waitHours();
        }
    }

    public ShipType ship() {
        return ship;
    }

    public List<Way> ways() {
        return ways;
    }

    public int ships() {
        return ships;
    }

    public double knots() {
        return knots;
    }

    public double nauticalMiles() {
        return nauticalMiles;
    }

    /** In port, and waiting at canals and straits. */
    public double portHours() {
        return portHours;
    }

    public double voyageHours() {
        return portHours + nauticalMiles / knots;
    }

    /** What is left of the cycle after the voyage and the lay-up. */
    public double idleHours() {
        return pace.idleHours(ships, voyageHours());
    }

    /** The hours by which its calls could grow before the ships, at top speed, lose their frequency or pass the voyage limit. */
    public double spareHours() {
        return Math.min(tariffs.maxVoyageHours(), cycleHours() - ship.layUpHours())
                - portHours
                - nauticalMiles / tariffs.maxSpeedKnots(ship);
    }

    /** Counted from the start of the first call. */
    public double arrivalHour(int call) {
        return arrivalHour[call];
    }

    public double departureHour(int call) {
        return arrivalHour[call] + stayHours[call];
    }

    /** From the departure at one call to the next arrival at another. */
    public double transitHours(int from, int to) {
        double arrival = to == 0 ? arrivalHour[calls.size()] : arrivalHour[to] + (to <= from ? cycleHours() : 0);
        return arrival - departureHour(from);
    }

    /** Fuel, calls, fees and carbon of that many voyages. */
    public Costs costs(double voyages) {
        return burn().costs(
                        voyages, calls.stream().mapToDouble(CallTerms::callUsd).sum(), 0);
    }

    /** Of one voyage. */
    public double co2Tons() {
        return burn().co2Tons();
    }

    /** Null where its ships are not rated. */
    public @Nullable Cii cii() {
        return tariffs.of(ship).cii(co2Tons(), nauticalMiles);
    }

    /** The rules of time, draft and legs that it breaks, as the service of that number. */
    public List<Violation> violations(int number) {
        List<Violation> found = new ArrayList<>();
        ServiceRules.late(within(tariffs.maxVoyageHours()), knots, "max_voyage_days")
                .ifPresent(message -> found.add(new Violation(Violation.Rule.VOYAGE_LIMIT, number, message)));
        if (fewestShips() > ships) {
            found.add(ServiceRules.tooFewShips(number, fewestShips(), ships));
        }
        found.addAll(ServiceRules.barriers(number, calls.stream(), ways.stream().map(Way::terms)));
        return found;
    }

    private Burn burn() {
        Burn burn = tariffs.of(ship).burn();
        burn.idle(calls.get(0), pace.hoursBetweenVoyages(ships, voyageHours()));
        for (int i = 0; i < calls.size(); i++) {
            burn.stay(calls.get(i), stayHours[i]);
            burn.sail(ways.get(i).terms(), knots);
        }
        return burn;
    }

    private int fewestShips() {
        return pace.shipsFor(portHours + nauticalMiles / pace.maxKnots());
    }

    private Voyage.Transit within(double limitHours) {
        return new Voyage.Transit("the voyage", nauticalMiles, portHours, limitHours);
    }

    private double cycleHours() {
        return ships * 24 * tariffs.frequencyDays();
    }
}
