package org.feedernet.model.fleet;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.plan.Period;

/** Derives the charter decisions that take the fleet through a plan's periods. */
public final class CharterSchedule {
    private final List<Period> periods;
    private final Tonnage tonnage;
    private final ShipCounts needed;
    private final ShipCounts standing;

    /** The ships needed beyond those of the standing decisions; negative where those bring too many. */
    private final ShipCounts lacking;

    private final CharterTiming timing;

    /** Ships hired and ships let are two separate books. */
    public enum Side {
        IN(CharterAction.CHARTER_IN, CharterAction.REDELIVER),
        OUT(CharterAction.CHARTER_OUT, CharterAction.TAKE_BACK);

        private final CharterAction opens;
        private final CharterAction closes;

        Side(CharterAction opens, CharterAction closes) {
            this.opens = opens;
            this.closes = closes;
        }

        public static Side of(CharterAction action) {
            return action == IN.opens || action == IN.closes ? IN : OUT;
        }

        /** What the decision does to this book's count. */
        public int change(CharterDecision decision) {
            if (decision.action() == opens) {
                return decision.ships();
            }
            return decision.action() == closes ? -decision.ships() : 0;
        }

        public int count(FleetUse use) {
            return this == IN ? use.charteredIn() : use.charteredOut();
        }
    }

    private CharterSchedule(
            List<Period> periods, Tonnage tonnage, ShipCounts needed, ShipCounts standing, CharterTiming timing) {
        this.periods = periods;
        this.tonnage = tonnage;
        this.needed = needed;
        this.standing = standing;
        this.lacking = new ShipCounts(
                Stream.concat(needed.changes(), standing.changes()), date -> needed.on(date) - standing.on(date));
        this.timing = timing;
    }

    /** The decisions of a plan for a line that has no charters yet. */
    public static List<CharterDecision> of(List<Period> periods, int noticeDays) {
        return periods.isEmpty() ? List.of() : remaining(periods, periods.get(0).start(), List.of(), noticeDays);
    }

    /**
     * The decisions still to take from a day on, given those that stand. A standing decision is never taken back: where
     * the periods need otherwise, a new one corrects it.
     */
    public static List<CharterDecision> remaining(
            List<Period> periods, LocalDate today, List<CharterDecision> standing, int noticeDays) {

        return remaining(periods, today, standing, new CharterTiming(noticeDays, 0));
    }

    /** As {@link #remaining(List, LocalDate, List, int)}, in a market that may have a shortest charter. */
    public static List<CharterDecision> remaining(
            List<Period> periods, LocalDate today, List<CharterDecision> standing, CharterTiming timing) {
        return toReach(tonnage -> tonnage.in(periods), periods, today, standing, timing);
    }

    /**
     * The decisions that, with those that stand, give the ships needed on each day from today to the periods' end.
     *
     * @param periods give the rates, and the services that cause a decision
     */
    public static List<CharterDecision> toReach(
            Function<Tonnage, ShipCounts> needs,
            List<Period> periods,
            LocalDate today,
            List<CharterDecision> standing,
            CharterTiming timing) {
        return Tonnage.all(periods, standing).stream()
                .flatMap(tonnage -> new CharterSchedule(
                                periods, tonnage, needs.apply(tonnage), tonnage.after(standing), timing)
                        .from(today).stream())
                .sorted(Comparator.comparing(CharterDecision::effectiveDate))
                .toList();
    }

    private List<CharterDecision> from(LocalDate today) {
        LocalDate first =
                today.isBefore(periods.get(0).start()) ? periods.get(0).start() : today;
        List<LocalDate> dates = lacking.changes()
                .map(date -> date.isBefore(first) ? first : date)
                .filter(end()::isAfter)
                .distinct()
                .sorted()
                .toList();
        List<CharterDecision> decisions = new ArrayList<>();
        int added = 0;
        for (LocalDate date : dates) {
            int ships = lacking.on(date) - added;
            if (ships != 0) {
                decisions.add(ships > 0 ? opening(date, added) : closing(date, -ships));
                added += ships;
            }
        }
        return decisions;
    }

