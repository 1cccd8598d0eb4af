package org.feedernet.network.schedules.capacity;

import java.util.List;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.load.CargoMixes;

/** What a case's ships hold, and what its cargo takes of that. */
record Stowage(List<ShipType> ships, CargoMixes mixes) {
    static Stowage of(Case feederCase) {
        return new Stowage(feederCase.ships(), new CargoMixes(feederCase));
    }

    /** With the slots that it was planned with. A period that has passed may have sailed a type that the case no longer has. */
    ShipType ship(String name, double capacityTeu) {
        return ships.stream()
                .filter(ship -> ship.shipType().equals(name))
                .findFirst()
                .map(ShipType::toBuilder)
                .orElse(ShipType.builder(name))
                .capacityTeu(capacityTeu)
                .build();
    }
}
