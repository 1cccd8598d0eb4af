package org.feedernet.model.costing;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.ShipType;
import org.jspecify.annotations.Nullable;

/** Reads the tables whose rows hold for one ship type or for all. */
final class ShipRows {
    private ShipRows() {}

    static @Nullable String draftBarrier(ShipType ship, double limitMeters, String place) {
        Double draft = ship.draftMeters();
        return draft != null && Tolerance.exceeds(draft, limitMeters)
                ? "a " + ship.shipType() + " draws " + draft + " m, over the draft limit of " + limitMeters + " m at "
                        + place
                : null;
    }

    /** The ship type's own rows, then those for every type. */
    static <R> List<R> forShip(@Nullable List<R> rows, Function<R, @Nullable String> shipType, ShipType ship) {
        return rows == null
                ? List.of()
                : Stream.concat(
                                rows.stream().filter(row -> ship.shipType().equals(shipType.apply(row))),
                                rows.stream().filter(row -> shipType.apply(row) == null))
                        .toList();
    }

    static <R> double first(List<R> rows, Function<R, @Nullable Double> column, double otherwise) {
        for (R row : rows) {
            Double value = column.apply(row);
            if (value != null) {
                return value;
            }
        }
        return otherwise;
    }

    static double limit(@Nullable Double given) {
        return given == null ? Double.POSITIVE_INFINITY : given;
    }
}
