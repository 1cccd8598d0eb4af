package org.feedernet.solver.season;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.feedernet.model.design.Design;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.fleet.CharterSchedule.Side;
import org.feedernet.model.fleet.FleetTerms;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.fleet.ShipCounts;
import org.feedernet.model.fleet.Tonnage;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.PeriodRule;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Follows the charters from period to period, and holds each for {@code min_charter_days}. */
final class CharterBook {
    private final Horizon horizon;
    private final int leastDays;
    private final List<CharterCommitment> holds = new ArrayList<>();
    private final Map<Tonnage, Integer> current = new HashMap<>();
    /** With the charters that begin on the planning date, which are issued. */
    private final Map<Tonnage, Integer> heldToday = new HashMap<>();

    /** The book on the planning date, carried on through the periods that are already drafted. */
    CharterBook(Horizon horizon, List<Draft> drafted) {
        this.horizon = horizon;
        leastDays = horizon.get(Settings.MIN_CHARTER_DAYS);
        Plan inForce = horizon.request().inForce();
        if (inForce != null && leastDays > 0) {
            Tonnage.all(inForce.periods(), List.of()).forEach(tonnage -> enterPast(tonnage, inForce));
        }
        drafted.forEach(this::enter);
    }

    /** The decisions say when each ship came, which may be in the middle of a period. A declined ship never came. */
    private void enterPast(Tonnage tonnage, Plan inForce) {
        ShipCounts counts = tonnage.within(
                tonnage.after(inForce.charterDecisions()), horizon.request().commitments());
        LocalDate end = inForce.periods().get(inForce.periods().size() - 1).end();
        LocalDate today = horizon.request().planningDate();
        heldToday.put(tonnage, counts.on(today));
        for (LocalDate date : counts.changes()
                .filter(change -> change.isBefore(today) && change.isBefore(end))
                .toList()) {
            // A reply can have sent ships back early, and those cannot be held.
            enter(tonnage, counts.fewest(date, today), date);
            current.put(tonnage, counts.on(date));
        }
    }

    void enter(Draft draft) {
        if (draft.span().end() > horizon.now()) {
            for (FleetUse use : draft.design().fleet()) {
                for (Side side : Side.values()) {
                    enter(new Tonnage(use.shipType(), side), side.count(use), horizon.takesEffect(draft.span()));
                }
            }
        }
    }

    private void enter(Tonnage tonnage, int ships, LocalDate date) {
        if (leastDays > 0 && ships > current.getOrDefault(tonnage, 0)) {
            LocalDate until = date.plusDays(leastDays);
            LocalDate today = horizon.request().planningDate();
            int most = tonnage.most(horizon.request().commitments(), date.isBefore(today) ? today : date, until);
            holds.add(tonnage.bound(date, until, Math.min(ships, most), null));
        }
        current.put(tonnage, ships);
    }

    /**
     * The terms, narrowed by the charters that are too young to end. No charter begins that a refusal would cut short.
     */
    List<FleetTerms> held(List<FleetTerms> fleet, Span span) {
        return held(fleet, span, List.of());
    }

    /** As {@link #held}, and no ship is let that the later periods want back before its shortest charter is over. */
    List<FleetTerms> held(List<FleetTerms> fleet, Span span, List<Draft> later) {
        LocalDate from = horizon.takesEffect(span);
        LocalDate until = from.plusDays(leastDays);
        List<CharterCommitment> ahead = new ArrayList<>(horizon.request().commitments());
        for (Draft draft : later) {
            for (FleetUse use : draft.design().fleet()) {
                ahead.add(new Tonnage(use.shipType(), Side.OUT)
                        .bound(
                                horizon.date(draft.span().first()),
                                horizon.date(draft.span().end()),
                                0,
                                use.charteredOut()));
            }
        }
        List<CharterCommitment> limits = new ArrayList<>();
        for (FleetTerms terms : fleet) {
            for (Side side : Side.values()) {
                Tonnage tonnage = new Tonnage(terms.shipType(), side);
                limits.add(tonnage.bound(from, horizon.date(span.end()), kept(tonnage, span), null));
                int most = leastDays == 0
                        ? Integer.MAX_VALUE
                        : tonnage.most(ahead, from, endOfPeriodBefore(until, span, later));
                if (most < Integer.MAX_VALUE) {
                    int begun = from.equals(horizon.request().planningDate()) ? heldToday.getOrDefault(tonnage, 0) : 0;
                    limits.add(tonnage.bound(
                            from, until, 0, Math.max(most, Math.max(begun, current.getOrDefault(tonnage, 0)))));
                }
            }
        }
        return horizon.bound(fleet, span, limits);
    }

    /** A period has one fleet, so a charter that lasts into a period must be allowed on all its days. */
    private LocalDate endOfPeriodBefore(LocalDate date, Span span, List<Draft> later) {
        Stream<Span> planned = horizon.get(Settings.PERIODS) instanceof PeriodRule.Best
                ? horizon.inForce().stream().map(horizon::span)
                : horizon.seasons().stream().flatMap(season -> PeriodCuts.of(horizon, season).stream());
        return Stream.of(Stream.of(span), later.stream().map(Draft::span), planned)
                .flatMap(spans -> spans)
                .map(period -> horizon.date(period.end()))
                .filter(end -> !end.isBefore(date))
                .findFirst()
                .orElse(date);
    }

    /**
     * The ships that must stay through the span: those too young to go, and those that a reply needs after it and that
     * could not be chartered anew. A period has one fleet, so a refusal that covers some of its days wins for all of them.
     */
    private int kept(Tonnage tonnage, Span span) {
        List<CharterCommitment> replies = horizon.request().commitments();
        LocalDate from = horizon.takesEffect(span);
        LocalDate end = horizon.date(span.end());
        int kept = tonnage.least(holds, from);
        int neededNext = tonnage.least(replies, end);
        if (leastDays > 0 && neededNext > tonnage.most(replies, end, end.plusDays(leastDays))) {
            kept = Math.max(kept, Math.min(neededNext, current.getOrDefault(tonnage, 0)));
        }
        return Math.min(kept, tonnage.most(replies, from, end));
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
