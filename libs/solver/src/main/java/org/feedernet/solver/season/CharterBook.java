package org.feedernet.solver.season;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.feedernet.model.design.Design;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.fleet.FleetTerms;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Follows the charters from period to period, and holds each for {@code min_charter_days}. */
final class CharterBook {
    private final Horizon horizon;
    private final int leastDays;
    private final List<CharterCommitment> holds = new ArrayList<>();
    private final Map<String, FleetUse> current = new HashMap<>();

    /** The book on the planning date, carried on through the periods that are already drafted. */
    CharterBook(Horizon horizon, List<Draft> drafted) {
        this.horizon = horizon;
        leastDays = horizon.get(Settings.MIN_CHARTER_DAYS);
        PlanRequest request = horizon.request();
        Plan inForce = request.inForce();
        if (inForce != null) {
            for (Period period : inForce.periods()) {
                if (period.start().isBefore(request.planningDate())) {
                    period.design().fleet().forEach(use -> enter(use, fixedOn(inForce, period, use.shipType())));
                }
            }
        }
        drafted.forEach(this::enter);
    }

    /** A replan may have chartered in the middle of a period. */
    private LocalDate fixedOn(Plan plan, Period period, String shipType) {
        return plan.charterDecisions().stream()
                .filter(decision -> decision.shipType().equals(shipType) && decision.untilDate() != null)
                .map(CharterDecision::effectiveDate)
                .filter(date -> date.isAfter(period.start()) && date.isBefore(period.end()))
                .filter(date -> !date.isAfter(horizon.request().planningDate()))
                .max(Comparator.naturalOrder())
                .orElse(period.start());
    }

    void enter(Draft draft) {
        draft.design().fleet().forEach(use -> enter(use, horizon.takesEffect(draft.span())));
    }

    private void enter(FleetUse use, LocalDate date) {
        FleetUse before = current.put(use.shipType(), use);
        int in = before == null || use.charteredIn() > before.charteredIn() ? use.charteredIn() : 0;
        int out = before == null || use.charteredOut() > before.charteredOut() ? use.charteredOut() : 0;
        if (leastDays > 0 && in + out > 0) {
            holds.add(new CharterCommitment(use.shipType(), date, date.plusDays(leastDays), in, null, out, null));
        }
    }

    /** The terms, narrowed by the charters that are too young to end. */
    List<FleetTerms> held(List<FleetTerms> fleet, Span span) {
        return horizon.bound(fleet, span, holds);
    }

    /** As {@link #held}, and no ship is let that the later periods want back before its shortest charter is over. */
    List<FleetTerms> held(List<FleetTerms> fleet, Span span, List<Draft> later) {
        LocalDate from = horizon.takesEffect(span);
        LocalDate until = from.plusDays(leastDays);
        List<CharterCommitment> limits = new ArrayList<>(holds);
        for (Draft draft : later) {
            if (horizon.date(draft.span().first()).isBefore(until)) {
                for (FleetUse use : draft.design().fleet()) {
                    FleetUse now = current.get(use.shipType());
                    int most = Math.max(use.charteredOut(), now == null ? 0 : now.charteredOut());
                    limits.add(new CharterCommitment(use.shipType(), from, until, 0, null, 0, most));
                }
            }
        }
        return horizon.bound(fleet, span, limits);
    }

    /**
     * The terms with the charters of a design fixed, as far as the terms allow them.
     *
     * @param mayGrow whether ships may still be hired or taken back
     */
    static List<FleetTerms> fixed(List<FleetTerms> fleet, Design design, boolean mayGrow) {
        return fleet.stream()
                .map(terms -> {
                    Optional<FleetUse> use = design.fleetOf(terms.shipType());
                    int in = clamp(
                            use.map(FleetUse::charteredIn).orElse(0), terms.minCharteredIn(), terms.maxCharteredIn());
                    int out = Math.min(
                            terms.owned(),
                            clamp(
                                    use.map(FleetUse::charteredOut).orElse(0),
                                    terms.minCharteredOut(),
                                    terms.maxCharteredOut()));
                    return mayGrow
                            ? new FleetTerms(
                                    terms.shipType(),
                                    terms.owned(),
                                    in,
                                    terms.maxCharteredIn(),
                                    terms.minCharteredOut(),
                                    out)
                            : new FleetTerms(terms.shipType(), terms.owned(), in, in, out, out);
                })
                .toList();
    }

    private static int clamp(int count, int least, @Nullable Integer most) {
        return Math.max(least, most == null ? count : Math.min(count, most));
    }
}
