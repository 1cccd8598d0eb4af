package org.feedernet.model.cases;

import org.jspecify.annotations.Nullable;

/**
 * A row of {@code ships}.
 *
 * @param speedKnots the design speed, at which the ship burns {@code seaFuelTonsPerHour}
 * @param charterLimit the most that may be chartered in; null for no limit
 * @param idleFuelTonsPerHour burnt between voyages, laid up or idle
 * @param storesTons the part of the deadweight that fuel, water, ballast and stores take
 * @param grossTonnage null for a ship that is taken to be large enough for every emission rule
 * @param scrubber whether it may burn fuel oil in sulphur areas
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
        double idleFuelTonsPerHour,
        @Nullable Double deadweightTons,
        @Nullable Double storesTons,
        @Nullable Integer reeferPlugs,
        @Nullable Double lengthMeters,
        @Nullable IceClass iceClass,
        @Nullable Double grossTonnage,
        @Nullable Boolean scrubber) {

    /** A ship type that only its slots and its draft limit. */
    public ShipType(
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
        this(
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
                owned,
                charterLimit,
                draftMeters,
                minSpeedKnots,
                maxSpeedKnots,
                idleFuelTonsPerHour,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** The hourly burn grows with the cube of speed. */
    public double seaFuelTonsPerHourAt(double knots) {
        double ratio = knots / speedKnots;
        return seaFuelTonsPerHour * ratio * ratio * ratio;
    }

    public ShipType withOwned(int ships) {
        return toBuilder().owned(ships).build();
    }

    public static ShipTypeBuilder builder(String shipType) {
        return new ShipTypeBuilder(shipType);
    }

    public ShipTypeBuilder toBuilder() {
        return builder(shipType)
                .capacityTeu(capacityTeu)
                .speedKnots(speedKnots)
                .seaFuelTonsPerHour(seaFuelTonsPerHour)
                .portFuelTonsPerHour(portFuelTonsPerHour)
                .charterInUsdPerDay(charterInUsdPerDay)
                .owningUsdPerDay(owningUsdPerDay)
                .charterOutUsdPerDay(charterOutUsdPerDay)
                .operatingUsdPerDay(operatingUsdPerDay)
                .portCallUsd(portCallUsd)
                .layUpHours(layUpHours)
                .setUpHours(setUpHours)
                .owned(owned)
                .charterLimit(charterLimit)
                .draftMeters(draftMeters)
                .minSpeedKnots(minSpeedKnots)
                .maxSpeedKnots(maxSpeedKnots)
                .idleFuelTonsPerHour(idleFuelTonsPerHour)
                .deadweightTons(deadweightTons)
                .storesTons(storesTons)
                .reeferPlugs(reeferPlugs)
                .lengthMeters(lengthMeters)
                .iceClass(iceClass)
                .grossTonnage(grossTonnage)
                .scrubber(scrubber);
    }
}