    private CharterDecision opening(LocalDate date, int added) {
        TreeMap<LocalDate, Integer> lots = new TreeMap<>();
        double costUsd = 0;
        for (int ship = added + 1; ship <= lacking.on(date); ship++) {
            // Below zero, a standing decision hands back a ship that has gone already. Undoing that hires nothing.
            LocalDate until = standing.on(date) + ship <= 0 ? date : offHire(ship, date);
            costUsd += hireUsd(date, until);
            lots.merge(until, 1, Integer::sum);
        }
        List<CharterDecision.Term> terms = lots.entrySet().stream()
                .map(lot -> new CharterDecision.Term(lot.getValue(), lot.getKey()))
                .toList();
        return new CharterDecision(
                tonnage.side().opens,
                tonnage.shipType(),
                lacking.on(date) - added,
                date,
                lots.lastKey(),
                date.minusDays(timing.noticeDays()),
                costUsd,
                terms,
                causes(date, tonnage.side() == Side.IN),
                CharterDecision.Status.PLANNED);
    }

    /**
     * The ship hired last is the first to go, so each is kept until it is no longer needed, or a standing charter takes over. One that is needed
     * to the end is kept for the shortest charter at least.
     */
    private LocalDate offHire(int ship, LocalDate hired) {
        LocalDate earliest = hired.plusDays(timing.leastDays());
        return Stream.of(needed.firstBelow(standing.on(hired) + ship, hired), lacking.firstBelow(ship, hired))
                .flatMap(Optional::stream)
                .min(Comparator.naturalOrder())
                .filter(end()::isAfter)
                .orElse(earliest.isAfter(end()) ? earliest : end());
    }

    /** One ship's hire, at each period's rate. The last period's rate holds after it. */
    private double hireUsd(LocalDate from, LocalDate until) {
        double usd = 0;
        LocalDate day = from;
        for (int index = indexOn(from); day.isBefore(until); index++) {
            Period period = periods.get(index);
            LocalDate next = index == periods.size() - 1 || until.isBefore(period.end()) ? until : period.end();
            usd += ChronoUnit.DAYS.between(day, next)
                    * period.design()
                            .fleetOf(tonnage.shipType())
                            .map(use ->
                                    tonnage.side() == Side.IN ? use.charterInUsdPerDay() : -use.charterOutUsdPerDay())
                            .orElse(0.0);
            day = next;
        }
        return usd;
    }

    private CharterDecision closing(LocalDate date, int ships) {
        return new CharterDecision(
                tonnage.side().closes,
                tonnage.shipType(),
                ships,
                date,
                null,
                date.minusDays(timing.noticeDays()),
                0,
                List.of(),
                causes(date, tonnage.side() == Side.OUT),
                CharterDecision.Status.PLANNED);
    }

    /** The services of this type that start (or end) with the date's period; failing that, those that the period sails. */
    private List<Rotation> causes(LocalDate date, boolean starting) {
        int index = indexOn(date);
        List<Rotation> now = rotations(index);
        List<Rotation> before = index == 0 ? List.of() : rotations(index - 1);
        List<Rotation> changed = new ArrayList<>(starting ? now : before);
        changed.removeAll(starting ? before : now);
        return changed.isEmpty() ? now : changed;
    }

    private List<Rotation> rotations(int index) {
        return periods.get(index).design().rotations().stream()
                .filter(rotation -> rotation.shipType().equals(tonnage.shipType()))
                .toList();
    }

    private int indexOn(LocalDate date) {
        return (int)
                periods.stream().filter(period -> !period.end().isAfter(date)).count();
    }

    private LocalDate end() {
        return periods.get(periods.size() - 1).end();
    }
}
