package org.feedernet.model.cases;

import org.jspecify.annotations.Nullable;

/** Puts a ship type together figure by figure. One that is left out is zero or blank. */
public final class ShipTypeBuilder {
    private String shipType;
    private double capacityTeu;
    private double speedKnots;
    private double seaFuelTonsPerHour;
    private double portFuelTonsPerHour;
    private double charterInUsdPerDay;
    private double owningUsdPerDay;
    private double charterOutUsdPerDay;
    private double operatingUsdPerDay;
    private double portCallUsd;
    private double layUpHours;
    private double setUpHours;
    private int owned;
    private @Nullable Integer charterLimit;
    private @Nullable Double draftMeters;
    private @Nullable Double minSpeedKnots;
    private @Nullable Double maxSpeedKnots;
    private double idleFuelTonsPerHour;
    private @Nullable Double deadweightTons;
    private @Nullable Double storesTons;
    private @Nullable Integer reeferPlugs;
    private @Nullable Double lengthMeters;
    private @Nullable IceClass iceClass;
    private @Nullable Double grossTonnage;
    private @Nullable Boolean scrubber;

    ShipTypeBuilder(String shipType) {
        this.shipType = shipType;
    }

    public ShipTypeBuilder shipType(String value) {
        shipType = value;
        return this;
    }

    public ShipTypeBuilder capacityTeu(double value) {
        capacityTeu = value;
        return this;
    }

    public ShipTypeBuilder speedKnots(double value) {
        speedKnots = value;
        return this;
    }

    public ShipTypeBuilder seaFuelTonsPerHour(double value) {
        seaFuelTonsPerHour = value;
        return this;
    }

    public ShipTypeBuilder portFuelTonsPerHour(double value) {
        portFuelTonsPerHour = value;
        return this;
    }

    public ShipTypeBuilder charterInUsdPerDay(double value) {
        charterInUsdPerDay = value;
        return this;
    }

    public ShipTypeBuilder owningUsdPerDay(double value) {
        owningUsdPerDay = value;
        return this;
    }

    public ShipTypeBuilder charterOutUsdPerDay(double value) {
        charterOutUsdPerDay = value;
        return this;
    }

    public ShipTypeBuilder operatingUsdPerDay(double value) {
        operatingUsdPerDay = value;
        return this;
    }

    public ShipTypeBuilder portCallUsd(double value) {
        portCallUsd = value;
        return this;
    }

    public ShipTypeBuilder layUpHours(double value) {
        layUpHours = value;
        return this;
    }

    public ShipTypeBuilder setUpHours(double value) {
        setUpHours = value;
        return this;
    }

    public ShipTypeBuilder owned(int value) {
        owned = value;
        return this;
    }

    public ShipTypeBuilder charterLimit(@Nullable Integer value) {
        charterLimit = value;
        return this;
    }

    public ShipTypeBuilder draftMeters(@Nullable Double value) {
        draftMeters = value;
        return this;
    }

    public ShipTypeBuilder minSpeedKnots(@Nullable Double value) {
        minSpeedKnots = value;
        return this;
    }

    public ShipTypeBuilder maxSpeedKnots(@Nullable Double value) {
        maxSpeedKnots = value;
        return this;
    }

    public ShipTypeBuilder idleFuelTonsPerHour(double value) {
        idleFuelTonsPerHour = value;
        return this;
    }

    public ShipTypeBuilder deadweightTons(@Nullable Double value) {
        deadweightTons = value;
        return this;
    }

    public ShipTypeBuilder storesTons(@Nullable Double value) {
        storesTons = value;
        return this;
    }

    public ShipTypeBuilder reeferPlugs(@Nullable Integer value) {
        reeferPlugs = value;
        return this;
    }

    public ShipTypeBuilder lengthMeters(@Nullable Double value) {
        lengthMeters = value;
        return this;
    }

    public ShipTypeBuilder iceClass(@Nullable IceClass value) {
        iceClass = value;
        return this;
    }

    public ShipTypeBuilder grossTonnage(@Nullable Double value) {
        grossTonnage = value;
        return this;
    }

    public ShipTypeBuilder scrubber(@Nullable Boolean value) {
        scrubber = value;
        return this;
    }

    public ShipType build() {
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
                owned,
                charterLimit,
                draftMeters,
                minSpeedKnots,
                maxSpeedKnots,
                idleFuelTonsPerHour,
                deadweightTons,
                storesTons,
                reeferPlugs,
                lengthMeters,
                iceClass,
                grossTonnage,
                scrubber);
    }
}
