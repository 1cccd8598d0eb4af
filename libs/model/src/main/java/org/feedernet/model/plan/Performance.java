package org.feedernet.model.plan;

import java.util.List;

/**
 * A period's design sailed on paper, week by week. Once a period has begun, {@code risk} and {@code services} cover
 * the weeks that lay ahead when the plan was made.
 *
 * @param services one for each of the design's services, in the same order
 */
public record Performance(Outturn expected, Risk risk, List<SailedWeek> weeks, List<SailedService> services) {
    public static final Performance NONE = new Performance(Outturn.of(List.of(), 0), Risk.NONE, List.of(), List.of());
}
