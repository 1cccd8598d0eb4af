package org.feedernet.solver.replay;

import java.time.LocalDate;
import java.util.List;
import org.feedernet.model.design.ScheduledCall;
import org.feedernet.model.design.Service;
import org.feedernet.model.design.Share;
import org.feedernet.model.plan.Change;
import org.feedernet.model.plan.WeekCost;
import org.feedernet.model.scorecard.Scorecard;
import org.feedernet.model.scorecard.ScoredWeek;
import org.jspecify.annotations.Nullable;

/**
 * What replanning came to over some past weeks, beside two yardsticks. All costs are with the cargo that really came.
 *
 * @param versions how many took force, the first included
 * @param neverRevised the first version, with the changes that it planned and no others
 * @param bestInHindsight the best single network found for those weeks, had their cargo been known
 */
public record ReplayResult(
        double totalCostUsd,
        double overflowTeu,
        int servicesReplaced,
        int versions,
        Outcome replanned,
        Outcome neverRevised,
        Outcome bestInHindsight,
        List<Week> weeks,
        List<Version> history,
        double slowestReplanSeconds) {

    /** One way of sailing the weeks. Sailing, overflow and changes add up to its total. */
    public record Outcome(
            double totalCostUsd,
            double sailingUsd,
            double overflowUsd,
            double changeUsd,
            double overflowTeu,
            int servicesReplaced,
            int versions) {

        static Outcome of(List<ScoredWeek> weeks, int versions) {
            Scorecard card = Scorecard.of(weeks, List.of());
            double overflowUsd = weeks.stream()
                    .mapToDouble(week -> week.actual().overflowUsd())
                    .sum();
            double changeUsd = weeks.stream()
                    .mapToDouble(week -> week.actual().changeUsd())
                    .sum();
            return new Outcome(
                    card.actualCostUsd(),
                    card.actualCostUsd() - overflowUsd - changeUsd,
                    overflowUsd,
                    changeUsd,
                    card.actualOverflowTeu(),
                    card.servicesReplaced(),
                    versions);
        }
    }

    /** A week as it was planned and as it went, and how it would have gone with either yardstick. */
    public record Week(
            LocalDate start,
            int version,
            List<SailedService> services,
            int servicesReplaced,
            WeekCost planned,
            WeekCost actual,
            WeekCost neverRevised,
            WeekCost bestInHindsight) {}

    /** A service, in the form that {@code evaluate} reads. */
    public record SailedService(
            @Nullable String name,
            String shipType,
            int ships,
            String hub,
            List<String> calls,
            @Nullable List<Share> shares,
            List<String> rotation,
            List<ScheduledCall> schedule) {

        static SailedService of(Service service) {
            return new SailedService(
                    service.name(),
                    service.shipType(),
                    service.ships(),
                    service.hub(),
                    service.calls(),
                    service.shares(),
                    service.cycle(),
                    service.schedule());
        }
    }

    /** A version, on the day that it was made. */
    public record Version(
            int number,
            LocalDate date,
            String reason,
            @Nullable Double savingUsd,
            List<Change> changes) {}
}
