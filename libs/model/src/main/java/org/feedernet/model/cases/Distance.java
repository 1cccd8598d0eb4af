package org.feedernet.model.cases;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code distances}, between ports. It serves both directions unless the other is given. Two ports have a row
 * for each way between them.
 *
 * @param via the canals and straits on the way
 * @param ecaNauticalMiles the part that lies in sulphur areas; null where it is not known
 */
public record Distance(
        String from,
        String to,
        double nauticalMiles,
        List<String> via,
        @Nullable Double ecaNauticalMiles) {
    /** A distance of which it is not known how much lies in sulphur areas. */
    public Distance(String from, String to, double nauticalMiles, List<String> via) {
        this(from, to, nauticalMiles, via, null);
    }

    /** The part that is known to lie in sulphur areas, from 0 to 1. */
    public double ecaShare() {
        return ecaNauticalMiles == null || nauticalMiles == 0 ? 0 : Math.min(1, ecaNauticalMiles / nauticalMiles);
    }

    /** This distance with that part in sulphur areas, to a tenth of a mile. */
    public Distance withEcaShare(double share) {
        double outside = Math.round(10 * (1 - share) * nauticalMiles) / 10.0;
        return new Distance(
                from,
                to,
                nauticalMiles,
                via,
                outside == 0 ? nauticalMiles : Math.min(nauticalMiles, Math.round(10 * share * nauticalMiles) / 10.0));
    }
}
