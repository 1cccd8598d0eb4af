package org.feedernet.model.cases;

import org.jspecify.annotations.Nullable;

/**
 * A row of {@code ships}.
 *
 * @param speedKnots the design speed, at which the ship burns {@code seaFuelTonsPerHour}
 * @param charterLimit the most that may be chartered in; null for no limit
 * @param idleFuelTonsPerHour burnt between voyages, laid up or idle
 */
public record ShipType(
        String shipType,
        double capacityTeu,
        double speedKnots,
        double seaFuelTonsPerHour,
        double portFuelTonsPerHour,
        double charterInUsdPerDay,
        double owningUsdPerDay,
        double charterOutUsdPerDay,
        double operatingUsdPerDay,
        double portCallUsd,
        double layUpHours,
        double setUpHours,
        int owned,
        @Nullable Integer charterLimit,
        @Nullable Double draftMeters,
        @Nullable Double minSpeedKnots,
        @Nullable Double maxSpeedKnots,
        double idleFuelTonsPerHour) {

    /** The hourly burn grows with the cube of speed. */
    public double seaFuelTonsPerHourAt(double knots) {
        double ratio = knots / speedKnots;
        return seaFuelTonsPerHour * ratio * ratio * ratio;
    }

    public ShipType withOwned(int ships) {
        return new ShipType(
                shipType,
                capacityTeu,
                speedKnots,
                seaFuelTonsPerHour,
                portFuelTonsPerHour,
                charterInUsdPerDay,
                owningUsdPerDay,
                charterOutUsdPerDay,
                operatingUsdPerDay,
                portCallUsd,
                layUpHours,
                setUpHours,
                ships,
                charterLimit,
                draftMeters,
                minSpeedKnots,
                maxSpeedKnots,
                idleFuelTonsPerHour);
    }
}
