package org.feedernet.solver.roster;

import static org.feedernet.solver.roster.Hull.midnight;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Vessel;
import org.feedernet.model.fleet.CharterAction;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.plan.ShipPlan.Absence;
import org.feedernet.model.plan.ShipPlan.Holding;

/** The ships of one type, as the plan's charter decisions bring and take them. */
final class Pool {
    /** A deal is put off for a voyage that begins within this many days of it. */
    private static final int LONGEST_DELAY_DAYS = 14;

    final String shipType;
    final List<Hull> hulls = new ArrayList<>();

    /** By date; on one day, those that bring a ship come first. */
    final List<Deal> deals = new ArrayList<>();

    private final LocalDate today;
    private int reliefs;

    /** @param owned the ships of the type that the line owns, named or not */
    Pool(Case feederCase, String shipType, int owned, List<CharterDecision> decisions, LocalDate today) {
        this.today = today;
        this.shipType = shipType;
        for (Vessel vessel : feederCase.vessels()) {
            if (vessel.shipType().equals(shipType)) {
                Hull hull = new Hull(
                        vessel.vessel(),
                        vessel.tenure() == Vessel.Tenure.OWNED ? Holding.OWNED : Holding.CHARTERED,
                        vessel);
                feederCase.offHire().stream()
                        .filter(off -> off.vessel().equals(vessel.vessel()))
                        .forEach(off -> hull.absences.add(new Absence(
                                off.from(), off.until(), false, off.reason() == null ? "off hire" : off.reason())));
                hulls.add(hull);
            }
        }
        long named =
                hulls.stream().filter(hull -> hull.holding == Holding.OWNED).count();
        for (long number = named + 1; number <= owned; number++) {
            hulls.add(new Hull("TBN own " + number + " " + shipType, Holding.OWNED, null));
        }
        for (CharterDecision decision : decisions) {
            for (int ship = 0; ship < decision.ships(); ship++) {
                deals.add(new Deal(decision));
            }
        }
        deals.sort(Comparator.comparing(Deal::due).thenComparing(deal -> !deal.brings()));
        int hires = 0;
        for (Deal deal : deals) {
            if (deal.action() == CharterAction.CHARTER_IN) {
                hire(deal, ++hires, feederCase.pricesOverflow());
            }
        }
    }

    /**
     * A hire on the day that a running charter ends extends it. A plan without an overflow price knows no running charters and
     * hires every ship, so there any that the line still has will do.
     */
    private void hire(Deal deal, int number, boolean knowsRunningCharters) {
        Hull hull = hulls.stream()
                .filter(each -> each.holding == Holding.CHARTERED && each.hiredFrom == null)
                .filter(each -> knowsRunningCharters
                        ? deal.due().equals(each.until)
                        : each.until == null || !each.until.isBefore(deal.due()))
                .findFirst()
                .orElseGet(() -> {
                    Hull fresh = new Hull("TBN " + number + " " + shipType, Holding.CHARTERED, null);
                    fresh.from = deal.due();
                    hulls.add(fresh);
                    return fresh;
                });
        hull.hiredFrom = deal.due();
        hull.until = null;
        deal.hull = hull;
    }

    Optional<Hull> named(String name) {
        return hulls.stream().filter(hull -> hull.name.equals(name)).findFirst();
    }

    Hull newRelief() {
        String name;
        do {
            name = "TBN relief " + ++reliefs + " " + shipType;
        } while (named(name).isPresent());
        Hull relief = new Hull(name, Holding.RELIEF, null);
        hulls.add(relief);
        return relief;
    }

    /** Carries out the deals that are due by then. Of the ships that can go on the day, one that no service waits for does. */
    void dealUpTo(Instant time, Predicate<Hull> awaited) {
        for (Deal deal : deals) {
            if (!deal.done && !midnight(deal.due()).isAfter(time)) {
                if (deal.brings()) {
                    bring(deal, deal.due());
                } else {
                    release(deal, awaited);
                }
            }
        }
    }

    /** A ship that is due during a voyage for which no other is free comes in time for it. */
    Optional<Hull> bringEarly(Instant start, Instant end) {
        for (Deal deal : deals) {
            if (!deal.done
                    && deal.brings()
                    && !deal.isExtension()
                    && midnight(deal.due()).isBefore(end)) {
                Optional<Hull> coming = deal.ofOwned() ? firstOut() : Optional.ofNullable(deal.hull);
                if (coming.filter(hull -> couldSail(hull, start, end)).isPresent()) {
                    bring(deal, Hull.day(start));
                    return coming;
                }
            }
        }
        return Optional.empty();
    }

