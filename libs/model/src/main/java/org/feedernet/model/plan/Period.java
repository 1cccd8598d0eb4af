package org.feedernet.model.plan;

import java.time.LocalDate;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Design;

/**
 * Consecutive weeks that sail one design.
 *
 * @param demand the weekly cargo that it was designed for
 */
public record Period(LocalDate start, int weeks, Design design, Demand demand, Performance performance) {
    /** A period that has not been sailed on paper. */
    public Period(LocalDate start, int weeks, Design design, Demand demand) {
        this(start, weeks, design, demand, Performance.NONE);
    }

    /** The first day after the period. */
    public LocalDate end() {
        return start.plusWeeks(weeks);
    }
}
