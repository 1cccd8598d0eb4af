package org.feedernet.lanes;

import java.util.List;

/**
 * An open way of sailing a leg, priced for one ship type.
 *
 * @param fixedUsd fees, and the fuel burnt while waiting
 * @param usdPerKnotSquared the fuel burnt under way, with all its rules
 */
record Seaway(List<String> via, double miles, double waitHours, double fixedUsd, double usdPerKnotSquared) {
    /** What it costs where the service's speed and spare time are not known. */
    double roughUsd(double usdPerMile, double usdPerHour) {
        return fixedUsd + miles * usdPerMile + waitHours * usdPerHour;
    }
}
