package org.feedernet.model.plan;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Design;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive weeks that sail one design.
 *
 * @param demand the weekly cargo that it was designed for
 * @param expectation null in a case without an overflow price
 * @param weekCosts the mean over the sample paths, week by week; empty in a case without an overflow price
 */
public record Period(
        LocalDate start,
        int weeks,
        Design design,
        Demand demand,
        Performance performance,
        @Nullable Expectation expectation,
        List<WeekCost> weekCosts) {

    /** A stored period may lack its weeks' costs. */
    public Period {
        weekCosts = Objects.requireNonNullElse(weekCosts, List.of());
    }

    /** A period that is not costed over sample paths. */
    public Period(LocalDate start, int weeks, Design design, Demand demand, Performance performance) {
        this(start, weeks, design, demand, performance, null, List.of());
    }
    /** A period that has not been sailed on paper. */
    public Period(LocalDate start, int weeks, Design design, Demand demand) {
        this(start, weeks, design, demand, Performance.NONE);
    }

    /** The first day after the period. */
    public LocalDate end() {
        return start.plusWeeks(weeks);
    }

    public Period withDesign(Design next) {
        return new Period(start, weeks, next, demand, performance, expectation, weekCosts);
    }
}
