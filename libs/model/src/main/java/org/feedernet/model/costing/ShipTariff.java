package org.feedernet.model.costing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.feedernet.model.Internal;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.design.Cii;
import org.feedernet.model.fuel.Bunkers;
import org.feedernet.model.fuel.CiiScale;
import org.jspecify.annotations.Nullable;

/**
 * What one ship type pays on a leg and at a call, on one voyage, with all the fuel rules. The engines' tables are filled from
 * here; {@link Burn} gives the same money part by part.
 */
@Internal
public final class ShipTariff {
    private final Tariffs tariffs;
    private final ShipType ship;
    private final Bunkers bunkers;

    ShipTariff(Tariffs tariffs, ShipType ship, Bunkers bunkers) {
        this.tariffs = tariffs;
        this.ship = ship;
        this.bunkers = bunkers;
    }

    public ShipType ship() {
        return ship;
    }

    public double minKnots() {
        return tariffs.minSpeedKnots(ship);
    }

    public double maxKnots() {
        return tariffs.maxSpeedKnots(ship);
    }

    /** At the case's frequency. */
    public Pace pace() {
        return pace(tariffs.frequencyDays());
    }

    public Pace pace(double frequencyDays) {
        return new Pace(minKnots(), maxKnots(), 24 * frequencyDays, ship.layUpHours(), tariffs.maxVoyageHours());
    }

    public CallTerms call(String terminal) {
        return tariffs.call(ship, terminal);
    }

    /**
     * The ways between two terminals that can be best for some service, the quickest first. Where none is open, it is the
     * shortest, with its barrier.
     */
    public List<Way> ways(String from, String to) {
        List<Way> all = tariffs.ways(ship, from, to);
        if (all.size() == 1) {
            return all;
        }
        List<Way> kept = new ArrayList<>();
        all.stream()
                .filter(Way::open)
                .sorted(Comparator.comparingDouble((Way way) -> way.terms().hoursAt(maxKnots()))
                        .thenComparingDouble(way -> legUsd(way.terms(), maxKnots())))
                .forEach(way -> {
                    if (kept.stream().noneMatch(quicker -> neverWorse(quicker.terms(), way.terms()))) {
                        kept.add(way);
                    }
                });
        return kept.isEmpty()
                ? List.of(all.stream()
                        .min(Comparator.comparingDouble(way -> way.terms().nauticalMiles()))
                        .orElseThrow())
                : kept;
    }

    /** The way through these passages, or else the quickest. */
    public Way way(String from, String to, List<String> via) {
        return tariffs.ways(ship, from, to).stream()
                .filter(way -> way.open() && way.passes(via))
                .findFirst()
                .orElseGet(() -> ways(from, to).get(0));
    }

    /** A tonne of the ship's burn at sea on that leg, in and outside the sulphur areas together. */
    public double seaUsdPerTon(LegTerms leg) {
        double outside = bunkers.sea().usd(leg.carbonShare(), leg.ukCarbonShare());
        return outside + leg.ecaShare() * (bunkers.eca().usd(leg.carbonShare(), leg.ukCarbonShare()) - outside);
    }

    /** The CO2 from that tonne. */
    public double seaCo2PerTon(LegTerms leg) {
        return bunkers.sea().co2Tons()
                + leg.ecaShare() * (bunkers.eca().co2Tons() - bunkers.sea().co2Tons());
    }

    /** No leg's {@link #seaUsdPerTon} is less. */
    public double leastSeaUsdPerTon() {
        return Math.min(bunkers.sea().priceUsd(), bunkers.eca().priceUsd());
    }

    /** Whether {@link #seaUsdPerTon} is the same for both types on every leg. */
    public boolean burnsLike(ShipTariff other) {
        return bunkers.equals(other.bunkers);
    }

    /** The fuel burnt under way. It grows with the square of speed. */
    public double seaUsd(LegTerms leg, double knots) {
        return leg.nauticalMiles() / knots * ship.seaFuelTonsPerHourAt(knots) * seaUsdPerTon(leg);
    }

    public double waitUsdPerHour(LegTerms leg) {
        return ship.portFuelTonsPerHour() * bunkers.port().usd(leg.carbonShare(), leg.ukCarbonShare());
    }

    /** Fees, and the fuel burnt waiting. */
    public double passageUsd(LegTerms leg) {
        return leg.feeUsd() + leg.waitHours() * waitUsdPerHour(leg);
    }

    /**
     * A leg's cost with the ship's time at its charter and operating rates, at the speed that makes this least. It ranks ways
     * where the rest of the service is not known.
     */
    public double legAndHireUsd(LegTerms leg) {
        double usdPerHour = (ship.charterInUsdPerDay() + ship.operatingUsdPerDay()) / 24;
        double burnUsd = seaUsd(leg, 1);
        double balanced = burnUsd > 0 ? StrictMath.cbrt(usdPerHour * leg.nauticalMiles() / (2 * burnUsd)) : maxKnots();
        double knots = Math.max(minKnots(), Math.min(maxKnots(), balanced));
        return legUsd(leg, knots) + usdPerHour * leg.hoursAt(knots);
    }

    public double portUsdPerHour(CallTerms call) {
        return ship.portFuelTonsPerHour() * bunkers.port().usd(call.carbonShare(), call.ukCarbonShare());
    }

    public double idleUsdPerHour(CallTerms call) {
        return ship.idleFuelTonsPerHour() * bunkers.port().usd(call.carbonShare(), call.ukCarbonShare());
    }

    /** A call that handles nothing: its dues, and the fuel of its fixed hours. */
    public double stopUsd(CallTerms call) {
        return call.callUsd() + call.fixedHours() * portUsdPerHour(call);
    }

    /** Loading or discharging a TEU: its tariff, and the fuel burnt meanwhile. */
    public double moveUsd(CallTerms call) {
        return call.usdPerTeu() + call.hoursPerTeu() * portUsdPerHour(call);
    }

    /** Of a ship that emits so much on so many miles; null where it is not rated. */
    public @Nullable Cii cii(double co2Tons, double nauticalMiles) {
        return CiiScale.rate(tariffs.fuelRules(), ship, co2Tons, nauticalMiles);
    }

    Burn burn() {
        return new Burn(bunkers, ship);
    }

    private double legUsd(LegTerms leg, double knots) {
        return passageUsd(leg) + seaUsd(leg, knots);
    }

    /** At any speed one way takes no longer and costs no more, even if the hours that it saves are spent idle. */
    private boolean neverWorse(LegTerms one, LegTerms other) {
        double slowGain = other.hoursAt(minKnots()) - one.hoursAt(minKnots());
        double fastGain = other.hoursAt(maxKnots()) - one.hoursAt(maxKnots());
        double idleUsd = Math.max(slowGain, fastGain)
                * ship.idleFuelTonsPerHour()
                * bunkers.port().usd(1, 1);
        return Math.min(slowGain, fastGain) >= 0
                && legUsd(one, minKnots()) + idleUsd <= legUsd(other, minKnots())
                && legUsd(one, maxKnots()) + idleUsd <= legUsd(other, maxKnots());
    }
}
