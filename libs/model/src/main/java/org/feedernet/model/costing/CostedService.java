package org.feedernet.model.costing;

import java.util.List;
import org.feedernet.model.design.Rotation;
import org.jspecify.annotations.Nullable;

/**
 * A rotation as it is sailed.
 *
 * @param simulated its voyage in each week that the service level looks at
 * @param carriage null in a case without an overflow price
 */
record CostedService(
        Rotation rotation,
        Sailing sailing,
        List<Voyage> simulated,
        @Nullable Carriage carriage) {

    double overflowTeuPerWeek() {
        return carriage == null ? 0 : carriage.overflowTeuPerWeek();
    }

    double overflowUsdPerWeek() {
        return carriage == null ? 0 : carriage.overflowUsdPerWeek();
    }

    CostedService plusHandling(double usd) {
        return new CostedService(rotation, sailing.plusHandling(usd), simulated, carriage);
    }
}
