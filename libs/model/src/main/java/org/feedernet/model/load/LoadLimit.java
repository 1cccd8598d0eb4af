package org.feedernet.model.load;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.feedernet.model.cases.ShipType;

/** The ways in which a ship fills up. The evaluators and the engines all go by this table. */
public enum LoadLimit {
    SLOTS("slots", "TEU", "capacity"),
    DEADWEIGHT("deadweight", "t", "deadweight for cargo"),
    REEFER_PLUGS("reefer plugs", "reefers", "reefer plugs");

    private final String label;
    private final String unit;
    private final String ofShip;

    LoadLimit(String label, String unit, String ofShip) {
        this.label = label;
        this.unit = unit;
        this.ofShip = ofShip;
    }

    /** How much of it the ship has; infinite where its type gives no figure. */
    public double capacity(ShipType ship) {
        Double deadweight = ship.deadweightTons();
        Integer plugs = ship.reeferPlugs();
        return switch (this) {
            case SLOTS -> ship.capacityTeu();
            case DEADWEIGHT ->
                deadweight == null
                        ? Double.POSITIVE_INFINITY
                        : deadweight - Objects.requireNonNullElse(ship.storesTons(), 0.0);
            case REEFER_PLUGS -> plugs == null ? Double.POSITIVE_INFINITY : plugs;
        };
    }

    /** How much of it one TEU of the cargo takes. */
    public double perTeu(CargoMix cargo) {
        return switch (this) {
            case SLOTS -> 1;
            case DEADWEIGHT -> cargo.tonsPerTeu();
            case REEFER_PLUGS -> cargo.plugsPerTeu();
        };
    }

    /** Those that the ship has, the slots first. */
    public static List<LoadLimit> of(ShipType ship) {
        return Stream.of(values())
                .filter(limit -> Double.isFinite(limit.capacity(ship)))
                .toList();
    }

    /** Those that some of the cargo would reach before it fills the ship's slots. No other can ever bind. */
    public static List<LoadLimit> beforeSlots(ShipType ship, List<CargoMix> cargo) {
        return Stream.of(values())
                .filter(limit -> limit != SLOTS
                        && Double.isFinite(limit.capacity(ship))
                        && cargo.stream()
                                .anyMatch(mix -> limit.perTeu(mix) * ship.capacityTeu() > limit.capacity(ship)))
                .toList();
    }

    /** Its name in results. */
    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    /** Completes "the ... of a ship". */
    String ofShip() {
        return ofShip;
    }
}
