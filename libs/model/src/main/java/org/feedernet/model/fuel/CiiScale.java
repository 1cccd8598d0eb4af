package org.feedernet.model.fuel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.design.Cii;
import org.jspecify.annotations.Nullable;

/** Rates a container ship's carbon intensity from A to E, as the IMO does. */
public final class CiiScale {
    private static final int FIRST_YEAR = 2026;

    private CiiScale() {}

    /** Null for a ship that has no deadweight, is too small to be rated, or sails no mile. */
    public static @Nullable Cii rate(FuelRules from, ShipType ship, double co2Tons, double nauticalMiles) {
        Double deadweight = ship.deadweightTons();
        if (deadweight == null || nauticalMiles == 0 || !from.covers(ship)) {
            return null;
        }
        double attained = 1e6 * co2Tons / (deadweight * nauticalMiles);
        List<Cii.Rating> years = new ArrayList<>();
        for (FuelRules rules = new FuelRules(Math.max(FIRST_YEAR, from.year()));
                rules.has("cii.reduction");
                rules = new FuelRules(rules.year() + 1)) {
            double required = rules.number("cii.reference_factor")
                    * StrictMath.pow(deadweight, -rules.number("cii.reference_exponent"))
                    * (1 - rules.number("cii.reduction"));
            int passed = (int) Arrays.stream(rules.numbers("cii.rating_bounds"))
                    .filter(bound -> attained >= bound * required)
                    .count();
            years.add(new Cii.Rating(rules.year(), required, "ABCDE".substring(passed, passed + 1)));
        }
        return new Cii(attained, List.copyOf(years));
    }
}
