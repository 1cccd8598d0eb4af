package org.feedernet.network.rules;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.feedernet.messaging.events.PlanningState;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.fleet.CharterSchedule;
import org.feedernet.model.fleet.CharterTiming;
import org.feedernet.model.fleet.ShipCounts;
import org.feedernet.model.fleet.Tonnage;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.Settings;

/**
 * The chartered fleet that a version asks of the ledger from a day on: the running sum of its plan's decisions, as far
 * as the planners' replies allow it.
 * The running charters in {@code vessels} are no part of it.
 */
record FleetOrder(PlanVersion version, LocalDate today, List<CharterCommitment> commitments) {
    static FleetOrder of(PlanVersion version, PlanningState state) {
        return new FleetOrder(version, state.planningDate(), state.commitments());
    }

    /** The decisions that it calls for beyond those that stand. Where the plan has the same deal, its wording is kept. */
    List<CharterDecision> calledFor(List<CharterDecision> standing) {
        Plan plan = version.plan();
        return CharterSchedule.toReach(
                        tonnage -> tonnage.within(planned(tonnage), commitments),
                        plan.periods(),
                        today,
                        standing,
                        CharterTiming.of(version.feederCase()))
                .stream()
                .map(decision -> plan.charterDecisions().stream()
                        .filter(own ->
                                sameDeal(own, decision) && own.noticeDate().equals(decision.noticeDate()))
                        .reduce((earlier, later) -> later)
                        .map(own -> own.withStatus(CharterDecision.Status.PLANNED))
                        .orElseGet(() -> withItsShips(decision)))
                .toList();
    }

    /** A decision takes its ships' names from the plan's own of that kind and day. */
    private CharterDecision withItsShips(CharterDecision decision) {
        return decision.withHandovers(version.plan().charterDecisions().stream()
                .filter(own -> own.action() == decision.action()
                        && own.shipType().equals(decision.shipType())
                        && own.effectiveDate().equals(decision.effectiveDate()))
                .flatMap(own -> own.handovers().stream())
                .limit(decision.ships())
                .toList());
    }

    /** How the plan goes against a reply, as the end of a sentence. */
    Optional<String> breach() {
        LocalDate start = version.plan().periods().get(0).start();
        LocalDate first = today.isBefore(start) ? start : today;
        for (Tonnage tonnage : tonnages()) {
            ShipCounts planned = planned(tonnage);
            ShipCounts allowed = tonnage.within(planned, commitments);
            Optional<LocalDate> day = Stream.concat(planned.changes(), allowed.changes())
                    .map(date -> date.isBefore(first) ? first : date)
                    .filter(date -> date.isBefore(version.end()) && planned.on(date) != allowed.on(date))
                    .min(Comparator.naturalOrder());
            if (day.isPresent()) {
                int ships = planned.on(day.get());
                int bound = allowed.on(day.get());
                return Optional.of(
                        "has %d %s chartered %s from %s, but the charters that were confirmed or declined %s %d"
                                .formatted(
                                        ships,
                                        tonnage.shipType(),
                                        Settings.label(tonnage.side()),
                                        day.get(),
                                        ships > bound ? "leave only" : "keep",
                                        bound));
            }
        }
        return Optional.empty();
    }

    /** A charter that would end sooner than the market allows if these decisions were added to those that stand. */
    Optional<String> shortCharter(List<CharterDecision> standing, List<CharterDecision> added) {
        int leastDays = CharterTiming.of(version.feederCase()).leastDays();
        List<CharterDecision> all =
                Stream.concat(standing.stream(), added.stream()).toList();
        for (Tonnage tonnage : added.stream().map(Tonnage::of).distinct().toList()) {
            ShipCounts counts = tonnage.after(all);
            for (LocalDate date : counts.changes().toList()) {
                Optional<Long> days = counts.firstBelow(counts.on(date), date)
                        .filter(end -> counts.on(date) > counts.on(date.minusDays(1)) && !end.isBefore(today))
                        .map(end -> ChronoUnit.DAYS.between(date, end))
                        .filter(length -> length < leastDays);
                if (days.isPresent()) {
                    return Optional.of("the charter of a %s from %s would last %d days, less than min_charter_days"
                            .formatted(tonnage.shipType(), date, days.get()));
                }
            }
        }
        return Optional.empty();
    }

    /** The plan's period on a day, or the nearest to it. */
    Period periodOn(LocalDate date) {
        List<Period> periods = version.plan().periods();
        return periods.stream()
                .filter(period -> period.end().isAfter(date))
                .findFirst()
                .orElse(periods.get(periods.size() - 1));
    }

    static boolean sameDeal(CharterDecision one, CharterDecision other) {
        return one.action() == other.action()
                && one.shipType().equals(other.shipType())
                && one.ships() == other.ships()
                && one.effectiveDate().equals(other.effectiveDate())
                && one.terms().equals(other.terms());
    }

    /** A ship type that is no longer in the case may still be on a confirmed charter. */
    private List<Tonnage> tonnages() {
        return Stream.concat(
                        Tonnage.all(version.plan().periods(), List.of()).stream(),
                        commitments.stream()
                                .flatMap(bound -> Stream.of(CharterSchedule.Side.values())
                                        .map(side -> new Tonnage(bound.shipType(), side))))
                .distinct()
                .toList();
    }

    private ShipCounts planned(Tonnage tonnage) {
        return tonnage.after(version.plan().charterDecisions());
    }
}
