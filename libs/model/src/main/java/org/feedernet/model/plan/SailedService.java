package org.feedernet.model.plan;

import java.time.LocalDate;
import java.util.List;

/**
 * One service over a period's weeks of the forecast. Its utilisation in a week is that of its fullest leg.
 *
 * @param overrunWeeks the weeks in which the rotation takes longer than its ships allow, even at full speed
 * @param serviceLevel the share of simulated weeks in which it carries all its cargo and keeps its cycle
 */
public record SailedService(
        double meanUtilisation,
        double peakUtilisation,
        double leftBehindTeu,
        List<LocalDate> overrunWeeks,
        double serviceLevel,
        List<SailedLeg> legs) {
    /** The load on one leg over the ship's capacity. */
    public record SailedLeg(String from, String to, double meanUtilisation, double peakUtilisation) {}
}