    /** A ship that has only just left stays for a voyage for which no other is free, and its deal waits. */
    Optional<Hull> keepLonger(Instant start, Instant end) {
        for (Deal deal : deals) {
            Hull hull = deal.hull;
            if (hull != null
                    && deal.done
                    && !deal.brings()
                    && !deal.due().isBefore(today)
                    && midnight(deal.due().plusDays(LONGEST_DELAY_DAYS)).isAfter(start)
                    && (hull.out().isPresent() || !deal.ofOwned())
                    && couldSail(hull, start, end)) {
                hull.out().ifPresent(hull.absences::remove);
                hull.until = deal.ofOwned() ? hull.until : null;
                deal.done = false;
                deal.hull = null;
                return Optional.of(hull);
            }
        }
        return Optional.empty();
    }

    /** Whether a deal would lack a ship on its day if this one were at sea until then. */
    boolean isOwed(Hull hull, Instant until) {
        int owed = 0;
        for (Deal deal : deals) {
            if (!deal.done
                    && midnight(deal.due()).isBefore(until)
                    && deal.ofOwned() == (hull.holding == Holding.OWNED)) {
                owed += deal.brings() ? -1 : 1;
                long others = hulls.stream()
                        .filter(other -> other != hull && canGo(other, deal) && hasCome(other))
                        .filter(other ->
                                !other.busyUntil().isAfter(midnight(deal.due().plusDays(1))))
                        .count();
                if (!deal.brings() && canGo(hull, deal) && others < owed) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean hasCome(Hull hull) {
        return deals.stream().noneMatch(deal -> deal.hull == hull && !deal.done);
    }

    /** Whether it could sail then, if no deal stood in the way. */
    private static boolean couldSail(Hull hull, Instant start, Instant end) {
        Hull back = new Hull(hull.name, hull.holding, hull.vessel);
        back.until = hull.holding == Holding.OWNED ? hull.until : null;
        hull.absences.stream().filter(absence -> absence.until() != null).forEach(back.absences::add);
        return back.available(start, end)
                && hull.idle(start, end)
                && hull.out().filter(out -> midnight(out.from()).isAfter(start)).isEmpty();
    }

    private Optional<Hull> firstOut() {
        // One that has voyages already, from the version in force, must be the one that came back.
        return hulls.stream().filter(hull -> hull.out().isPresent()).max(Comparator.comparing(Hull::busyUntil));
    }

    private void bring(Deal deal, LocalDate wanted) {
        deal.done = true;
        Hull hull = deal.ofOwned() ? firstOut().orElse(null) : deal.hull;
        if (hull == null || deal.isExtension()) {
            return;
        }
        Optional<Absence> out = hull.out();
        deal.hull = hull;
        deal.day = hull.after(out.map(absence -> midnight(absence.from())).orElse(Instant.MIN))
                .map(voyage -> Hull.day(voyage.start()))
                .filter(wanted::isAfter)
                .orElse(wanted);
        if (out.isEmpty()) {
            hull.from = deal.day;
        } else {
            hull.absences.remove(out.get());
            if (out.get().from().isBefore(deal.day)) {
                hull.absences.add(
                        new Absence(out.get().from(), deal.day, true, out.get().reason()));
            }
        }
    }

    private void release(Deal deal, Predicate<Hull> awaited) {
        deal.done = true;
        Instant due = midnight(deal.due());
        hulls.stream()
                .filter(hull -> canGo(hull, deal) && hasCome(hull))
                .min(Comparator.comparing((Hull hull) -> !hull.available(due, due.plusSeconds(1)))
                        .thenComparing(hull -> freeOn(hull, deal))
                        .thenComparing(awaited::test)
                        .thenComparing(Hull::busyUntil))
                .ifPresent(hull -> {
                    deal.hull = hull;
                    deal.day = freeOn(hull, deal);
                    if (deal.ofOwned()) {
                        hull.absences.add(new Absence(deal.day, null, true, "chartered out"));
                    } else {
                        hull.until = deal.day;
                    }
                });
    }

    /** The deal's day, or a later one on which the ship's voyages end. It may sail again once it is taken back. */
    private LocalDate freeOn(Hull hull, Deal deal) {
        Instant back = deals.stream()
                .filter(later -> deal.ofOwned() && !later.done && later.action() == CharterAction.TAKE_BACK)
                .findFirst()
                .map(later -> midnight(later.due()))
                .orElse(Instant.MAX);
        return hull.voyages.stream()
                .filter(voyage -> !voyage.end().isAfter(back) || voyage.start().isBefore(midnight(deal.due())))
                .map(voyage -> Hull.day(voyage.end()))
                .filter(deal.due()::isBefore)
                .max(Comparator.naturalOrder())
                .orElse(deal.due());
    }

    private static boolean canGo(Hull hull, Deal deal) {
        return deal.ofOwned()
                ? hull.holding == Holding.OWNED
                        && hull.out().isEmpty()
                        && (hull.until == null || hull.until.isAfter(deal.due()))
                : hull.hiredFrom != null && !hull.hiredFrom.isAfter(deal.due()) && hull.until == null;
    }
}
