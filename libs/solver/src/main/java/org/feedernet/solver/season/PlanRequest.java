package org.feedernet.solver.season;

import java.time.LocalDate;
import java.util.List;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.load.BookedMixes;
import org.feedernet.model.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * What a plan is made from.
 *
 * @param feederCase with a distance for every leg that may be sailed
 * @param outlook from the start of a season, for one season or more; demand factors are not yet applied
 * @param planningDate periods of {@code inForce} that ended by this day never change
 */
public record PlanRequest(
        Case feederCase,
        DemandOutlook outlook,
        LocalDate planningDate,
        @Nullable Plan inForce,
        List<CharterCommitment> commitments) {
    /** The case takes the weights and shares that the bookings show. */
    public PlanRequest {
        feederCase = BookedMixes.appliedTo(feederCase, outlook.bookedMixes());
    }

    /** A first plan, made before the season begins. */
    public static PlanRequest of(Case feederCase, DemandOutlook outlook) {
        return new PlanRequest(feederCase, outlook, outlook.expected().firstWeek(), null, List.of());
    }

    public PlanRequest withCase(Case other) {
        return new PlanRequest(other, outlook, planningDate, inForce, commitments);
    }
}
