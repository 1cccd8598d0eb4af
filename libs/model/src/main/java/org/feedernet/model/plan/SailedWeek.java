package org.feedernet.model.plan;

import java.time.LocalDate;

/**
 * One week of the forecast on the network.
 *
 * @param utilisation the services' fullest legs over their capacity, all taken together
 * @param overrunServices how many rotations take longer than their ships allow
 */
public record SailedWeek(
        LocalDate start,
        double offeredTeu,
        double carriedTeu,
        double declinedTeu,
        double leftBehindTeu,
        double utilisation,
        int overrunServices) {}
